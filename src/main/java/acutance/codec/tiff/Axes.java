package acutance.codec.tiff;

import acutance.codec.Header;

/**
 * How a stack's planes run through channels, depth and time.
 *
 * @param order the letters C, Z and T, the fastest first
 */
record Axes(String order, int channels, int slices, int frames) {
    static final String IMAGEJ_ORDER = "CZT";

    /** Refuses sizes whose product is no number of planes. */
    Axes {
        if (channels < 1 || slices < 1 || frames < 1 || (double) channels * slices * frames > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("its axes have impossible sizes");
        }
    }

    static Axes ofSlices(int count) {
        return new Axes(IMAGEJ_ORDER, 1, count, 1);
    }

    int planes() {
        return channels * slices * frames;
    }

    int size(char axis) {
        return axis == 'C' ? channels : axis == 'Z' ? slices : frames;
    }

    /** The planes from one step along an axis to the next. */
    int stride(char axis) {
        int stride = 1;
        for (int i = 0; order.charAt(i) != axis; i++) {
            stride *= size(order.charAt(i));
        }
        return stride;
    }

    int position(char axis, int plane) {
        return plane / stride(axis) % size(axis);
    }

    Header.Place placeOf(int plane) {
        return new Header.Place(position('C', plane), position('Z', plane), position('T', plane));
    }
}

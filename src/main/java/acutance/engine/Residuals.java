package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;

/** d − Cx over an area in a byte a value, which is enough to look at it. The bytes count roots, so small values are kept finely. */
final class Residuals {
    private final Region area;
    private final byte[][] planes;

    Residuals(Region area, int channels) {
        this.area = area;
        planes = new byte[channels][area.width() * area.height()];
    }

    /** Overwrites the values. */
    void set(Region region, Picture values) {
        for (int c = 0; c < planes.length; c++) {
            float[] plane = values.plane(c);
            for (int i = 0; i < plane.length; i++) {
                plane[i] = Math.max(
                        -127, Math.min(127, 127.9f * plane[i] / (float) Math.sqrt(Math.abs(plane[i]) + 1e-12f)));
            }
            for (int y = 0; y < region.height(); y++) {
                pack(values.plane(c), y * region.width(), planes[c], at(region, y), region.width());
            }
        }
    }

    private static void pack(float[] values, int from, byte[] into, int at, int count) {
        for (int i = 0; i < count; i++) {
            into[at + i] = (byte) values[from + i];
        }
    }

    Picture sample(Region region, int stride) {
        Picture sample = Reduced.blank(region, stride, planes.length).picture();
        for (int c = 0; c < planes.length; c++) {
            for (int y = 0, i = 0; y < sample.height(); y++) {
                int first = at(region, y * stride);
                for (int x = 0; x < sample.width(); x++) {
                    float root = planes[c][first + x * stride] / 127f;
                    sample.plane(c)[i++] = root * Math.abs(root);
                }
            }
        }
        return sample;
    }

    private int at(Region region, int row) {
        return (region.y() - area.y() + row) * area.width() + region.x() - area.x();
    }
}

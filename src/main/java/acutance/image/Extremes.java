package acutance.image;

import java.util.Arrays;

/** The least or the most value around each pixel: erosion and dilation, in the words of morphology. */
public enum Extremes {
    LEAST,
    MOST;

    /** Within so many pixels to each side, for each channel. */
    public Picture within(Picture picture, int across, int down) {
        return turned(turned(picture, 1, down), 1, across);
    }

    /** One pixel for each square that the picture reaches into. */
    public Picture inSquares(Picture picture, int side) {
        return turned(turned(picture, side, 0), side, 0);
    }

    /** Takes each band of so many rows, with so many more above and below, to one column. */
    private Picture turned(Picture picture, int band, int reach) {
        int width = picture.width();
        int columns = (picture.height() + band - 1) / band;
        float[][] planes = new float[picture.channels()][width * columns];
        float[] extreme = new float[width];
        float[] row = new float[width];
        for (int c = 0; c < planes.length; c++) {
            for (int column = 0; column < columns; column++) {
                Arrays.fill(extreme, this == MOST ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY);
                int end = Math.min(picture.height(), (column + 1) * band + reach);
                for (int y = Math.max(0, column * band - reach); y < end; y++) {
                    System.arraycopy(picture.plane(c), y * width, row, 0, width);
                    take(extreme, row);
                }
                for (int x = 0; x < width; x++) {
                    planes[c][x * columns + column] = extreme[x];
                }
            }
        }
        return new Picture(/* width= */ columns, /* height= */ width, planes);
    }

    private void take(float[] extreme, float[] row) {
        if (this == MOST) {
            for (int x = 0; x < row.length; x++) {
                extreme[x] = Math.max(extreme[x], row[x]);
            }
        } else {
            for (int x = 0; x < row.length; x++) {
                extreme[x] = Math.min(extreme[x], row[x]);
            }
        }
    }
}

package acutance.codec.png;

import java.util.zip.DataFormatException;

/** PNG's row filters. A row starts with one pixel's worth of zeros, so that its first pixel needs no special case. */
final class PngFilters {
    static final byte UP = 2;

    private PngFilters() {}

    static void undo(int filter, byte[] row, byte[] above, int pixelBytes) throws DataFormatException {
        switch (filter) {
            case 0 -> {}
            case 1 -> addLeft(row, pixelBytes);
            case UP -> addAbove(row, above);
            case 3 -> addMean(row, above, pixelBytes);
            case 4 -> addPaeth(row, above, pixelBytes);
            default -> throw new DataFormatException("a row has an unknown filter");
        }
    }

    private static void addLeft(byte[] row, int pixelBytes) {
        for (int i = pixelBytes; i < row.length; i++) {
            row[i] += row[i - pixelBytes];
        }
    }

    private static void addAbove(byte[] row, byte[] above) {
        for (int i = 0; i < row.length; i++) {
            row[i] += above[i];
        }
    }

    private static void addMean(byte[] row, byte[] above, int pixelBytes) {
        for (int i = pixelBytes; i < row.length; i++) {
            row[i] += (byte) (((row[i - pixelBytes] & 0xFF) + (above[i] & 0xFF)) >> 1);
        }
    }

    /** Selects by sign masks, since on a noisy photograph branches would be mispredicted half the time. */
    private static void addPaeth(byte[] row, byte[] above, int pixelBytes) {
        for (int i = pixelBytes; i < row.length; i++) {
            int left = row[i - pixelBytes] & 0xFF;
            int up = above[i] & 0xFF;
            int corner = above[i - pixelBytes] & 0xFF;
            int offLeft = Math.abs(up - corner);
            int offUp = Math.abs(left - corner);
            int offCorner = Math.abs(left + up - 2 * corner);
            int upIsNearer = (offUp - offLeft) >> 31;
            int nearest = left + ((up - left) & upIsNearer);
            int cornerIsNearer = (offCorner - offLeft - ((offUp - offLeft) & upIsNearer)) >> 31;
            row[i] += (byte) (nearest + ((corner - nearest) & cornerIsNearer));
        }
    }
}

package acutance.codec;

import acutance.image.Picture;
import java.util.Arrays;

/** Rounds a picture's rows to interleaved big-endian samples of 8 or 16 bits, as PNG and TIFF both store them. */
public final class RowPacker {
    private final float[][] planes;
    private final int width;
    private final int sampleBytes;

    public RowPacker(Picture picture, int depth) {
        planes = planesOf(picture);
        width = picture.width();
        sampleBytes = depth / 8;
    }

    /** The colour planes, then alpha if there is any. */
    public static float[][] planesOf(Picture picture) {
        float[] alpha = picture.alpha();
        float[][] planes = new float[picture.channels() + (alpha == null ? 0 : 1)][];
        if (alpha != null) {
            Arrays.fill(planes, alpha);
        }
        for (int channel = 0; channel < picture.channels(); channel++) {
            planes[channel] = picture.plane(channel);
        }
        return planes;
    }

    public int rowBytes() {
        return width * planes.length * sampleBytes;
    }

    public void pack(int y, byte[] row) {
        for (int plane = 0; plane < planes.length; plane++) {
            if (sampleBytes == 1) {
                pack8(planes[plane], y * width, row, plane, planes.length);
            } else {
                pack16(planes[plane], y * width, row, 2 * plane, 2 * planes.length);
            }
        }
    }

    private void pack8(float[] plane, int start, byte[] row, int first, int step) {
        for (int x = 0; x < width; x++) {
            row[first + x * step] = (byte) level(plane[start + x], 255);
        }
    }

    private void pack16(float[] plane, int start, byte[] row, int first, int step) {
        for (int x = 0; x < width; x++) {
            int level = level(plane[start + x], 65535);
            row[first + x * step] = (byte) (level >> 8);
            row[first + x * step + 1] = (byte) level;
        }
    }

    public static int level(float value, int white) {
        return Math.max(0, Math.min(white, (int) (value * white + 0.5f)));
    }
}

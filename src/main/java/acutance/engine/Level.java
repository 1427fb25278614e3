package acutance.engine;

import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.LowRankFilter;
import acutance.image.Picture;
import acutance.model.Blur;
import acutance.model.WorkingForm;
import acutance.parallel.Workers;
import acutance.prior.Schedule;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One size at which a picture is solved.
 *
 * @param factor how many times smaller than the picture it is
 * @param brightness whether the brightness alone is solved, because a smaller level has settled the colour
 * @param kernels null unless the blur varies. The kernel is then a typical one of them
 *
 * @param sharpener turns the data into the start; null where a smaller level gives that, or the settings name it
 */
public record Level(
        int factor,
        boolean brightness,
        Kernel kernel,
        @Nullable KernelGrid kernels,
        Schedule schedule,
        @Nullable LowRankFilter sharpener) {
    /** Rec. 601's, by which JPEG parts brightness from colour. */
    private static final float[] LUMA = {0.299f, 0.587f, 0.114f};

    /** The pixels that a thread takes at once: whole words of a {@link BitSet}. */
    private static final int BLOCK = 1 << 15;

    /** The picture's own size, from the start that the recipe names. */
    public static Level direct(Blur blur, Schedule schedule) {
        return new Level(1, false, blur.kernel(), blur.kernels(), schedule, null);
    }

    /** Where there are several levels, the kernels' sides are odd. */
    Padding rim(Boundary boundary) {
        return boundary == Boundary.OPEN ? new Padding(kernel.width() / 2, kernel.height() / 2) : Padding.NONE;
    }

    /** The data of this level, from stored values: light if need be, and then the mean of each square. */
    Picture data(Picture stored, WorkingForm form, Workers workers) {
        if (factor == 1 && !brightness && !form.isLight()) {
            return stored;
        }
        int width = stored.width();
        Picture data = Reduced.blank(stored.bounds(), factor, brightness ? 1 : stored.channels())
                .picture();
        workers.forEachWith(data.height(), () -> {
            float[] line = new float[width];
            float[] sum = new float[width];
            return y -> {
                int rows = Math.min(factor, stored.height() - y * factor);
                for (int c = 0; c < stored.channels(); c++) {
                    for (int row = y * factor; row < y * factor + rows; row++) {
                        System.arraycopy(stored.plane(c), row * width, line, 0, width);
                        if (form.isLight()) {
                            form.curve().toLight(line);
                        }
                        addScaled(sum, line, (brightness ? LUMA[c] : 1) / rows);
                    }
                    if (!brightness || c == stored.channels() - 1) {
                        average(sum, data.plane(brightness ? 0 : c), y * data.width());
                        Arrays.fill(sum, 0);
                    }
                }
            };
        });
        return data;
    }

    private static void addScaled(float[] sum, float[] line, float scale) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += scale * line[i];
        }
    }

    private void average(float[] line, float[] into, int at) {
        if (factor == 1) {
            System.arraycopy(line, 0, into, at, line.length);
            return;
        }
        int whole = line.length / factor;
        float share = 1f / factor;
        for (int offset = 0; offset < factor; offset++) {
            for (int i = 0; i < whole; i++) {
                into[at + i] += share * line[i * factor + offset];
            }
        }
        for (int x = whole * factor; x < line.length; x++) {
            into[at + whole] += line[x] / (line.length - whole * factor);
        }
    }

    /** Where this level's brightness hides a channel that is brighter than a stored value. */
    BitSet partlyBurnt(Picture stored, float burnt, Workers workers) {
        if (!brightness) {
            return new BitSet();
        }
        float[] red = stored.plane(0);
        float[] green = stored.plane(1);
        float[] blue = stored.plane(2);
        long[] words = new long[(red.length + Long.SIZE - 1) / Long.SIZE];
        workers.forEach((red.length + BLOCK - 1) / BLOCK, block -> {
            for (int i = block * BLOCK, end = Math.min(red.length, i + BLOCK); i < end; i++) {
                if (red[i] > burnt || green[i] > burnt || blue[i] > burnt) {
                    words[i / Long.SIZE] |= 1L << i;
                }
            }
        });
        return squares(BitSet.valueOf(words), stored.width());
    }

    /** The squares that hold any of these pixels, of a picture so wide. */
    BitSet squares(BitSet pixels, int width) {
        if (factor == 1) {
            return pixels;
        }
        BitSet squares = new BitSet();
        pixels.stream()
                .forEach(at -> squares.set(at / width / factor * Reduced.cells(width, factor) + at % width / factor));
        return squares;
    }

    static Picture brightnessOf(Picture colour) {
        float[] sum = new float[colour.width() * colour.height()];
        for (int c = 0; c < LUMA.length; c++) {
            addScaled(sum, colour.plane(c), LUMA[c]);
        }
        return new Picture(colour.width(), colour.height(), sum);
    }
}

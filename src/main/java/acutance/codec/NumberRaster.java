package acutance.codec;

import acutance.image.Picture;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * A raster of signed, float or 32-bit numbers, on its way into the box.
 *
 * @param alphaBand −1 for none
 * @param multiplied whether that alpha is multiplied into the colour
 */
public record NumberRaster(Raster raster, Scale.Kind kind, int bits, int channels, int alphaBand, boolean multiplied) {
    /** For a file that declares no number for missing data. */
    public StoredPicture toStored(boolean whiteIsZero, Tags tags, List<String> earlierNotes) {
        return toStored(whiteIsZero, Double.NaN, tags, earlierNotes);
    }

    /**
     * Pixels that hold NaN, an infinity or a marker for no data become transparent, so that the solve takes no notice of them.
     *
     * @param declared the marker that the file names; NaN for none
     */
    public StoredPicture toStored(boolean whiteIsZero, double declared, Tags tags, List<String> earlierNotes) {
        double given = kind == Scale.Kind.FLOAT && bits == 32 ? (float) declared : declared;
        double[] row = new double[raster.getWidth()];
        NoData extremes = new NoData();
        boolean blanks = false;
        boolean marked = false;
        for (int channel = 0; channel < channels; channel++) {
            for (int y = 0; y < raster.getHeight(); y++) {
                for (double number : colour(channel, y, row)) {
                    if (number == given) {
                        marked = true;
                    } else if (Math.abs(number) <= Float.MAX_VALUE) {
                        extremes.add(number);
                    } else {
                        blanks = true;
                    }
                }
            }
        }
        NoData.Measured measured = extremes.measured();
        double marker = marked ? given : measured.marker();
        blanks |= !Double.isNaN(marker);
        Scale scale = Scale.covering(kind, bits, measured.least(), measured.greatest(), false)
                .withBlanks(blanks && alphaBand < 0, Math.abs(marker) <= Float.MAX_VALUE ? marker : Double.NaN);
        scale = whiteIsZero ? scale.inverted() : scale;
        List<String> notes = new ArrayList<>(earlierNotes);
        if (blanks) {
            notes.add(
                    Double.isNaN(marker)
                            ? "pixels that hold no number are taken as transparent"
                            : "pixels of " + (float) marker + " are taken to hold no data, and as transparent");
        }
        if (bits > 32) {
            notes.add("its " + bits + "-bit numbers are kept to 32 bits");
        }
        int depth = kind == Scale.Kind.FLOAT || bits > 16 ? 32 : bits;
        DoublePredicate isNumber = number -> measured.holds(number) && number != given;
        return new StoredPicture(
                picture(scale, blanks, Math.min(measured.least(), Float.MAX_VALUE), isNumber),
                depth,
                tags,
                scale,
                notes);
    }

    private Picture picture(Scale scale, boolean blanks, double least, DoublePredicate isNumber) {
        int width = raster.getWidth();
        int height = raster.getHeight();
        float filler = Math.max(0, Math.min(1, scale.toBox(least)));
        float[][] planes = new float[channels][width * height];
        float[] alpha = alphaBand >= 0 || blanks ? new float[width * height] : null;
        double[] row = new double[width];
        for (int y = 0; y < height; y++) {
            if (alpha != null) {
                for (int x = 0; x < width; x++) {
                    alpha[y * width + x] = alphaBand >= 0 ? opacity(x, y) : 1;
                }
            }
            for (int channel = 0; channel < channels; channel++) {
                double[] numbers = colour(channel, y, row);
                for (int x = 0; x < width; x++) {
                    planes[channel][y * width + x] = isNumber.test(numbers[x]) ? scale.toBox(numbers[x]) : filler;
                    if (alpha != null && !isNumber.test(numbers[x])) {
                        alpha[y * width + x] = 0;
                    }
                }
            }
        }
        return new Picture(width, height, planes).withAlpha(alpha);
    }

    private double[] colour(int channel, int y, double[] row) {
        raster.getSamples(0, y, row.length, 1, channel, row);
        for (int x = 0; x < row.length; x++) {
            float weight = multiplied ? opacity(x, y) : 1;
            row[x] = number(row[x]) / (weight > 0 ? weight : 1);
        }
        return row;
    }

    private float opacity(int x, int y) {
        double opaque = kind == Scale.Kind.FLOAT ? 1 : Math.scalb(1.0, kind == Scale.Kind.SIGNED ? bits - 1 : bits) - 1;
        double share = number(raster.getSampleDouble(x, y, alphaBand)) / opaque;
        return share > 0 ? (float) Math.min(1, share) : 0;
    }

    /** A raster takes every byte as unsigned, and every int as signed. */
    private double number(double sample) {
        if (kind == Scale.Kind.SIGNED && bits == 8) {
            return (byte) sample;
        }
        return kind == Scale.Kind.UNSIGNED ? (double) Integer.toUnsignedLong((int) sample) : sample;
    }
}

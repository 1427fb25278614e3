package acutance.io;

import acutance.codec.ColourTable;
import acutance.image.Picture;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;

/**
 * Turns a picture's values into sRGB, for the screen. Java's colour management fills a table once, and frames are looked up in
 * that, which is many times quicker.
 */
public final class ScreenColours {
    public static final ScreenColours AS_STORED = new ScreenColours(1, new float[0][]);

    private static final int COLOUR_STEPS = 51;
    private static final int GREY_STEPS = 1020;

    /** A profile that changes less than this, on average, is sRGB's. */
    private static final float UNSEEN = 0.5f / 255;

    private final int steps;

    /** By channel of the result. In colour, red runs slowest. */
    private final float[][] tables;

    /** A measurement's own table, which takes the place of any profile. */
    private final @Nullable ColourTable own;

    private ScreenColours(int steps, float[][] tables) {
        this(steps, tables, null);
    }

    private ScreenColours(int steps, float[][] tables, @Nullable ColourTable own) {
        this.own = own;

        this.steps = steps;
        this.tables = tables;
    }

    /** For values that have been brought to 0..1. */
    public static ScreenColours of(ColourTable table) {
        return new ScreenColours(1, new float[0][], table);
    }

    /** A profile that cannot be used changes nothing. */
    public static ScreenColours of(PictureFile file) {
        if (file.tags().table() != null) {
            return of(file.tags().table());
        }
        int channels = file.picture().channels();
        byte[] profile = file.tags().profileFor(channels);
        try {
            return profile == null
                    ? AS_STORED
                    : tabulated(new ICC_ColorSpace(ICC_Profile.getInstance(profile)), channels);
        } catch (IllegalArgumentException | CMMException | ProfileDataException damaged) {
            return AS_STORED;
        }
    }

    private static ScreenColours tabulated(ColorSpace space, int channels) {
        int steps = channels == 1 ? GREY_STEPS : COLOUR_STEPS;
        int count = (int) Math.pow(steps + 1, channels);
        WritableRaster from = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, count, 1, channels, null);
        WritableRaster to = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, count, 1, 3, null);
        for (int i = 0; i < count; i++) {
            for (int c = channels - 1, rest = i; c >= 0; c--, rest /= steps + 1) {
                from.setSample(i, 0, c, rest % (steps + 1) * 65535 / steps);
            }
        }
        new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null).filter(from, to);
        float[][] tables = new float[channels][count];
        float change = 0;
        for (int c = 0; c < channels; c++) {
            for (int i = 0; i < count; i++) {
                tables[c][i] = to.getSample(i, 0, c) / 65535f;
                change += Math.abs(tables[c][i] - from.getSample(i, 0, c) / 65535f) / count / channels;
            }
        }
        return change < UNSEEN ? AS_STORED : new ScreenColours(steps, tables);
    }

    /** A picture that was turned grey has lost its colour profile, and is returned as it is. */
    public Picture applied(Picture picture) {
        if (own != null) {
            return own.applied(picture, 0, 1);
        }
        int channels = picture.channels();
        if (channels != tables.length) {
            return picture;
        }
        float[][] shown = new float[channels][picture.width() * picture.height()];
        float[] shares = new float[channels];
        int[] strides = channels == 1 ? new int[] {1} : new int[] {(steps + 1) * (steps + 1), steps + 1, 1};
        for (int i = 0; i < shown[0].length; i++) {
            int corner = 0;
            for (int c = 0; c < channels; c++) {
                float position = Math.max(0, Math.min(1, picture.plane(c)[i])) * steps;
                int below = Math.min(steps - 1, (int) position);
                corner += below * strides[c];
                shares[c] = position - below;
            }
            // From the cell's lowest corner along each of its edges.
            for (int out = 0; out < channels; out++) {
                float[] table = tables[out];
                float value = table[corner];
                for (int c = 0; c < channels; c++) {
                    value += shares[c] * (table[corner + strides[c]] - table[corner]);
                }
                shown[out][i] = value;
            }
        }
        return new Picture(picture.width(), picture.height(), shown).withAlpha(picture.alpha());
    }
}

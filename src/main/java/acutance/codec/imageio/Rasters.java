package acutance.codec.imageio;

import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.image.Picture;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Copies a decoded image into planes. It goes by the raster's samples, since getRGB changes their brightness. */
public final class Rasters {
    public static final String CMYK_NOTE = "converted from CMYK to RGB";

    private Rasters() {}

    /** With {@code multiplied}, alpha is multiplied into the colour even if the colour model has lost that fact. */
    public static StoredPicture toStored(
            BufferedImage image, boolean multiplied, Tags tags, List<String> earlierNotes) {
        ColorModel model = image.getColorModel();
        Raster raster = image.getRaster();
        Set<String> notes = new LinkedHashSet<>(earlierNotes);
        if (model instanceof IndexColorModel palette) {
            return new StoredPicture(fromPalette(raster, palette), 8, tags, null, List.copyOf(notes));
        }
        int colours = model.getNumColorComponents();
        float[][] planes = new float[colours][];
        Arrays.setAll(planes, band -> band(raster, band, model.getComponentSize(band)));
        float[] alpha = model.hasAlpha() ? band(raster, colours, model.getComponentSize(colours)) : null;
        if (alpha != null && (multiplied || model.isAlphaPremultiplied())) {
            divide(planes, alpha);
        }
        if (model.getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
            planes = fromInks(planes, raster, model.getColorSpace());
            notes.add(CMYK_NOTE);
        }

        Picture picture = new Picture(image.getWidth(), image.getHeight(), planes).withAlpha(alpha);
        return new StoredPicture(picture, model.getComponentSize(0) > 8 ? 16 : 8, tags, null, List.copyOf(notes));
    }

    public static List<String> channelNote(int stored, int taken) {
        return stored > taken ? List.of("only " + taken + " of its " + stored + " channels read") : List.of();
    }

    /** On the scale of 0..1. */
    public static float[] band(Raster raster, int band, int bits) {
        int width = raster.getWidth();
        float white = (1L << bits) - 1;
        float[] plane = new float[width * raster.getHeight()];
        int[] row = new int[width];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getSamples(0, y, width, 1, band, row);
            for (int x = 0; x < width; x++) {
                plane[y * width + x] = row[x] / white;
            }
        }
        return plane;
    }

    /** Takes alpha out of colours that were multiplied by it. */
    public static void divide(float[][] planes, float[] alpha) {
        for (float[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = alpha[i] > 0 ? Math.min(1, plane[i] / alpha[i]) : 0;
            }
        }
    }

    private static Picture fromPalette(Raster raster, IndexColorModel palette) {
        int width = raster.getWidth();
        int height = raster.getHeight();
        boolean grey = IntStream.range(0, palette.getMapSize())
                .allMatch(i -> palette.getRed(i) == palette.getGreen(i) && palette.getRed(i) == palette.getBlue(i));
        float[][] planes = new float[grey ? 1 : 3][width * height];
        float[] alpha = palette.hasAlpha() ? new float[width * height] : null;
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            raster.getSamples(0, y, width, 1, 0, row);
            for (int x = 0; x < width; x++) {
                int argb = palette.getRGB(row[x]);
                for (int channel = 0; channel < planes.length; channel++) {
                    planes[channel][y * width + x] = ((argb >> (16 - 8 * channel)) & 0xFF) / 255f;
                }
                if (alpha != null) {
                    alpha[y * width + x] = (argb >>> 24) / 255f;
                }
            }
        }
        return new Picture(width, height, planes).withAlpha(alpha);
    }

    /** Through the file's ink profile if there is one, and otherwise by the plain formula. */
    private static float[][] fromInks(float[][] inks, Raster raster, ColorSpace space) {
        int width = raster.getWidth();
        int height = raster.getHeight();
        float[][] rgb = Arrays.copyOf(inks, 3);
        if (space instanceof ICC_ColorSpace) {
            WritableRaster converted = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, height, 3, null);
            new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null)
                    .filter(raster.createChild(0, 0, width, height, 0, 0, new int[] {0, 1, 2, 3}), converted);
            Arrays.setAll(rgb, band -> band(converted, band, 16));
        } else {
            for (float[] plane : rgb) {
                for (int i = 0; i < plane.length; i++) {
                    plane[i] = (1 - plane[i]) * (1 - inks[3][i]);
                }
            }
        }
        return rgb;
    }
}

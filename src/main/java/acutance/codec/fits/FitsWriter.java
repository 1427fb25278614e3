package acutance.codec.fits;

import acutance.codec.Header;
import acutance.codec.Scale;
import acutance.codec.StoredPicture;
import acutance.image.Metadata;
import acutance.image.Picture;
import java.io.IOException;
import java.io.OutputStream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.HeaderCard;
import nom.tam.util.ArrayFuncs;
import nom.tam.util.FitsOutputStream;

/** Writes one image, in the numbers that it came in, or in 32-bit floats where those could not hold it. */
public final class FitsWriter {
    private FitsWriter() {}

    /** Whether it came as integers, and is now too bright for them, or has pixels that hold no number. */
    public static boolean outgrewIntegers(StoredPicture file) {
        Scale scale = file.scale();
        return (scale == null || scale.kind() != Scale.Kind.FLOAT)
                && (file.isTooBright() || file.picture().alpha() != null);
    }

    /** The header gains {@code history} as a line of its own. */
    public static void write(StoredPicture file, Metadata kept, String history, OutputStream out) throws IOException {
        Cards.quieten();
        Header header = file.tags().header();
        String cards = header == null || header.kind() != Header.Kind.FITS || kept == Metadata.NONE
                ? ""
                : kept == Metadata.ALL ? header.text() : Cards.withoutPlace(header.text());
        Scale scale = file.scale();
        boolean floats =
                outgrewIntegers(file) || (scale != null && (scale.kind() != Scale.Kind.SIGNED || file.depth() == 8));
        int zero = !floats && scale == null && file.depth() == 16 ? 32768 : 0;
        Class<?> type =
                floats ? float.class : file.depth() == 8 ? byte.class : file.depth() == 16 ? short.class : int.class;
        Picture picture = file.picture();
        Object[] planes =
                (Object[]) ArrayFuncs.newInstance(type, picture.channels(), picture.height(), picture.width());
        boolean topDown = Cards.isTopDown(cards);
        for (int c = 0; c < planes.length; c++) {
            for (int y = 0; y < picture.height(); y++) {
                ((Object[]) planes[c])[topDown ? y : picture.height() - 1 - y] =
                        ArrayFuncs.convertArray(numbers(file, c, y, floats, zero), type);
            }
        }
        BasicHDU<?> image = Fits.makeHDU(planes.length == 1 ? planes[0] : planes);
        if (zero > 0) {
            image.addValue("BZERO", zero, "unsigned integers");
            image.addValue("BSCALE", 1, "");
        }
        for (String card : cards.lines().toList()) {
            image.getHeader().addLine(HeaderCard.create(card));
        }
        image.getHeader().insertHistory(history);
        Fits fits = new Fits();
        fits.addHDU(image);
        FitsOutputStream stream = new FitsOutputStream(out);
        fits.write(stream);
        stream.flush();
    }

    private static double[] numbers(StoredPicture file, int channel, int y, boolean floats, int zero) {
        Picture picture = file.picture();
        Scale scale = file.scale();
        float[] alpha = picture.alpha();
        double[] row = new double[picture.width()];
        for (int x = 0, at = y * row.length; x < row.length; x++, at++) {
            float value = Math.max(0, picture.plane(channel)[at]);
            double number = scale == null ? (double) value * ((1 << file.depth()) - 1) : scale.fromBox(value);
            row[x] = alpha != null && alpha[at] == 0 ? Double.NaN : floats ? number : Math.rint(number) - zero;
        }
        return row;
    }
}

package acutance.ui.viewer;

import acutance.image.Picture;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.imgscalr.Scalr;

/** Between pictures and JavaFX's 8-bit images, for the clipboard and for thumbnails. */
public final class Images {
    private Images() {}

    /** Grey if every pixel is, and opaque likewise. */
    public static Picture toPicture(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] argb = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        boolean grey = Arrays.stream(argb).allMatch(pixel -> (pixel & 0xffffff) == 0x010101 * (pixel & 0xff));
        boolean opaque = Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0xff);
        Picture picture = grey
                ? new Picture(width, height, plane(argb, 0))
                : new Picture(width, height, plane(argb, 16), plane(argb, 8), plane(argb, 0));
        return opaque ? picture : picture.withAlpha(plane(argb, 24));
    }

    public static Image fromPicture(Picture picture) {
        return image(picture.width(), picture.height(), argb(picture));
    }

    /** The middle of a picture, filling this size. */
    public static Image thumbnail(Picture picture, int width, int height) {
        BufferedImage full = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        full.setRGB(0, 0, picture.width(), picture.height(), argb(picture), 0, picture.width());
        boolean wider = (long) picture.width() * height > (long) picture.height() * width;
        BufferedImage small = Scalr.resize(
                full,
                Scalr.Method.BALANCED,
                wider ? Scalr.Mode.FIT_TO_HEIGHT : Scalr.Mode.FIT_TO_WIDTH,
                wider ? height + 1 : width + 1);
        int left = (small.getWidth() - width) / 2;
        int top = (small.getHeight() - height) / 4;
        return image(width, height, small.getRGB(left, top, width, height, null, 0, width));
    }

    private static Image image(int width, int height, int[] argb) {
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return image;
    }

    private static int[] argb(Picture picture) {
        int[] argb = new int[picture.width() * picture.height()];
        float[] alpha = picture.alpha();
        for (int i = 0; i < argb.length; i++) {
            argb[i] = alpha == null ? 0xff : level(alpha[i]);
        }
        for (int channel = 0; channel < 3; channel++) {
            float[] plane = picture.plane(Math.min(channel, picture.channels() - 1));
            for (int i = 0; i < argb.length; i++) {
                argb[i] = argb[i] << 8 | level(plane[i]);
            }
        }
        return argb;
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, Math.round(value * 255)));
    }

    private static float[] plane(int[] argb, int shift) {
        float[] plane = new float[argb.length];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = ((argb[i] >> shift) & 0xff) / 255f;
        }
        return plane;
    }
}

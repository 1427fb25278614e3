package acutance.restore;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.ToneCurve;
import acutance.io.PictureFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** A blurred frame and its original. As in a camera, the scene goes on outside the frame. */
public record Photo(Picture blurred, Picture truth) {
    public static Photo of(Picture scene, Psf psf, double noise) {
        return cropped(new Restorer().blur(scene, psf, noise, 1), scene, psf);
    }

    /** Blurred as light, and then stored as sRGB. */
    public static Photo inLinearLight(Picture scene, Psf psf, double noise) {
        Picture light = new Restorer().blur(ToneCurve.SRGB.toLight(scene), psf, 0, 1);
        Picture stored = new Restorer().blur(ToneCurve.SRGB.toStored(light), new Psf.Disk(0.1), noise, 1);
        return cropped(stored, scene, psf);
    }

    /** As a camera takes it: the light is blurred, counted in photons, clipped at white and saved as a JPEG. */
    public static Photo byCamera(Picture light, Psf psf, double photonsAtWhite, float quality) {
        BlurOperator blur = new BlurOperator(psf.kernel(), light.width(), light.height(), Boundary.REPLICATE);
        Random random = new Random(1);
        Picture counted = light.mapPlanes(plane -> {
            float[] values = blur.apply(plane);
            for (int i = 0; i < values.length; i++) {
                values[i] +=
                        (float) (random.nextGaussian() * Math.sqrt(values[i] * photonsAtWhite + 4) / photonsAtWhite);
            }
            return values;
        });
        return cropped(ToneCurve.SRGB.toStored(counted), ToneCurve.SRGB.toStored(light.mapPlanes(float[]::clone)), psf)
                .asJpeg(quality);
    }

    /** A scene's light at dusk, with some small lamps that are up to 40 times as bright as white. */
    public static Picture withLamps(Picture scene, int count) {
        Picture light = ToneCurve.SRGB.toLight(scene);
        for (int channel = 0; channel < light.channels(); channel++) {
            float[] plane = light.plane(channel);
            for (int i = 0; i < plane.length; i++) {
                plane[i] *= 0.25f;
            }
            Random random = new Random(2);
            for (int lamp = 0; lamp < count; lamp++) {
                int at = random.nextInt(25, light.height() - 25) * light.width()
                        + random.nextInt(25, light.width() - 25);
                float power = random.nextFloat(10, 40) * (1 - 0.15f * channel);
                for (int k = 0; k < 9; k++) {
                    plane[at + (k / 3 - 1) * light.width() + k % 3 - 1] = power;
                }
            }
        }
        return light;
    }

    /** With the frame saved at a quality from 0 to 1, and read again. */
    public Photo asJpeg(float quality) {
        boolean grey = blurred.channels() == 1;
        BufferedImage image = new BufferedImage(
                blurred.width(), blurred.height(), grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR);
        for (int channel = 0; channel < blurred.channels(); channel++) {
            float[] plane = blurred.plane(channel);
            for (int i = 0; i < plane.length; i++) {
                image.getRaster()
                        .setSample(i % blurred.width(), i / blurred.width(), channel, Math.round(255 * plane[i]));
            }
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(quality);
        try {
            Path file = Files.createTempFile("photo", ".jpg");
            try {
                try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
                    writer.setOutput(out);
                    writer.write(null, new IIOImage(image, null, null), parameters);
                }
                return new Photo(PictureFile.read(file).picture(), truth);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Photo cropped(Picture blurred, Picture scene, Psf psf) {
        Kernel kernel = psf.kernel();
        int x = kernel.width() / 2;
        int y = kernel.height() / 2;
        Region frame = new Region(x, y, scene.width() - 2 * x, scene.height() - 2 * y);
        return new Photo(blurred.crop(frame), scene.crop(frame));
    }

    /** Decibels gained over the blurred frame. */
    public double gain(Picture restored) {
        return Quality.psnr(restored, truth) - Quality.psnr(blurred, truth);
    }
}

package acutance.restore;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;

/** A blurred frame and its original. As in a camera, the scene goes on outside the frame. */
public record Photo(Picture blurred, Picture truth) {
    public static Photo of(Picture scene, Psf psf, double noise) {
        return cropped(new Restorer().blur(scene, psf, noise, 1), scene, psf);
    }

    /** Blurred as light, and then stored as sRGB. */
    public static Photo inLinearLight(Picture scene, Psf psf, double noise) {
        Picture light = new Restorer().blur(new WorkingForm(false, true).enter(scene), psf, 0, 1);
        Picture stored = new Restorer().blur(new WorkingForm(false, true).leave(light), new Psf.Disk(0.1), noise, 1);
        return cropped(stored, scene, psf);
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

package acutance.model;

import acutance.blur.Psf;
import acutance.image.Compression;
import acutance.image.Region;
import acutance.image.ToneCurve;

/** Models of pictures that do not exist. */
public final class Models {
    private Models() {}

    public static ImagingModel of(int width, int height, int channels, Psf psf) {
        Region frame = new Region(0, 0, width, height);
        return new ImagingModel(
                Blur.of(psf, null, frame),
                new WorkingForm(channels == 1, Encoding.STORED, ToneCurve.SRGB),
                new NoiseModel(0.01, null),
                SceneStatistics.usual(channels),
                Compression.NONE,
                Overlays.none(frame),
                true);
    }

    public static ImagingModel with(
            ImagingModel model, SceneStatistics scene, Compression compression, NoiseModel noise) {
        return new ImagingModel(model.blur(), model.form(), noise, scene, compression, model.overlays(), true);
    }
}

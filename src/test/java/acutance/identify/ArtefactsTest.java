package acutance.identify;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.engine.Engine;
import acutance.engine.Memory;
import acutance.engine.Recipe;
import acutance.engine.ResultView;
import acutance.engine.Solve;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.Encoding;
import acutance.model.ImagingModel;
import acutance.numeric.RowLoops;
import acutance.observe.Observation;
import acutance.parallel.Workers;
import acutance.prior.Constants;
import acutance.prior.PriorParameters;
import acutance.prior.Schedules;
import acutance.restore.Photo;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArtefactsTest {
    private static boolean isWreck(Picture blurred, Psf psf, double noise) {
        Workers workers = Workers.allCores();
        ImagingModel model = new Observation(
                        blurred, new Observation.Request(false, Encoding.STORED, true, Mask.NONE), workers)
                .model(psf, null, Encoding.STORED)
                .withSigma(noise);
        PriorParameters weights = new PriorParameters(Constants.FITTED, model, 1);
        Solve solve = new Engine(Memory.HEAP, workers)
                .start(blurred, model, Recipe.direct(model, weights, new Schedules(weights).edges()), blurred.bounds());
        while (solve.stop().isEmpty()) {
            solve.sweep();
        }
        return Artefacts.isWreck(new ResultView(solve, blurred, false, blurred.bounds()), model);
    }

    @Test
    void aDiskThatIsFarTooLargeIsAWreck() {
        assertThat(isWreck(
                        Photo.of(Scenes.leaves(200, 180, 1, 3), new Psf.Disk(2), 0.004)
                                .blurred(),
                        new Psf.Disk(14),
                        0.004))
                .isTrue();
    }

    @Test
    void soItIsWhereMuchNoiseWasAssumed() {
        float[] squares = new float[160 * 160];
        for (int at = 0; at < squares.length; at++) {
            squares[at] = (at % 160 / 9 + at / 160 / 9) % 2 == 0 ? 0.75f : 0.15f;
        }
        Picture blurred =
                Photo.of(new Picture(160, 160, squares), new Psf.Disk(1), 0.004).blurred();
        assertThat(isWreck(blurred, new Psf.Disk(10), 0.03)).isTrue();
    }

    @Test
    void soIsAResultInWhichTheLampsWentOut() {
        Random random = new Random(1);
        float[] night = Scenes.leaves(160, 160, 1, 3).plane(0).clone();
        RowLoops.scale(night, 0.1f);
        for (int lamp = 0; lamp < 150; lamp++) {
            int at = random.nextInt(night.length - 4 * 161);
            for (int row = 0; row < 4; row++) {
                Arrays.fill(night, at + 160 * row, at + 160 * row + 4, 1);
            }
        }

        assertThat(isWreck(new Picture(160, 160, night), new Psf.Disk(4), 0.004))
                .isTrue();
    }

    @Test
    void theSameMisfitIsAFaultOnlyInAPictureOfLittleContrast() {
        assertThat(new Artefacts(0.012, 0.004, 0.05, 0, 0).severity()).isGreaterThan(2);
        assertThat(new Artefacts(0.012, 0.004, 0.25, 0, 0).severity()).isLessThan(1);
    }

    @Test
    void stripesThatReallyAreBlackAreNot() {
        float[] stripes = new float[160 * 160];
        for (int at = 0; at < stripes.length; at++) {
            stripes[at] = at % 160 / 5 % 3 == 0 ? 0.8f : 0;
        }
        Psf disk = new Psf.Disk(4);
        assertThat(isWreck(Photo.of(new Picture(160, 160, stripes), disk, 0.004).blurred(), disk, 0.004))
                .isFalse();
    }
}

package acutance.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.image.Compression;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.ImagingModel;
import acutance.model.Models;
import acutance.model.NoiseModel;
import acutance.model.SceneStatistics;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import acutance.restore.Photo;
import acutance.sweep.Order;
import acutance.sweep.PictureProblem;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SchedulesTest {
    private static final Psf BLUR = new Psf.Gaussian(1.5);
    private static final Photo PHOTO = Photo.of(Scenes.leaves(70, 60, 1, 2), BLUR, 0.01);
    private static final ImagingModel MODEL =
            Models.of(PHOTO.blurred().width(), PHOTO.blurred().height(), 1, BLUR);

    private static PriorParameters weights(ImagingModel model, double strength) {
        return new PriorParameters(Constants.FITTED, model, strength);
    }

    @Test
    void tikhonovsWeightGoesWithTheNoisesVarianceAndEveryWeightWithTheStrength() {
        PriorParameters usual = weights(MODEL, 1);
        assertThat(weights(MODEL.withSigma(0.03), 1).smooth()).isCloseTo(9 * usual.smooth(), withinPercentage(1e-6));
        assertThat(weights(MODEL, 5).smooth()).isCloseTo(5 * usual.smooth(), withinPercentage(1e-6));
        assertThat(weights(MODEL, 5).lambda()).isCloseTo(5 * usual.lambda(), withinPercentage(1e-6));
    }

    /** With x and d a quarter as large, the data term is a sixteenth, and λ / ε^1.5 must stay as it is. */
    @Test
    void aDimPictureGetsTheSameProblemOnItsOwnScale() {
        PriorParameters bright = weights(MODEL, 1);
        PriorParameters dim = weights(
                Models.with(
                        MODEL,
                        new SceneStatistics(0.3 / 4, 0.25, 0, 0, 1, 0),
                        Compression.NONE,
                        new NoiseModel(0.01 / 4, null)),
                1);
        assertThat(dim.epsilon()).isCloseTo(bright.epsilon() / 4, withinPercentage(1e-6));
        assertThat(dim.lambda() / Math.pow(dim.epsilon(), 1.5))
                .isCloseTo(bright.lambda() / Math.pow(bright.epsilon(), 1.5), withinPercentage(1e-6));
    }

    @Test
    void fewPhotonsGetBothPriorsAtOnceAndAStarFieldDoesNot() {
        Function<Boolean, List<Regulariser>> lastPhase = sky -> {
            NoiseModel noise = new NoiseModel(0.01, new NoiseModel.Poisson(0, 1e-3, 1e-5, 0.01, 1, sky));
            List<Schedule.PriorPhase> phases = new Schedules(
                            weights(Models.with(MODEL, MODEL.scene(), Compression.NONE, noise), 1))
                    .edges()
                    .phases();
            return phases.get(phases.size() - 1).regularisers();
        };
        assertThat(lastPhase.apply(false))
                .hasExactlyElementsOfTypes(Regulariser.Irls.class, Regulariser.PlugAndPlay.class);
        assertThat(lastPhase.apply(true)).hasExactlyElementsOfTypes(Regulariser.Irls.class);
    }

    @Test
    void onHardEdgesEachPriorBeatsTheSimplerOneAndAScheduleCanBeUsedTwice() {
        Schedules schedules = new Schedules(weights(MODEL, 1));
        Schedule patches = schedules.patches();
        double smooth = gain(schedules.smooth());

        assertThat(smooth).isGreaterThan(gain(schedules.none()) + 1);
        assertThat(gain(schedules.edges())).isGreaterThan(smooth + 1);
        assertThat(gain(patches)).isGreaterThan(smooth + 1).isEqualTo(gain(patches));
    }

    private static double gain(Schedule schedule) {
        Picture data = PHOTO.blurred();
        Workers workers = Workers.of(1);
        BlurOperator blur = new BlurOperator(BLUR.kernel(), data.width(), data.height(), Boundary.OPEN);
        PictureProblem problem = new PictureProblem(blur, data, data, null, Order.SHUFFLED, Simd.best(), workers);
        ScheduledProblem scheduled = new ScheduledProblem(problem, schedule, 0, true, workers);
        for (int sweep = 0; sweep < schedule.finish().usual(); sweep++) {
            scheduled.sweep(1);
        }
        return PHOTO.gain(problem.picture(data.bounds(), 1));
    }
}

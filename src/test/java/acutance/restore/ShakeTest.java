package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShakeTest {
    private static final Picture SCENE = Scenes.leaves(250, 230, 1, 5);
    private static final Psf HOOK = Shakes.hook(17);
    private static final Photo PHOTO = Photo.of(SCENE, HOOK, 0.004);
    private static final Plan FOUND = new Restorer().plan(PHOTO.blurred(), RestoreSettings.DEFAULT);

    private static Plan search(Picture picture, Search search) {
        return new Restorer()
                .plan(
                        picture,
                        RestoreSettings.DEFAULT.toBuilder().search(search).build());
    }

    @Test
    void aCurvedShakeIsFoundTheRightWayRoundWithNoOptionsAndUndone() {
        assertThat(FOUND.psf().spec()).matches("shake:\\d+");
        assertThat(FOUND.linear()).isFalse();
        assertThat(Shakes.likeness(FOUND.psf().kernel(), HOOK.kernel())).isGreaterThan(0.85);
        assertThat(Shakes.likeness(FOUND.psf().kernel(), HOOK.kernel().turned()))
                .isLessThan(0.7);

        Restoration run = new Restorer().start(PHOTO.blurred(), FOUND, null);
        run.run(progress -> {});
        assertThat(PHOTO.gain(run.picture())).isGreaterThan(4);
    }

    @Test
    void aShakeThatActedOnLightIsFoundThere() {
        Plan plan = search(
                Photo.inLinearLight(Scenes.leaves(250, 230, 3, 6), HOOK, 0.004).blurred(), Search.ANY);
        assertThat(plan.linear()).isTrue();
        assertThat(Shakes.likeness(plan.psf().kernel(), HOOK.kernel())).isGreaterThan(0.8);
    }

    @Test
    void theReportedSpecGivesTheSameKernelOnAnyNumberOfThreads() {
        RestoreSettings again = RestoreSettings.DEFAULT.toBuilder()
                .search(Search.parse(FOUND.psf().spec()).orElseThrow())
                .build();
        for (int threads : new int[] {1, 3}) {
            assertThat(new Restorer(Workers.of(threads))
                            .plan(PHOTO.blurred(), again)
                            .psf())
                    .isEqualTo(FOUND.psf());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 10})
    void aGivenSizeIsNeverExceeded(int size) {
        Psf psf = search(PHOTO.blurred(), Search.shake(size)).psf();
        assertThat(psf.spec()).isEqualTo("shake:" + size);
        assertThat(Math.max(psf.kernel().width(), psf.kernel().height())).isLessThanOrEqualTo(size);
    }

    @Test
    void turningAFoundShakeNeedsNoNewSearch() {
        Plan turned = FOUND.withSettings(RestoreSettings.DEFAULT.toBuilder()
                        .set(Option.TURN_PSF, true)
                        .build())
                .orElseThrow();
        assertThat(turned.psf().kernel())
                .isEqualTo(FOUND.psf().kernel().turned())
                .isNotEqualTo(FOUND.psf().kernel());
    }

    @Test
    void theKernelIsSolvedByApsorAndItsSweepsAreKept() {
        assertThat(FOUND.kernelSweeps())
                .extracting(SweepReport::sweep)
                .startsWith(1, 2, 3)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(FOUND.kernelSweeps().stream().map(SweepReport::omega).distinct())
                .hasSizeGreaterThan(2);
    }

    @Test
    void progressRisesAndTheSearchEndsAtTheStepInWhichItIsCancelled() {
        List<Double> fractions = Collections.synchronizedList(new ArrayList<>());
        Restorer restorer = new Restorer(Workers.of(2).cancelledWhen(() -> fractions.size() >= 5));

        assertThatThrownBy(() ->
                        restorer.plan(PHOTO.blurred(), RestoreSettings.DEFAULT, step -> fractions.add(step.fraction())))
                .isInstanceOf(CancellationException.class);
        assertThat(fractions).hasSize(5).isSorted().allMatch(fraction -> fraction > 0 && fraction < 1);
    }

    @ParameterizedTest
    @CsvSource({"43, 43, 0.5", "44, 700, 0", "300, 50, 1"})
    void aBlankPictureOfAnyShapeComesBackAsItWasEvenWhenAShakeIsAskedFor(int width, int height, float level) {
        float[] plane = new float[width * height];
        Arrays.fill(plane, level);
        for (Search search : List.of(Search.ANY, Search.SHAKE, Search.shake(401))) {
            RestoreSettings settings =
                    RestoreSettings.DEFAULT.toBuilder().search(search).build();
            assertThat(new Restorer()
                            .restore(new Picture(width, height, plane), settings)
                            .plane(0))
                    .containsExactly(plane, within(1e-3f));
        }
    }
}

package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.engine.Level;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.solver.Stop;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FilteredStartTest {
    private static final Picture GREY = Scenes.leaves(230, 170, 1, 1);

    static Stream<Arguments> smoothBlurs() {
        return Stream.of(
                Arguments.of(GREY, new Psf.Gaussian(2), 0.01, 0.8),
                // Hard edges with little noise are far from any linear estimate, so nothing is saved there.
                Arguments.of(GREY, new Psf.Gaussian(1.5), 0.003, 1.4),
                Arguments.of(GREY, new Psf.Gaussian(2, 1.4, 30), 0.02, 0.8),
                Arguments.of(Scenes.leaves(160, 120, 3, 2), new Psf.Gaussian(1.5), 0.01, 0.8));
    }

    @ParameterizedTest
    @MethodSource("smoothBlurs")
    void itGainsAsMuchInItsShareOfTheSweeps(Picture scene, Psf psf, double noise, double mostSweeps) {
        Photo photo = Photo.of(scene, psf, noise);
        Plan plan = plan(photo.blurred(), psf);
        Restoration direct = ended(photo.blurred(), plan, plan.recipe().levels().get(0));
        Restoration filtered =
                ended(photo.blurred(), plan, plan.recipes().levels().filtered().orElseThrow());
        assertThat(photo.gain(filtered.picture())).isGreaterThan(photo.gain(direct.picture()) - 0.15);
        assertThat(filtered.history().size())
                .isLessThan((int) (mostSweeps * direct.history().size()));
        assertThat(filtered.note()).isEmpty();
    }

    @Test
    void aBlurThatRingsOrIsVeryWideIsNotFiltered() {
        assertThat(Stream.of(new Psf.Disk(3), new Psf.Gaussian(60)))
                .allSatisfy(psf -> assertThat(plan(GREY, psf).recipes().levels().filtered())
                        .isEmpty());
    }

    @Test
    void aWrongBlurIsStillNoted() {
        Picture input = Photo.of(GREY, new Psf.Gaussian(1), 0.005).blurred();
        Plan plan = plan(input, new Psf.Gaussian(4));
        assertThat(ended(input, plan, plan.recipes().levels().filtered().orElseThrow())
                        .note())
                .hasValueSatisfying(note -> assertThat(note).contains("the blur may not be the picture's"));
    }

    private static Plan plan(Picture input, Psf psf) {
        return new Restorer()
                .plan(
                        input,
                        RestoreSettings.DEFAULT.toBuilder()
                                .psf(psf)
                                .prior(Prior.EDGES)
                                .build());
    }

    private static Restoration ended(Picture input, Plan plan, Level level) {
        Restoration restoration =
                new Restorer().start(input, plan, own -> own.recipe().withLevels(List.of(level)), null, input.bounds());
        assertThat(restoration.run(progress -> {})).isEqualTo(Stop.CONVERGED);
        return restoration;
    }
}

package acutance.blind;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilingTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "100000000, 4"})
    void aStageEndsWithItsBudgetButMakesOneStep(long work, int expected) {
        Picture picture = Scenes.leaves(320, 320, 1, 3);
        Budget budget = new Budget();
        budget.allow(work);
        AtomicInteger steps = new AtomicInteger();
        Tiling tiling = new Tiling(
                picture, picture.bounds(), picture::crop, 100, 12, 31, budget, steps::incrementAndGet, Workers.of(1));

        PathEstimate start = PathEstimate.of(KernelEstimate.of(new Psf.Gaussian(1).kernel()));
        var unused = tiling.run(start, Encoding.STORED, new Tiling.Stage(Tiling.MIDDLE, 4, 2, 1));

        assertThat(steps).hasValue(expected);
    }
}

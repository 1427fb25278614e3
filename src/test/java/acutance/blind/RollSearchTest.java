package acutance.blind;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import org.junit.jupiter.api.Test;

class RollSearchTest {
    @Test
    void noWorkIsSpentOnAHugeKernelThatIsDoubtful() {
        Picture picture = Scenes.leaves(400, 400, 1, 3);
        RollSearch search = new RollSearch(
                picture,
                picture.bounds(),
                picture::crop,
                new Psf.Motion(120, 20).kernel(),
                () -> {
                    throw new AssertionError("a path was fitted");
                },
                Workers.of(1));
        assertThat(search.find(Encoding.STORED, RollSearch.Doubt.MUCH)).isEmpty();
    }
}

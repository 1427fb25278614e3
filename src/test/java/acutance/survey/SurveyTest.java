package acutance.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import acutance.restore.Photo;
import acutance.restore.Restorer;
import acutance.survey.BlurMap.Look;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyTest {
    private static final Picture SCENE = Scenes.leaves(320, 240, 1, 5);

    private static Survey of(Picture picture) {
        return new Survey(picture, picture.bounds(), new BitSet(), Workers.allCores());
    }

    /** A disk's spread is half its radius, and a streak's its length over √24. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gaussian:2 | 2 | GAUSSIAN",
                "disk:5 | 2.5 | DISK",
                "disk:9 | 4.5 | DISK",
                "motion:17,30 | 3.47 | STREAK"
            })
    void theSizeAndTheKindOfABlurAreRead(String spec, double spread, Look look) {
        Survey survey = of(Photo.of(SCENE, Psf.parse(spec), 0.004).blurred());

        assertThat(survey.spread(0.5)).isCloseTo(spread, withinPercentage(25));
        assertThat(survey.summary().chance(look)).isGreaterThan(0.4);
        assertThat(survey.summary().hasSharpSubject()).isFalse();
    }

    @Test
    void aWideBlurIsReadOnASmallerCopy() {
        Picture large = Scenes.leaves(900, 880, 1, 4);
        Survey survey = of(Photo.of(large, new Psf.Disk(36), 0.004).blurred());

        assertThat(survey.factor()).isEqualTo(4);
        assertThat(survey.spread(0.5)).isCloseTo(18, withinPercentage(25));
    }

    @Test
    void ignoredPixelsHaveNoSay() {
        Picture half = new Restorer().blur(SCENE, new Psf.Disk(4), 0.004, 1);
        System.arraycopy(SCENE.plane(0), 0, half.plane(0), 0, 100 * 320);
        BitSet top = new BitSet();
        top.set(0, 125 * 320);

        assertThat(of(half).summary().hasSharpSubject()).isTrue();
        assertThat(new Survey(half, half.bounds(), top, Workers.of(1)).spread(0.1))
                .isGreaterThan(1.3);
    }

    @Test
    void theMapIsTheSameOnAnyNumberOfThreads() {
        Picture tall =
                Photo.of(Scenes.leaves(70, 620, 1, 2), new Psf.Disk(3), 0.01).blurred();
        BlurMap one = new BlurMap(tall, Workers.of(1));
        BlurMap three = new BlurMap(tall, Workers.of(3));
        for (int row = 0; row < one.rows; row++) {
            assertThat(three.cell(4, row).sizes).isEqualTo(one.cell(4, row).sizes);
        }
    }
}

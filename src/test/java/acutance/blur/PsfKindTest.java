package acutance.blur;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds for every kind, so that a new one cannot be left half made. */
class PsfKindTest {
    /** A microscope's sizes are not in pixels. */
    static Stream<PsfKind> withFormulas() {
        return Stream.of(PsfKind.values()).filter(kind -> kind.hasFormula() && !kind.isMicroscope());
    }

    @ParameterizedTest
    @MethodSource("withFormulas")
    void parametersSpecAndKindAgree(PsfKind kind) {
        double[] values = IntStream.range(0, kind.parameters().size())
                .mapToDouble(i -> 4.5 + i)
                .toArray();
        Psf psf = kind.make(values);

        assertThat(PsfKind.of(psf)).isEqualTo(kind);
        assertThat(kind.values(psf)).containsExactly(values);
        assertThat(Psf.parse(psf.spec())).isEqualTo(psf);
        assertThat(kind.describe(psf)).contains("4.5");
    }

    @ParameterizedTest
    @MethodSource("withFormulas")
    void aBlurOfAnotherKindKeepsItsSpread(PsfKind kind) {
        Kernel kernel = kind.like(new Psf.Gaussian(5)).kernel();
        if (kind == PsfKind.MOFFAT || kind == PsfKind.AIRY) {
            // Their wings would swamp a variance. A Gaussian falls to half its peak at 1.177 sigma, which is 5.9 here.
            int middle = kernel.width() / 2;
            assertThat(kernel.tap(middle + 6, middle) / kernel.tap(middle, middle))
                    .isCloseTo(0.5, within(0.04));
            return;
        }
        double variance = 0;
        for (int j = 0; j < kernel.height(); j++) {
            for (int i = 0; i < kernel.width(); i++) {
                variance += kernel.tap(i, j) * Math.pow(i - (kernel.width() - 1) / 2.0, 2);
            }
        }
        assertThat(Math.sqrt(variance)).isCloseTo(5, within(0.2));
    }

    @ParameterizedTest
    @EnumSource(PsfKind.class)
    void theManualGivesItsSyntax(PsfKind kind) {
        assertThat(Path.of("docs/command-line.md")).content(UTF_8).contains("`" + kind.syntax() + "`");
    }
}

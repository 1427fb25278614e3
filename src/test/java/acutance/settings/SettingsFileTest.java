package acutance.settings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.Fixtures;
import acutance.io.PictureFile;
import acutance.restore.Algorithm;
import acutance.restore.Option;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.restore.Start;
import acutance.solver.WolfeRule;
import acutance.sweep.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
    @TempDir
    Path folder;

    /** Never change the fixture: it stands for the files that users have saved. */
    @ParameterizedTest
    @EnumSource(Setting.class)
    void theManualNamesEverySetting(Setting setting) {
        assertThat(Path.of("docs/command-line.md")).content(UTF_8).contains("`--" + setting.key());
    }

    @Test
    void formatOneOpensWhole() throws IOException {
        RestoreSettings expected = RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Measured(new Kernel(3, 2, new double[] {2, 4, 0, 8, 1, 1}), "bead.png"))
                .blurRegion(new Region(10, 20, 300, 400))
                .prior(Prior.PATCHES)
                .noise(0.02)
                .strength(1.5)
                .boundary(Boundary.OPEN)
                .algorithm(Algorithm.APSOR_FREEZE)
                .omega(1.3)
                .wolfe(new WolfeRule(0.6, 0.9, 1.2, 1.5, 0.8))
                .order(Order.NATURAL)
                .start(Start.WHITE)
                .sweeps(12)
                .tolerance(1e-4)
                .gray(true)
                .linear(true)
                .build();

        assertThat(SettingsFile.read(Fixtures.path("settings-1.txt"))).isEqualTo(expected);
    }

    @Test
    void everySettingHasAName() {
        // The last component holds the options, of which one shares the setting psf, and the areas are sections.
        long options = Stream.of(Option.class.getFields()).count();
        assertThat(Setting.values()).hasSize(RestoreSettings.class.getRecordComponents().length - 3 + (int) options);
    }

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anySettingsComeBackFromAFileAndFromAPng(int seed) throws IOException {
        RestoreSettings settings = random(new Random(seed * 7919L));
        SettingsFile.write(folder.resolve("a.txt"), settings);
        PictureFile.of(new Picture(1, 1, new float[1]))
                .withSettings(SettingsFile.text(settings))
                .write(folder.resolve("a.png"));

        assertThat(SettingsFile.read(folder.resolve("a.txt"))).isEqualTo(settings);
        assertThat(SettingsFile.read(folder.resolve("a.png"))).isEqualTo(settings);
    }

    @Test
    void readsWhatAPersonTypesAndFindsThePsfBesideIt() throws IOException {
        Files.writeString(folder.resolve("my psf.txt"), "1 3");
        String text =
                "Scanner: the old one\r\n\r\nPrior: Smooth\r\n  noise=0,02  # by eye\r\npsf = \"file:my psf.txt\"\r\n";

        RestoreSettings settings = SettingsFile.read(Files.writeString(folder.resolve("a.txt"), text, UTF_16));

        assertThat(settings.psf().kernel().tap(1, 0)).isEqualTo(0.75);
        assertThat(settings.toBuilder().psf(null).build())
                .isEqualTo(RestoreSettings.DEFAULT.toBuilder()
                        .prior(Prior.SMOOTH)
                        .noise(0.02)
                        .build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "version = 2\nmagic = 1 -> line 1: these settings are in format '2'",
                "prior = edges\nnoize = 0.1 -> line 2: 'noize' is not a setting",
                "noize = 0.1\nprior = edges -> line 1: 'noize' is not a setting",
                "noise 0.1\nprior = edges -> line 1: 'noise 0.1' is not a setting",
                "noise = 0.1\nnoise = 0.2 -> line 2: noise is set twice",
                "prior = sharp -> line 1: prior: 'sharp' is not known; use one of auto, learned, edges",
                "\nomega = 2 -> line 2: omega",
                "strength = 1,000 -> could be a decimal or 1000",
                "a shopping list -> no settings"
            })
    void namesTheLineThatIsWrong(String textAndMessage) throws IOException {
        String[] parts = textAndMessage.split(" -> ", 2);
        Path file = Files.writeString(folder.resolve("a.txt"), parts[0]);

        assertThatThrownBy(() -> SettingsFile.read(file)).hasMessageContainingAll("a.txt", parts[1]);
    }

    private static RestoreSettings random(Random random) {
        Kernel kernel = new Kernel(12, 11, random.doubles(12 * 11).toArray());
        return RestoreSettings.DEFAULT.toBuilder()
                .psf(pick(
                        random,
                        null,
                        new Psf.Gaussian(1 + random.nextDouble(), 0.5, -30),
                        new Psf.Motion(9, random.nextDouble()),
                        new Psf.Measured(kernel, "C:\\Bilder\\Größe = 2.txt")))
                .blurRegion(pick(random, null, new Region(0, 5, 1 + random.nextInt(9999), 70)))
                .prior(pick(random, Prior.values()))
                .noise(pick(random, null, random.nextDouble()))
                .strength(0.001 + random.nextDouble())
                .boundary(pick(random, null, Boundary.OPEN, Boundary.REPLICATE))
                .algorithm(pick(random, Algorithm.values()))
                .omega(0.1 + random.nextDouble())
                .wolfe(new WolfeRule(0.1 + random.nextDouble() / 2, 0.9, 1.125, 2, 0.5))
                .order(pick(random, Order.values()))
                .start(pick(random, Start.values()))
                .sweeps(pick(random, null, 0, 1_000_000))
                .tolerance(pick(random, null, 0.0, 1e-12))
                .gray(random.nextBoolean())
                .linear(random.nextBoolean())
                .build();
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

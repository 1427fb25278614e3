package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.engine.Level;
import acutance.engine.Recipe;
import acutance.identify.Identification;
import acutance.image.Compression;
import acutance.model.Bounds;
import acutance.model.Encoding;
import acutance.model.ImagingModel;
import acutance.model.Models;
import acutance.model.SceneStatistics;
import acutance.sweep.Order;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The decisions for 24 MP, with no pixels. */
class RecipesTest {
    private static final Psf SOFT = new Psf.Gaussian(1.5);
    private static final ImagingModel GREY = Models.of(6000, 4000, 1, SOFT);
    private static final ImagingModel DEFOCUSED = Models.of(6000, 4000, 3, new Psf.Disk(20));
    private static final RestoreSettings USUAL = RestoreSettings.DEFAULT;

    private static Plan plan(ImagingModel model, RestoreSettings settings) {
        return new Plan(settings, Identification.given(model));
    }

    @Test
    void aWideBlurInAJpegIsSolvedSmallFirstAndItsColourIsFinishedEarly() {
        ImagingModel jpeg = Models.with(DEFOCUSED, DEFOCUSED.scene(), new Compression(0.01, 0.02), DEFOCUSED.noise());
        Plan plan = plan(jpeg, USUAL);

        assertThat(plan.recipe().levels()).extracting(Level::factor).containsExactly(8, 4, 2, 1);
        assertThat(plan.recipe().levels()).extracting(Level::brightness).containsExactly(false, false, true, true);
        assertThat(plan.recipe().tiles()).isEqualTo(Recipe.Tiles.IF_LARGE);
        assertThat(plan.describeRecipe())
                .hasSize(5)
                .first()
                .asString()
                .startsWith("750 x 500, about 18 sweeps: Tikhonov")
                .endsWith("then the learned prior");
        assertThat(plan.describeModel())
                .containsEntry("blur", "disk:20, open boundary")
                .containsEntry("bounds", "from 0 to 4");
    }

    @Test
    void settingsThatSpeakOfTheSweepsGetThePicturesOwnSizeAlone() {
        assertThat(Stream.of(
                        USUAL.toBuilder().sweeps(5),
                        USUAL.toBuilder().tolerance(1.0),
                        USUAL.toBuilder().start(Start.BLACK),
                        USUAL.toBuilder().order(Order.NATURAL),
                        USUAL.toBuilder().algorithm(Algorithm.PSOR)))
                .allSatisfy(settings -> assertThat(
                                plan(DEFOCUSED, settings.build()).recipe().levels())
                        .extracting(Level::factor)
                        .containsExactly(1));
    }

    @Test
    void onlyCleanGreyWithNothingSaturatedGoesUnweighted() {
        SceneStatistics fewLamps = new SceneStatistics(0.3, 1, 0, 1e-4, 1, 0);

        RestoreSettings edges = USUAL.toBuilder().prior(Prior.EDGES).build();

        assertThat(plan(GREY, edges).recipe().weights()).isNull();
        assertThat(plan(GREY, USUAL).recipe().weights()).isNotNull();
        assertThat(plan(Models.with(GREY, fewLamps, Compression.NONE, GREY.noise()), edges)
                        .recipe()
                        .weights())
                .isNotNull();
        assertThat(plan(Models.of(1000, 1000, 1, SOFT), edges).recipe().weights())
                .isNotNull();
    }

    @Test
    void withNoPriorTheProblemIsThePapers() {
        Plan plan = plan(DEFOCUSED, RestoreSettings.PAPER);
        assertThat(plan.model().bounds()).isEqualTo(Bounds.UNIT);
        assertThat(plan.recipe().weights()).isNull();
        assertThat(plan.recipe().tiles()).isEqualTo(Recipe.Tiles.NEVER);
    }

    @Test
    void aPlanForComparingStaysInOnePieceHoweverItIsStopped() {
        assertThat(plan(DEFOCUSED, USUAL)
                        .withAlgorithm(Algorithm.APSOR, 1)
                        .withStopping(9, 0)
                        .recipe()
                        .tiles())
                .isEqualTo(Recipe.Tiles.NEVER);
    }

    @Test
    void aFoundShakeThatIsWrittenOutKeepsItsTurn() {
        Psf shake = Shakes.hook(9);
        Plan turned = plan(
                Models.of(6000, 4000, 3, shake).in(Encoding.LIGHT),
                USUAL.toBuilder().set(Option.TURN_PSF, true).build());
        RestoreSettings pinned = turned.settingsWithBlur();

        assertThat(pinned.linear()).isTrue();
        assertThat(plan(Models.of(6000, 4000, 3, pinned.psf()), pinned).psf().kernel())
                .isEqualTo(shake.kernel().turned());
    }
}

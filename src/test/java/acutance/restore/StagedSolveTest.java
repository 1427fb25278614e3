package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.engine.Memory;
import acutance.engine.Padding;
import acutance.engine.TileBlender;
import acutance.engine.TileGrid;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.image.ToneCurve;
import acutance.parallel.Workers;
import acutance.solver.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagedSolveTest {
    private static final Psf DISK = new Psf.Disk(6);
    private static final Photo PHOTO = Photo.inLinearLight(muted(Scenes.leaves(401, 303, 3, 1)), DISK, 0.006)
            .asJpeg(0.92f);
    private static final Picture INPUT = PHOTO.blurred();
    private static final RestoreSettings SETTINGS = RestoreSettings.DEFAULT.toBuilder()
            .psf(DISK)
            .linear(true)
            .prior(Prior.EDGES)
            .build();
    private static final Plan PLAN = new Restorer().plan(INPUT, SETTINGS);
    private static final long ROOMY = 1L << 30;
    private static final long TIGHT = 11_000_000;

    /** Photographs have far less colour than the leaves. */
    private static Picture muted(Picture scene) {
        float[] grey = Colour.gray(scene).plane(0);
        return scene.mapPlanes(plane -> {
            float[] mixed = new float[plane.length];
            for (int i = 0; i < mixed.length; i++) {
                mixed[i] = 0.75f * grey[i] + 0.25f * plane[i];
            }
            return mixed;
        });
    }

    private static Restoration start(Picture input, Plan plan, int smallest, long bytes, Workers workers) {
        return new Restorer(new Memory(() -> Memory.RESERVE + bytes), workers)
                .start(input, plan, own -> own.recipe().withLevels(own.levels().from(smallest)), null, input.bounds());
    }

    private static Restoration ended(int smallest, long bytes, int threads) {
        Restoration restoration = start(INPUT, PLAN, smallest, bytes, Workers.of(threads));
        assertThat(restoration.run(progress -> {})).isEqualTo(Stop.CONVERGED);
        return restoration;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void startingSmallGainsNearlyAsMuchAsSolvingAtFullSize(int smallest) {
        double direct = PHOTO.gain(ended(1, ROOMY, 2).picture());

        assertThat(direct).isGreaterThan(3);
        assertThat(PHOTO.gain(ended(smallest, ROOMY, 2).picture())).isGreaterThan(0.85 * direct);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void noRowOrColumnShowsThatThePictureWasSolvedInParts(int smallest) {
        Restoration whole = ended(smallest, ROOMY, 2);
        Restoration inParts = ended(smallest, TIGHT, 2);
        Picture first = whole.picture();
        Picture second = inParts.picture();

        assertThat(inParts.history().size()).isGreaterThan(whole.history().size() + 4);
        assertThat(inParts.history())
                .extracting(progress -> progress.report().sweep())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(worstLine(first, second)).isGreaterThan(33);
        assertThat(PHOTO.gain(second)).isCloseTo(PHOTO.gain(first), within(0.1));
    }

    @Test
    void theLearnedPriorLeavesNoSeamBetweenTiles() {
        Plan plan = new Restorer()
                .plan(
                        INPUT,
                        RestoreSettings.DEFAULT.toBuilder()
                                .psf(DISK)
                                .linear(true)
                                .build());
        Restoration whole = start(INPUT, plan, 1, ROOMY, Workers.of(2));
        Restoration inParts = start(INPUT, plan, 1, 26_000_000, Workers.of(2));
        whole.run(progress -> {});
        inParts.run(progress -> {});

        assertThat(inParts.history().size()).isGreaterThan(whole.history().size() + 4);
        assertThat(worstLine(whole.picture(), inParts.picture())).isGreaterThan(33);
    }

    @Test
    void aLampKeepsItsHueWhereOnlyTheBrightnessIsSolved() {
        float[] hue = {1, 0.4f, 0.1f};
        float[][] light = new float[3][96 * 96];
        for (int i = 0; i < light[0].length; i++) {
            double squared = Math.pow(i % 96 - 48, 2) + Math.pow(Math.floorDiv(i, 96) - 48, 2);
            for (int c = 0; c < hue.length; c++) {
                light[c][i] = (float) (0.01 + 12 * hue[c] * Math.exp(-squared / 3));
            }
        }
        Picture blurred =
                Photo.byCamera(new Picture(96, 96, light), DISK, 1e5, 0.92f).blurred();
        int corner = blurred.width() / 2 - 6;
        Restoration restoration = start(blurred, new Restorer().plan(blurred, SETTINGS), 2, ROOMY, Workers.of(2));
        restoration.run(progress -> {});
        Picture lamp = restoration.picture().crop(new Region(corner, corner, 13, 13));

        assertThat(IntStream.range(0, 13 * 13)
                        .filter(i -> lamp.plane(1)[i] > 0.5f && lamp.plane(1)[i] < 0.9f)
                        .mapToDouble(i ->
                                ToneCurve.SRGB.toLight(lamp.plane(2)[i]) / ToneCurve.SRGB.toLight(lamp.plane(1)[i]))
                        .average()
                        .orElseThrow())
                .as("blue over green at its rim")
                .isCloseTo(0.25, within(0.15));
    }

    private static double worstLine(Picture first, Picture second) {
        Stream<Region> rows = IntStream.range(0, INPUT.height()).mapToObj(y -> new Region(0, y, INPUT.width(), 1));
        Stream<Region> columns = IntStream.range(0, INPUT.width()).mapToObj(x -> new Region(x, 0, 1, INPUT.height()));
        return Stream.concat(rows, columns)
                .mapToDouble(line -> Quality.psnr(first.crop(line), second.crop(line)))
                .min()
                .orElseThrow();
    }

    @Test
    void theThreadsMakeNoDifference() {
        assertThat(ended(4, ROOMY, 1).picture().plane(2))
                .isEqualTo(ended(4, ROOMY, 3).picture().plane(2));
    }

    @Test
    void theFavouredPartComesFirstAndStoppingKeepsIt() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Restoration restoration = start(INPUT, PLAN, 1, TIGHT, Workers.of(2).cancelledWhen(cancelled::get));
        Region last = new Region(INPUT.width() - 20, INPUT.height() - 20, 20, 20);
        Region first = new Region(0, 0, 20, 20);
        restoration.favour(last);

        assertThat(restoration.run(progress -> cancelled.set(restoration.isPresentable())))
                .isEqualTo(Stop.CANCELLED);
        assertThat(restoration.isSolved(last)).isTrue();
        assertThat(restoration.isSolved(first)).isFalse();
        assertThat(restoration.fraction()).isBetween(0.01, 0.6);
        assertThat(restoration.picture(first, 1).plane(0))
                .isEqualTo(INPUT.crop(first).plane(0));
        assertThat(restoration.picture(last, 1).plane(0))
                .isNotEqualTo(INPUT.crop(last).plane(0));
    }

    @Test
    void anOverviewIsSharperThanTheInputWhereverItBegins() {
        Region region = new Region(101, 77, 200, 150);
        Restoration overview = new Restorer().overview(INPUT, PLAN, null, region, 3);
        overview.run(progress -> {});

        assertThat(new Photo(INPUT.crop(region), PHOTO.truth().crop(region)).gain(overview.picture()))
                .isGreaterThan(1.5);
    }

    @Test
    void anOverviewIsShownEarlyAndThenImproves() {
        Restoration overview = new Restorer().overview(INPUT, PLAN, null, INPUT.bounds(), 3);
        List<Double> gains = new ArrayList<>();
        overview.run(progress -> {
            if (overview.isPresentable()) {
                gains.add(PHOTO.gain(overview.picture()));
            }
        });

        assertThat(gains).hasSizeGreaterThan(overview.history().size() / 2);
        assertThat(gains.get(0)).isGreaterThan(0.5).isLessThan(gains.get(gains.size() - 1));
    }

    @Test
    void aBorderStaysAsItCameAtEveryLevel() {
        Picture framed = INPUT.mapPlanes(float[]::clone);
        IntStream.range(0, 3).forEach(c -> Arrays.fill(framed.plane(c), 0, 21 * INPUT.width(), 0));
        Restoration restoration = start(framed, new Restorer().plan(framed, SETTINGS), 4, TIGHT, Workers.of(2));

        restoration.run(progress -> assertThat(restoration
                        .picture(new Region(0, 0, INPUT.width(), 16), 1)
                        .plane(1))
                .containsOnly(0));
        assertThat(restoration.picture(new Region(0, 0, INPUT.width(), 21), 1).plane(1))
                .containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void partsOfOnePictureGiveThatPictureInAnyOrder(int seed) {
        Random random = new Random(seed);
        Region area =
                new Region(random.nextInt(9), random.nextInt(9), random.nextInt(260, 370), random.nextInt(200, 270));
        TileGrid parts = new TileGrid(area, random.nextInt(1, 5), random.nextInt(1, 4));
        TileBlender mosaic = TileBlender.blank(parts, new Padding(3, 2), 3);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, parts.count()).boxed().toList());
        Collections.shuffle(order, random);
        order.forEach(index -> mosaic.add(index, INPUT::crop, Workers.of(2)));

        assertThat(Quality.psnr(
                        mosaic.picture,
                        INPUT.crop(new Region(area.x(), area.y(), area.width() + 6, area.height() + 4))))
                .isGreaterThan(110);
    }

    @Test
    void aRunThatIsStoppedAmongItsSizesClaimsNoSettings() {
        AtomicBoolean stop = new AtomicBoolean();
        Restoration staged = start(INPUT, PLAN, 2, ROOMY, Workers.of(1).cancelledWhen(stop::get));
        staged.run(progress -> stop.set(progress.report().sweep() == 3));

        assertThat(staged.stop()).contains(Stop.CANCELLED);
        assertThat(staged.settingsReached()).isEmpty();
    }
}

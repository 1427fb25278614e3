package acutance.observe;

import acutance.blur.BlurField;
import acutance.blur.Depth;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.engine.InpaintedInput;
import acutance.engine.TileGrid;
import acutance.estimate.Statistics;
import acutance.image.Colour;
import acutance.image.Compression;
import acutance.image.Holes;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.ToneCurve;
import acutance.model.Blur;
import acutance.model.Encoding;
import acutance.model.ImagingModel;
import acutance.model.NoiseModel;
import acutance.model.Overlays;
import acutance.model.SceneStatistics;
import acutance.model.WorkingForm;
import acutance.numeric.Planes;
import acutance.overlay.Lamps;
import acutance.overlay.OverlayFinder;
import acutance.overlay.PaintedSubject;
import acutance.parallel.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A picture as the search for its blur sees it, and the {@link #model} that it gives with any blur. */
public final class Observation {
    /** Green stands for the picture, unless another channel has this many times its contrast, as in a red and blue micrograph. */
    private static final double MOST_OVER_GREEN = 3;

    private static final int CONTRAST_SAMPLES = 100;

    /** A star field is weighed as if stars of so many standard deviations spanned the range, since the bright ones need no help. */
    private static final double FAINT_STAR = 25;

    /** A value above this has been clipped, in 8 bits or more. */
    private static final float CLIPPED = 0.998f;

    /**
     * What the settings say of how the picture is to be taken.
     *
     * @param encoding the light if that was asked for. Stored values leave it open
     * @param weighted whether there is a prior. Without one the problem is the paper's, and its form stays as it was asked for
     */
    public record Request(boolean gray, Encoding encoding, boolean weighted, Mask mask) {}

    private final Picture input;

    private final Picture picture;
    private final Request request;
    private final Workers workers;
    private final int leadingChannel;
    private final WorkingForm form;
    private final OverlayFinder finder;
    private final @Nullable PaintedSubject subject;

    /** Under a mask, they leave only its core. They have no marks until those are {@link #suspect suspected}. */
    private Overlays suspected;

    private final @Nullable PhotonCounts counts;
    private final NoiseModel.@Nullable Poisson poisson;
    private final double saturated;

    public Observation(Picture input, Request request, Workers workers) {
        this(input, request, true, workers);
    }

    private Observation(Picture input, Request request, boolean mayBeCounts, Workers workers) {
        this.input = input;
        this.request = request;
        this.workers = workers;
        form = new WorkingForm(
                request.gray || (request.weighted && Colour.isNeutral(input)), request.encoding, input.toneCurve());
        int leading = leadingChannel(input);
        leadingChannel = form.gray() ? 0 : leading;
        picture = leading == input.channels() / 2
                ? input
                : form.gray()
                        ? Colour.gray(input)
                        : input.withPlanes(input.plane(1), input.plane(leading), input.plane(2 - leading));
        subject = request.mask.isNone() ? null : new PaintedSubject(request.mask);
        finder = new OverlayFinder(picture);
        suspected = finder.unmarked().under(subject == null ? Mask.NONE : subject.core());
        // Compression and a tone curve both undo the proportion between light and noise.
        boolean mayCount = mayBeCounts
                && request.weighted
                && !form.isLight()
                && input.compression().isNone();
        counts = mayCount ? new PhotonCounts(suspected.wedge().cleared(picture), area(), workers) : null;
        poisson = counts == null ? null : counts.photons().orElse(null);
        saturated = saturatedShare(picture.plane(picture.channels() / 2));
    }

    private static int leadingChannel(Picture input) {
        Picture sample =
                input.sample(input.bounds(), Math.max(1, Math.min(input.width(), input.height()) / CONTRAST_SAMPLES));
        int green = input.channels() / 2;
        return IntStream.range(0, input.channels())
                .boxed()
                .max(Comparator.comparingDouble(c -> Planes.deviation(sample.plane(c))))
                .filter(c ->
                        Planes.deviation(sample.plane(c)) > MOST_OVER_GREEN * Planes.deviation(sample.plane(green)))
                .orElse(green);
    }

    private static double saturatedShare(float[] plane) {
        int count = 0;
        for (float value : plane) {
            count += value > CLIPPED ? 1 : 0;
        }
        return (double) count / plane.length;
    }

    /** The input, with its leading channel in the place of green, which is what all the analysis reads or weighs most. */
    public Picture picture() {
        return picture;
    }

    /** Has the marks at some pixels left out of the search. */
    public void suspect(BiPredicate<Integer, Integer> where) {
        int width = picture.width();
        suspected = finder.suspected(at -> where.test(at % width, at / width)).under(suspected.mask());
    }

    /** That of the picture made so many times smaller, which takes as much of its noise away. It has photon counts only if this has. */
    public Observation shrunk(int factor) {
        Compression lost = input.compression();
        Picture small = Planes.binned(Holes.opaque(input), factor)
                .withCompression(new Compression(lost.brightnessNoise() / factor, lost.colourNoise() / factor));
        Mask mask = request.mask.isNone() ? Mask.NONE : Mask.of(Planes.binned(request.mask.picture(), factor));
        Mask kept = mask.isNone() || mask.covered().isPresent() ? mask : Mask.NONE;
        return new Observation(
                small, new Request(request.gray, request.encoding, request.weighted, kept), poisson != null, workers);
    }

    /** The pixels of a part that lie in a border, or outside the core of a mask, in that part's own order. */
    public BitSet ignored(Region part) {
        return suspected.border(part);
    }

    /** The part inside any border, and around what a mask covers. */
    public Region area() {
        return suspected.inside();
    }

    /** Those in which the blur may have acted, stored values first. Values that are light already leave no choice. */
    public List<Encoding> encodings() {
        boolean open = !form.isLight() && request.weighted && poisson == null && form.curve() != ToneCurve.LINEAR;
        return open ? List.of(Encoding.STORED, Encoding.LIGHT) : List.of(form.encoding());
    }

    public boolean isStarField() {
        return poisson != null && poisson.sky();
    }

    /**
     * The PSF of the stars, beads or lamps; empty if there are none.
     *
     * @param region null for anywhere
     * @param point that of one star; null for all
     */
    public Optional<Psf> stars(@Nullable Region region, @Nullable Region point) {
        return (counts != null && region == null
                        ? counts
                        : new PhotonCounts(
                                suspected.wedge().cleared(form.enter(picture)),
                                region == null ? area() : region,
                                workers))
                .psf(point);
    }

    /** A part with its lamps and overlays filled in. The rim of a clipped lamp is sharp whatever the blur, and would decide everything. */
    public Picture inpainted(Region part) {
        Picture shown = form.shown(picture.crop(part));
        BitSet ignored = Holes.transparent(shown);
        ignored.or(Lamps.in(Holes.opaque(shown)));
        ignored.or(suspected.border(part));
        ignored.or(suspected.marks(part));
        return Holes.filled(shown, ignored);
    }

    public Picture withLamps(Region part) {
        Picture shown = form.shown(Holes.opaque(picture.crop(part)));
        return subject == null ? shown : Holes.filled(shown, suspected.border(part));
    }

    /** Measures the noise and the scene, and settles the overlays, as they are if this is the blur. */
    public ImagingModel model(Psf psf, @Nullable BlurField field, Encoding encoding) {
        Blur blur = Blur.of(psf, field, picture.bounds());
        Overlays certain =
                isStarField() ? withoutSky() : finder.unexplainedBy(blur).under(suspected.mask());
        ImagingModel model = model(blur.withColours(field == null ? colours(psf) : List.of()), encoding, certain);
        return subject == null
                ? model
                : model.withOverlays(certain.under(subject.explainedBy(psf.kernel(), picture, workers)));
    }

    /** The same with the overlays that are suspected, which is quicker, and the same for every blur. */
    public ImagingModel modelOnTrial(Psf psf, @Nullable BlurField field, Encoding encoding) {
        return model(Blur.of(psf, field, picture.bounds()), encoding, isStarField() ? withoutSky() : suspected);
    }

    /** To the tests for overlays, an empty sky is a border and a narrow star is a mark. */
    private Overlays withoutSky() {
        return suspected.unmarked().around(suspected.wedge());
    }

    private ImagingModel model(Blur blur, Encoding encoding, Overlays overlays) {
        BlurField field = blur.field();
        Statistics measured = Statistics.of(cleanestTiles(blur.psf(), overlays), blur.psf(), workers);
        if (field != null) {
            measured = measured.withMediansOf(zones(field), field instanceof Depth ? Depth.MODEL_ERROR : 0);
        }
        double sigma = poisson == null ? measured.noise() : poisson.usual();
        double scale = isStarField() ? FAINT_STAR * sigma : measured.scale();
        return new ImagingModel(
                blur,
                form.in(encoding),
                new NoiseModel(field == null ? sigma : measured.noise(), poisson),
                new SceneStatistics(
                        isStarField() ? SceneStatistics.USUAL_DETAIL * scale : measured.detail(),
                        scale,
                        measured.white(),
                        saturated,
                        form.gray() ? 1 : picture.channels(),
                        leadingChannel),
                picture.compression(),
                overlays,
                true);
    }

    /** A lens focuses each colour differently. Where the PSF is that of the picture's own stars, each channel is given its own. */
    private List<Kernel> colours(Psf psf) {
        if (counts == null
                || !isStarField()
                || form.gray()
                || input.channels() == 1
                || PsfKind.of(psf).hasFormula()) {
            return List.of();
        }
        double[] place = PsfKind.of(psf) == PsfKind.POINTS ? PsfKind.numbersIn(psf.spec()) : new double[0];
        List<Kernel> own;
        try {
            own = counts.kernels(
                    place.length == 2 ? new Region((int) place[0], (int) place[1], 1, 1) : null,
                    suspected.wedge().cleared(input));
        } catch (IllegalArgumentException noStarThere) { // The taps are another picture's.
            return List.of();
        }
        return own.contains(psf.kernel()) ? own : List.of();
    }

    /** At least half of the tiles: those with the least filled in. A filling is not blurred as the rest is, and reads as noise. */
    private List<Picture> cleanestTiles(Psf psf, Overlays overlays) {
        record Tile(Picture pixels, int filled) {}
        List<Tile> tiles = new ArrayList<>();
        for (Region part : Statistics.tiles(area(), psf, 1)) {
            InpaintedInput tile = InpaintedInput.of(picture, part, overlays, form);
            BitSet holes = Lamps.in(tile.picture());
            Picture pixels = Holes.filled(tile.picture(), holes);
            holes.or(tile.ignored());
            tiles.add(new Tile(pixels, holes.cardinality()));
        }
        int[] filled = tiles.stream().mapToInt(Tile::filled).sorted().toArray();
        return tiles.stream()
                .filter(tile -> tile.filled <= filled[filled.length / 2])
                .map(Tile::pixels)
                .toList();
    }

    /** Each of nine zones is measured with its own kernel. */
    private List<Statistics> zones(BlurField field) {
        TileGrid zones = new TileGrid(area(), 3, 3);
        Statistics[] local = new Statistics[zones.count()];
        workers.forEach(local.length, i -> {
            Region zone = zones.part(i);
            Psf own = field.within(zone, picture.bounds()).atMiddle();
            local[i] = Statistics.of(
                    Statistics.tiles(zone, own, local.length).stream()
                            .map(this::inpainted)
                            .toList(),
                    own,
                    Workers.of(1));
        });
        return List.of(local);
    }
}

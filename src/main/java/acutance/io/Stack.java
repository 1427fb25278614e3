package acutance.io;

import acutance.codec.Header;
import acutance.codec.Resolution;
import acutance.codec.Scale;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Voxel;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that is restored in parts: the planes of a TIFF stack or a FITS cube, and the four sites of each Bayer mosaic. They are read
 * one at a time, and those of one channel are brought to one scale.
 */
public final class Stack {
    private final Slices slices;
    private final Header header;
    private final int sites;
    private final @Nullable Resolution resolution;

    /** The frames of each channel and time point, in order through focus. */
    private final Map<Header.Place, List<Integer>> volumes;

    private final BitSet blank = new BitSet();
    private final Map<Integer, ValueRange> ranges = new HashMap<>();
    private final Map<Integer, Integer> busiest = new HashMap<>();

    /** Whether a picture is one plane of a stack, or a mosaic. */
    public static boolean isPartOfOne(PictureFile picture) {
        Header header = picture.tags().header();
        return (header != null && header.planes() > 1) || isMosaic(picture);
    }

    public static boolean isMosaic(PictureFile picture) {
        return StoredPicture.isMosaic(picture.picture(), picture.tags());
    }

    /** Whether an export of this name is made of several parts, and not only of the picture that was read. */
    public static boolean isWrittenInParts(PictureFile picture, Path output) throws IOException {
        Header header = picture.tags().header();
        return header != null && isPartOfOne(picture) && (isMosaic(picture) || holdsAll(header, output));
    }

    private static boolean holdsAll(Header header, Path output) throws IOException {
        OutputFormat format = OutputFormat.of(output);
        return format == OutputFormat.TIFF || (format == OutputFormat.FITS && header.kind() == Header.Kind.FITS);
    }

    /**
     * Reads every plane once, to learn each channel's range.
     *
     * @param picture as it was read from the file, and {@link #isPartOfOne}
     */
    public Stack(Path file, PictureFile picture, Workers workers) throws IOException {
        header = Objects.requireNonNull(picture.tags().header());
        slices = Slices.of(file, SizeLimit.PICTURE);
        sites = isMosaic(picture) ? BayerSites.COUNT : 1;
        resolution = picture.tags().resolution();
        volumes = IntStream.range(0, slices.count())
                .boxed()
                .sorted(Comparator.comparingInt(frame -> header.placeOf(frame).z()))
                .collect(Collectors.groupingBy(frame -> volumeOf(header.placeOf(frame))));
        Map<Integer, ValueRange> blankRanges = new HashMap<>();
        Map<Integer, Double> contrasts = new HashMap<>();
        for (int frame = 0; frame < slices.count(); frame++) {
            workers.checkCancelled();
            StoredPicture plane = slices.read(frame);
            Scale scale = plane.scale();
            if (!plane.picture().bounds().equals(picture.picture().bounds())
                    || plane.picture().channels() != picture.picture().channels()
                    || plane.depth() != picture.depth()
                    || (scale != null) != picture.needsTiff()) {
                throw new FileProblem(file, "the stack's planes differ in size or depth; split it first");
            }
            int channel = header.channelOf(frame);
            ValueRange range = ValueRange.of(plane);
            blank.set(frame, range.isFlat() && sites == 1);
            // A blank plane of zeros would squeeze faint planes on a pedestal into a sliver of the box.
            (blank.get(frame) ? blankRanges : ranges).merge(channel, range, ValueRange::with);
            for (int site = 0; site < sites; site++) {
                double contrast = range.isFlat()
                        ? 0
                        : Planes.deviation(
                                        Colour.gray(part(plane.picture(), site)).plane(0))
                                * (scale == null ? 1 : Math.abs(scale.white() - scale.black()));
                if (contrast > contrasts.getOrDefault(channel, -1.0)) {
                    contrasts.put(channel, contrast);
                    busiest.put(channel, frame * sites + site);
                }
            }
        }
        blankRanges.forEach(ranges::putIfAbsent);
    }

    private Picture part(Picture frame, int site) {
        return isMosaic() ? BayerSites.site(frame, site) : frame;
    }

    /** Four for each mosaic. */
    public int planes() {
        return slices.count() * sites;
    }

    /** Whether the planes are the sites of mosaics, and so have half their size. */
    public boolean isMosaic() {
        return sites > 1;
    }

    /** Whether the planes are a cube's wavelengths, each with a noise of its own. */
    public boolean isSpectral() {
        return header.isSpectral() && slices.count() > 1;
    }

    /** The plane that stands for the file, where only one can be shown or written. */
    public int ownPlane() {
        return header.ownPlane() * sites;
    }

    /** A mosaic's sites count as one channel: were they sharpened unequally, stars would get coloured rims. */
    public int channelOf(int plane) {
        return header.channelOf(plane / sites);
    }

    public Header.Place placeOf(int plane) {
        return header.placeOf(plane / sites);
    }

    private static Header.Place volumeOf(Header.Place place) {
        return new Header.Place(place.channel(), 0, place.time());
    }

    /** The planes of a plane's own channel and time point, in order through focus. */
    public List<Integer> throughFocus(int plane) {
        return isMosaic() ? List.of(plane) : Objects.requireNonNull(volumes.get(volumeOf(placeOf(plane))));
    }

    /** The plane at a place, or the nearest of that channel: the series of one file need not be alike. */
    public int planeAt(Header.Place place) {
        List<Integer> frames = volumes.entrySet().stream()
                .min(Comparator.comparingLong(volume ->
                        (long) slices.count() * Math.abs(volume.getKey().channel() - place.channel())
                                + Math.abs(volume.getKey().time() - place.time())))
                .orElseThrow()
                .getValue();
        return sites * frames.get(Math.min(place.z(), frames.size() - 1));
    }

    public int channels() {
        return 1
                + volumes.keySet().stream()
                        .mapToInt(Header.Place::channel)
                        .max()
                        .orElseThrow();
    }

    public int timePoints() {
        return 1 + volumes.keySet().stream().mapToInt(Header.Place::time).max().orElseThrow();
    }

    public Voxel voxel(int plane) {
        return header.voxel(plane / sites, resolution);
    }

    /** Whether a plane holds one number throughout. */
    public boolean isBlank(int plane) {
        return blank.get(plane / sites);
    }

    /** A channel's plane with the most contrast, which is the likeliest to be in focus. */
    public int busiestPlane(int channel) {
        return Objects.requireNonNull(busiest.get(channel));
    }

    /** A plane on its channel's scale. */
    public PictureFile plane(int index) throws IOException {
        return site(frame(index / sites), index % sites);
    }

    private PictureFile site(PictureFile frame, int site) {
        return frame.withPicture(part(frame.picture(), site));
    }

    private synchronized StoredPicture read(int frame) throws IOException {
        StoredPicture plane = slices.read(frame);
        return ToneCurves.applied(plane.withTags(plane.tags().withHeader(header)));
    }

    private PictureFile frame(int index) throws IOException {
        StoredPicture plane = read(index);
        Scale own = plane.scale();
        if (own == null) {
            return new PictureFile(plane);
        }
        ValueRange range = ranges.getOrDefault(header.channelOf(index), ValueRange.EMPTY);
        Scale common = Scale.covering(own.kind(), plane.depth(), range.least(), range.greatest(), false)
                .withBlanks(own.blanks(), own.noData());
        Picture picture = plane.picture().mapPlanes(values -> {
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.max(0, Math.min(1, common.toBox(own.fromBox(values[i]))));
            }
            return values;
        });
        return new PictureFile(new StoredPicture(picture, plane.depth(), plane.tags(), common, plane.notes()));
    }

    /** Makes what is to be written. */
    public interface Source {
        /** A plane that has something in it. */
        Picture restored(int index, Picture plane) throws IOException;

        /** A whole page or mosaic, from what was read and its restored planes. */
        PictureFile finished(PictureFile input, Picture restored) throws IOException;

        /** Whether {@link #finished} keeps the file's own numbers, and does not round them to another depth. */
        boolean keepsNumbers(PictureFile input);
    }

    /** The pages or mosaics that a file of this name is given. */
    public int framesIn(Path output) throws IOException {
        return holdsAll(header, output) ? slices.count() : 1;
    }

    /** Writes it with its axes and calibration. An earlier file is replaced only by a complete new one. */
    public void write(Path file, boolean replace, Source source, Workers workers) throws IOException {
        PictureFile.write(framesIn(file), index -> made(index, source), file, replace, workers);
    }

    private PictureFile made(int index, Source source) throws IOException {
        PictureFile frame = frame(index);
        if (blank.get(index)) {
            // Its one number may lie outside the channel's scale.
            PictureFile exact = source.keepsNumbers(frame) ? new PictureFile(read(index)) : frame;
            return source.finished(exact, exact.picture());
        }
        List<Picture> restored = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            restored.add(source.restored(index * sites + site, site(frame, site).picture()));
        }
        return source.finished(frame, isMosaic() ? BayerSites.joined(restored, frame.picture()) : restored.get(0));
    }
}

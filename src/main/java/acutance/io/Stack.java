package acutance.io;

import acutance.codec.Header;
import acutance.codec.Scale;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.tiff.TiffWriter;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An ImageJ or OME stack. Its planes are read one at a time, and those of one channel are brought to one scale. */
public final class Stack {
    private final Slices slices;
    private final Header header;
    private final Map<Integer, Scale> scales = new HashMap<>();
    private final Map<Integer, Integer> busiest = new TreeMap<>();

    /** Whether a picture is one plane of such a stack. */
    public static boolean isPartOfOne(PictureFile picture) {
        Header header = picture.tags().header();
        return header != null && header.kind() != Header.Kind.FITS && header.planes() > 1;
    }

    /**
     * Reads every plane once, to learn each channel's range.
     *
     * @param picture as it was read from the file, and {@link #isPartOfOne}
     */
    public Stack(Path file, PictureFile picture, Workers workers) throws IOException {
        header = Objects.requireNonNull(picture.tags().header());
        slices = Slices.of(file, SizeLimit.PICTURE);
        Map<Integer, Double> contrasts = new HashMap<>();
        for (int index = 0; index < planes(); index++) {
            workers.checkCancelled();
            StoredPicture plane = slices.read(index);
            if (!plane.picture().bounds().equals(picture.picture().bounds()) || plane.depth() != picture.depth()) {
                throw new FileProblem(file, "the stack's planes differ in size or depth; split it first");
            }
            int channel = channelOf(index);
            Scale scale = plane.scale();
            if (scale != null) {
                scales.merge(channel, scale, Scale::union);
            }
            double contrast = Planes.deviation(Colour.gray(plane.picture()).plane(0))
                    * (scale == null ? 1 : Math.abs(scale.white() - scale.black()));
            if (contrast > contrasts.getOrDefault(channel, -1.0)) {
                contrasts.put(channel, contrast);
                busiest.put(channel, index);
            }
        }
    }

    public int planes() {
        return slices.count();
    }

    public int channelOf(int plane) {
        return header.channelOf(plane);
    }

    /** A channel's plane with the most contrast, which is the likeliest to be in focus. */
    public int busiestPlane(int channel) {
        return Objects.requireNonNull(busiest.get(channel));
    }

    public synchronized PictureFile plane(int index) throws IOException {
        StoredPicture plane = slices.read(index);
        Scale own = plane.scale();
        Scale common = scales.get(channelOf(index));
        Picture picture = own == null || common == null
                ? plane.picture()
                : plane.picture().mapPlanes(values -> {
                    for (int i = 0; i < values.length; i++) {
                        values[i] = common.toBox(own.fromBox(values[i]));
                    }
                    return values;
                });
        return new PictureFile(ToneCurves.applied(
                new StoredPicture(picture, plane.depth(), plane.tags().withHeader(header), common, plane.notes())));
    }

    /** Makes a plane when it is to be written. */
    public interface Source {
        PictureFile plane(int index) throws IOException;
    }

    /** Whether a file of this name can hold a stack. */
    public static boolean fits(Path output) throws IOException {
        return OutputFormat.of(output) == OutputFormat.TIFF;
    }

    /** Writes a TIFF with this stack's axes and calibration. An earlier file is replaced only by a complete new one. */
    public void write(Path file, boolean replace, Source source, Workers workers) throws IOException {
        OutputFile.write(file, replace, out -> {
            TiffWriter.write(planes(), index -> source.plane(index).exported(), out, workers);
            workers.checkCancelled();
        });
    }
}

package acutance.ui.model;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.Sample;
import acutance.io.ScreenColours;
import acutance.io.ShownRange;
import acutance.io.Stack;
import acutance.io.Stretch;
import acutance.job.FileJob;
import acutance.job.SiteSettings;
import acutance.job.StackJob;
import acutance.job.StackPlans;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.SearchProgress;
import acutance.volume.VolumeSolve;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The open picture.
 *
 * @param path null for one that was pasted or simulated
 * @param original the sharp picture, where it is known
 * @param trueBlur the blur, where it is known
 * @param range the values to show from black to white, such as the first 12 bits of 16
 * @param stack null unless it is a plane of one
 * @param mosaic the Bayer frame of which it is a site, if any
 */
public record Document(
        String name,
        @Nullable Path path,
        PictureFile file,
        @Nullable Picture original,
        @Nullable Psf trueBlur,
        ShownRange range,
        ScreenColours colours,
        @Nullable StackPlans stack,
        int plane,
        @Nullable Picture mosaic) {
    public static Document read(Path path) throws IOException {
        PictureFile file = PictureFile.read(path);
        Document alone = of(String.valueOf(path.getFileName()), path.toAbsolutePath(), file);
        if (!Stack.isPartOfOne(file)) {
            return alone;
        }
        Stack stack = new Stack(path, file, Workers.of(1));
        int own = stack.ownPlane();
        int first = stack.throughFocus(own).size() > 1 ? stack.busiestPlane(stack.channelOf(own)) : own;
        return alone.at(new StackPlans(stack), first, Stack.isMosaic(file) ? file.picture() : null);
    }

    /** Another plane of the same stack. */
    public Document atPlane(int index) throws IOException {
        return at(Objects.requireNonNull(stack), index, mosaic);
    }

    private Document at(StackPlans plans, int index, @Nullable Picture frame) throws IOException {
        PictureFile other = plans.stack().plane(index);
        ScreenColours shown = Objects.requireNonNull(other.tags().header())
                .colourOf(plans.stack().channelOf(index))
                .map(ScreenColours::of)
                .orElseGet(() -> ScreenColours.of(other));
        return new Document(name, path, other, null, null, other.shownRange(), shown, plans, index, frame);
    }

    /** A plane of a stack gets the plan that the export of the whole stack gives it. */
    Plan plan(
            RestoreSettings settings,
            Restorer restorer,
            Consumer<SearchProgress> listener,
            @Nullable Consumer<Plan> early) {
        try {
            return stack == null
                    ? StackPlans.alone(file, settings, restorer, listener, early)
                    : stack.of(plane, settings, restorer, listener);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static Document read(Sample sample) throws IOException {
        Document blurred = read(sample.blurred());
        Path original = sample.original();
        return original == null ? blurred : blurred.withOriginal(original, sample.psf());
    }

    public static Document of(String name, @Nullable Path path, PictureFile file) {
        return new Document(name, path, file, null, null, file.shownRange(), ScreenColours.of(file), null, 0, null);
    }

    /** Whether it comes from an instrument, as far as its file tells. */
    public boolean isScientific() {
        return stack != null || file.tags().header() != null || file.needsTiff() || !range.equals(ShownRange.FULL);
    }

    /** Whether it is a plane of a stack through focus. */
    public boolean hasDepth() {
        return stack != null && stack.stack().throughFocus(plane).size() > 1;
    }

    /** In 3-D a result is many times brighter than its data, and would be all white. It is shown so many times dimmer: half as many. */
    public double dimming(RestoreSettings settings) {
        return stack == null
                ? 1
                : stack.volumes().solves(plane, settings).stream()
                        .mapToDouble(VolumeSolve::brightening)
                        .map(times -> Math.max(1, times / 2))
                        .max()
                        .orElse(1);
    }

    /** How it is shown at first. */
    public Stretch usualStretch() {
        return isScientific() ? Stretch.of(stack == null ? picture() : brightestPlane()) : Stretch.NONE;
    }

    private Picture brightestPlane() {
        Stack planes = Objects.requireNonNull(stack).stack();
        try {
            return planes.plane(planes.busiestPlane(planes.channelOf(plane))).picture();
        } catch (IOException unreadable) {
            return picture();
        }
    }

    /** Some of its values, or its result's, as they are shown. */
    public Picture onScreen(Picture values, Stretch stretch) {
        return colours.applied(stretch.applied(values));
    }

    public Picture picture() {
        return file.picture();
    }

    /** The window's settings as a file, a command or a batch takes them: in the sensor's pixels, where a Bayer site is shown. */
    public RestoreSettings forFile(RestoreSettings shown) {
        return mosaic == null ? shown : SiteSettings.onSensor(shown, mosaic);
    }

    /** The reverse of {@link #forFile}. */
    public RestoreSettings forWindow(RestoreSettings saved) {
        return mosaic == null ? saved : SiteSettings.of(saved, mosaic);
    }

    /** Whether an export of this name restores all the planes, and so cannot be made from the result on screen. */
    public boolean isExportedInParts(Path output) {
        try {
            return stack != null && Stack.isWrittenInParts(file, output);
        } catch (IOException noFormat) {
            // The write refuses the name.
            return false;
        }
    }

    /** Restores and writes all the planes, with the plans that their previews have. Gives the notes. */
    public List<String> exportInParts(Path output, RestoreSettings settings, Workers workers, FileJob.Listener listener)
            throws IOException {
        return new StackJob(Objects.requireNonNull(stack).stack(), settings, null, workers, listener)
                .run(output, true)
                .notes();
    }

    /** The name of its export, which keeps the ending by which a TIFF is known for OME. */
    public String outputName(String extension) {
        boolean ome = extension.equals("tif") && name.matches("(?is).+\\.ome\\.tiff?");
        return stem().replaceFirst("-blurred$", "") + (ome ? "-sharp.ome." : "-sharp.") + extension;
    }

    /** The name without its extension. */
    public String stem() {
        return name.replaceFirst("(?i)(?<=.)(\\.ome)?\\.\\w{1,5}$", "");
    }

    /** With the sharp picture in this file as its original. */
    public Document withOriginal(Path sharp, @Nullable Psf blur) throws IOException {
        return withOriginal(PictureFile.read(sharp).pictureOnScaleOf(file), blur);
    }

    public Document withOriginal(Picture sharp, @Nullable Psf blur) {
        Picture picture = picture();
        if (!sharp.bounds().equals(picture.bounds())) {
            throw new IllegalArgumentException("the original is " + sharp.width() + " × " + sharp.height() + " but "
                    + name + " is " + picture.width() + " × " + picture.height() + "; choose one of the same size");
        }
        return new Document(name, path, file, sharp, blur, range, colours, stack, plane, mosaic);
    }
}

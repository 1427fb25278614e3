package acutance.ui.model;

import acutance.blur.PsfKind;
import acutance.image.FileFormat;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.OutputFile;
import acutance.io.Stretch;
import acutance.job.BatchOutputs;
import acutance.job.FileJob;
import acutance.job.NoBlurMessage;
import acutance.job.StackPlans;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.text.FileNames;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Many files, one set of settings. A file that fails is reported, and the rest go on. */
public final class Batch {
    public static final int CROP_WIDTH = 150;
    public static final int CROP_HEIGHT = 100;

    /** Beside the results. */
    private static final String REJECTED = "rejected";

    private final Background background;
    private final ObservableList<Item> items = FXCollections.observableArrayList();
    private final ObservableList<Item> readOnly = FXCollections.unmodifiableObservableList(items);
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final AtomicBoolean cancelled = new AtomicBoolean();

    public enum State {
        WAITING,
        WORKING,
        DONE,

        /** Its result was moved aside by the user. */
        REJECTED,
        /** Written as it came, since no blur was found. */
        UNCHANGED,
        SKIPPED,
        FAILED
    }

    /** One file, with a remark for the user on what became of it. */
    public record Item(
            Path input,
            State state,
            String remark,
            @Nullable Made made) {
        Item(Path input, State state, String remark) {
            this(input, state, remark, null);
        }
    }

    /**
     * What is kept of a result, to review it by.
     *
     * @param settings with the blur that was found written out
     * @param before the part with the most detail, in the screen's colours
     */
    public record Made(Path output, RestoreSettings settings, Picture before, Picture after) {}

    public Batch(Background background) {
        this.background = background;
    }

    public ObservableList<Item> items() {
        return readOnly;
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** From 0 to 1, over all the files. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** Files that are listed already are left out. The list is fixed while the batch runs. */
    public void add(List<Path> files) {
        for (Path file : files) {
            if (!running.get() && items.stream().noneMatch(item -> item.input().equals(file))) {
                items.add(waiting(file));
            }
        }
    }

    public void remove(List<Item> unwanted) {
        if (!running.get()) {
            items.removeAll(List.copyOf(unwanted));
        }
    }

    /** Unless {@code replace} is set, a file whose output exists is skipped. */
    public void start(RestoreSettings settings, Path folder, boolean replace) {
        if (running.get() || items.isEmpty()) {
            return;
        }
        items.replaceAll(item -> waiting(item.input()));
        List<Path> inputs = items.stream().map(Item::input).toList();
        cancelled.set(false);
        progress.set(0);
        running.set(true);
        background.run(
                () -> new Job(
                        inputs,
                        BatchOutputs.name(inputs, folder, settings.get(Option.FORMAT)),
                        BatchOutputs.name(inputs, folder, FileFormat.SAME),
                        settings,
                        replace),
                job -> next(job, 0),
                failure -> {
                    String reason = Notices.describe(failure);
                    items.replaceAll(item -> new Item(item.input(), State.FAILED, reason));
                    running.set(false);
                });
    }

    /** Ends the batch. The file in hand is not written. */
    public void cancel() {
        cancelled.set(true);
    }

    /** Moves a result into a folder of rejected ones, or back. No file is written over. */
    public void setRejected(Item item, boolean rejected, Consumer<Throwable> failed) {
        Made made = item.made();
        if (made == null || item.state() != (rejected ? State.DONE : State.REJECTED)) {
            return;
        }
        Path aside =
                made.output().resolveSibling(REJECTED).resolve(made.output().getFileName());
        background.run(
                () -> {
                    OutputFile.createFolder(made.output().resolveSibling(REJECTED));
                    if (Files.exists(rejected ? aside : made.output())) {
                        throw new FileProblem(
                                rejected ? aside : made.output(),
                                "a file of that name is there already; move it away first");
                    }
                    return rejected ? Files.move(made.output(), aside) : Files.move(aside, made.output());
                },
                moved -> items.replaceAll(each -> each.equals(item)
                        ? new Item(item.input(), rejected ? State.REJECTED : State.DONE, item.remark(), made)
                        : each),
                failed);
    }

    /** @param copies the outputs' names in the inputs' own formats */
    private record Job(
            List<Path> inputs, List<Path> outputs, List<Path> copies, RestoreSettings settings, boolean replace) {}

    private void next(Job job, int index) {
        progress.set((double) index / items.size());
        if (index == items.size() || cancelled.get()) {
            running.set(false);
            return;
        }
        Path input = job.inputs().get(index);
        items.set(index, new Item(input, State.WORKING, "Deblurring…"));
        background.run(
                () -> restore(job, index),
                item -> {
                    items.set(index, item);
                    next(job, index + 1);
                },
                failure -> {
                    boolean stopped = failure instanceof CancellationException;
                    String reason = stopped ? "" : Notices.describe(failure).replace(input + ": ", "");
                    items.set(index, stopped ? waiting(input) : new Item(input, State.FAILED, reason));
                    next(job, stopped ? index : index + 1);
                });
    }

    private Item restore(Job job, int index) throws IOException {
        Path input = job.inputs().get(index);
        Path output = job.outputs().get(index);
        // As a PNG, a JPEG that is left unchanged would be many times its size.
        boolean jpeg = job.settings().get(Option.FORMAT) == FileFormat.AUTO
                && FileNames.extension(input).matches("jpe?g");
        Path copy = jpeg ? job.copies().get(index) : output;
        Workers workers = Workers.allCores().cancelledWhen(cancelled::get);
        int[] percent = {0};
        FileJob.Result result;
        try {
            result = new FileJob(input, output, job.replace(), null, null, null, null, jpeg ? copy : null)
                    .run(job.settings(), workers, (report, expected) -> {
                        int now = (int) Math.min(99, 100L * report.sweep() / Math.max(1, expected));
                        if (now != percent[0]) {
                            percent[0] = now;
                            background.post(() -> progress.set(
                                    (index + now / 100.0) / job.inputs().size()));
                        }
                    });
        } catch (OutputFile.Exists taken) {
            return new Item(input, State.SKIPPED, "Its result is there already; tick Replace to write over it");
        }
        Plan plan = result.plan();
        if (NoBlurMessage.isUnchanged(plan)) {
            return new Item(
                    input,
                    State.UNCHANGED,
                    "Not deblurred: " + NoBlurMessage.reason(plan).orElseThrow() + ". Copied to " + copy.getFileName(),
                    made(input, copy, result));
        }
        String sure = plan.estimate().isEmpty()
                ? ""
                : NoBlurMessage.of(plan).isEmpty()
                        ? Math.min(99, Math.round(100 * plan.confidence().orElseThrow())) + "% confident. "
                        : "Uncertain. ";
        String notes = Stream.concat(NoBlurMessage.of(plan).stream(), result.notes().stream())
                .map(note -> "; " + note)
                .collect(Collectors.joining());
        return new Item(
                input,
                State.DONE,
                sure + PsfKind.of(plan.psf()).describe(plan.psf()) + ". Saved as " + output.getFileName() + notes,
                made(input, output, result));
    }

    /** Of a stack, the result holds only the last plane, so that is the one to set beside it. */
    private static Made made(Path input, Path output, FileJob.Result result) throws IOException {
        Document first = Document.read(input);
        StackPlans stack = first.stack();
        Document open = stack != null && first.isExportedInParts(output)
                ? first.atPlane(stack.stack().planes() - 1)
                : first;
        Picture before = Objects.requireNonNullElse(open.mosaic(), open.picture());
        Region part = Planes.busiest(
                before, before.bounds(), Math.min(CROP_WIDTH, before.width()), Math.min(CROP_HEIGHT, before.height()));
        Stretch stretch = open.usualStretch();
        return new Made(
                output,
                result.plan().settingsAsFound(),
                open.onScreen(before.crop(part), stretch),
                open.onScreen(result.picture().crop(part), stretch));
    }

    private static Item waiting(Path file) {
        return new Item(file, State.WAITING, "Waiting");
    }
}

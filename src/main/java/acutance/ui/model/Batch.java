package acutance.ui.model;

import acutance.io.OutputFile;
import acutance.job.BatchOutputs;
import acutance.job.FileJob;
import acutance.job.NoBlurMessage;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Many files, one set of settings. A file that fails is reported, and the rest go on. */
public final class Batch {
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
        /** Written as it came, since no blur was found. */
        UNCHANGED,
        SKIPPED,
        FAILED
    }

    /** One file, with a remark for the user on what became of it. */
    public record Item(Path input, State state, String remark) {}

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
                () -> BatchOutputs.name(inputs, folder, settings.get(Option.FORMAT)),
                outputs -> next(new Job(inputs, outputs, settings, replace), 0),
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

    private record Job(List<Path> inputs, List<Path> outputs, RestoreSettings settings, boolean replace) {}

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
        Workers workers = Workers.allCores().cancelledWhen(cancelled::get);
        int[] percent = {0};
        FileJob.Result result;
        try {
            result = new FileJob(input, output, job.replace()).run(job.settings(), workers, (report, expected) -> {
                int now = (int) Math.min(99, 100L * report.sweep() / Math.max(1, expected));
                if (now != percent[0]) {
                    percent[0] = now;
                    background.post(() ->
                            progress.set((index + now / 100.0) / job.inputs().size()));
                }
            });
        } catch (OutputFile.Exists taken) {
            return new Item(
                    input, State.SKIPPED, output.getFileName() + " is there already; tick Replace to write over it");
        }
        if (NoBlurMessage.isUnchanged(result.plan())) {
            return new Item(
                    input,
                    State.UNCHANGED,
                    "Not deblurred: " + NoBlurMessage.reason(result.plan()).orElseThrow()
                            + ". Open it and choose a kind of blur. Copied to " + output.getFileName());
        }
        String noBlur = NoBlurMessage.of(result.plan()).map(text -> "; " + text).orElse("");
        String notes = result.notes().isEmpty() ? "" : " (" + String.join("; ", result.notes()) + ")";
        return new Item(input, State.DONE, "Saved as " + output.getFileName() + noBlur + notes);
    }

    private static Item waiting(Path file) {
        return new Item(file, State.WAITING, "Waiting");
    }
}

package acutance.ui.model;

import acutance.io.BatchOutputs;
import acutance.io.Doubt;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.solver.Stop;
import java.io.IOException;
import java.nio.file.Files;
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
                () -> BatchOutputs.name(inputs, folder),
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
        if (!job.replace() && Files.exists(output)) {
            return new Item(
                    input, State.SKIPPED, output.getFileName() + " is there already; tick Replace to write over it");
        }
        OutputFile.check(output, true);
        Workers workers = Workers.allCores().cancelledWhen(cancelled::get);
        Restorer restorer = new Restorer(workers);
        PictureFile file = PictureFile.read(input);
        Plan plan = restorer.plan(file.picture(), job.settings());
        Restoration restoration = restorer.start(file.picture(), plan, null);
        int[] percent = {0};
        Stop stop = restoration.run(sweep -> {
            int now = (int) Math.min(99, 100L * sweep.report().sweep() / Math.max(1, plan.expectedSweeps()));
            if (now != percent[0]) {
                percent[0] = now;
                background.post(
                        () -> progress.set((index + now / 100.0) / job.inputs().size()));
            }
        });
        workers.checkCancelled();
        if (stop == Stop.DIVERGED) {
            return new Item(input, State.FAILED, "The solve diverged; check the blur and the solver's settings");
        }
        file.withPicture(restoration.picture()).withSettings(job.settings()).write(output, workers);
        String doubt = Doubt.of(plan).map(text -> "; " + text).orElse("");
        String notes = file.notes().isEmpty() ? "" : " (" + String.join("; ", file.notes()) + ")";
        return new Item(input, State.DONE, "Saved as " + output.getFileName() + doubt + notes);
    }

    private static Item waiting(Path file) {
        return new Item(file, State.WAITING, "Waiting");
    }
}

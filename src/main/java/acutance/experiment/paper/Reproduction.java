package acutance.experiment.paper;

import acutance.experiment.OutputFolder;
import acutance.image.Picture;
import acutance.parallel.Workers;
import java.util.function.Consumer;

/**
 * One of the paper's experiments, set up but not yet run.
 *
 * <p>{@link #files} may be checked at any time, and written after {@link #run}.
 */
public interface Reproduction {
    /** The paper's n. */
    int PAPER_SIZE = 10_000;

    /** Section 4.1: four problems of growing condition number. */
    static Reproduction nonsingular(int size, long seed, Workers workers) {
        return new NonsingularExperiment(size, seed, workers);
    }

    /** Section 4.2: two singular problems, with and without the shifted start. */
    static Reproduction singular(int size, long seed, Workers workers) {
        return new SingularExperiment(size, seed, workers);
    }

    /** Section 4.3: a sharp picture, blurred and then restored from three starts. */
    static Reproduction picture(Picture sharp, long seed, Workers workers) {
        return new PictureExperiment(sharp, seed, workers);
    }

    /** Runs the experiment. {@code progress} hears a few words as each part begins. */
    void run(Consumer<String> progress);

    /** The findings, in Markdown. */
    String report();

    OutputFolder files();
}

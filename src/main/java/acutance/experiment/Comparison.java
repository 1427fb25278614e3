package acutance.experiment;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.restore.Restoration;
import acutance.restore.Restorer;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Several runs on one subject, in lockstep. They take their sweeps in turn, each with all the threads, so that their
 * times can be compared. Drive it from one thread; pictures may be pulled from any.
 */
public final class Comparison {
    private final Subject subject;
    private final List<OmegaChoice> choices;
    private final List<Restoration> runs;
    private int first;

    public Comparison(Restorer restorer, Subject subject, List<OmegaChoice> choices) {
        if (choices.isEmpty() || Set.copyOf(choices).size() < choices.size()) {
            throw new IllegalArgumentException("a comparison needs at least one run, and no run twice");
        }
        this.subject = subject;
        this.choices = List.copyOf(choices);
        this.runs =
                choices.stream().map(choice -> subject.start(restorer, choice)).toList();
    }

    public Subject subject() {
        return subject;
    }

    public int size() {
        return runs.size();
    }

    /** In the order of the choices. */
    public Restoration run(int index) {
        return runs.get(index);
    }

    /** One sweep of every run that has not ended. False once all have. */
    public boolean advance() {
        // Whichever goes first meets cold code and caches, so that falls to each in turn.
        for (int i = 0; i < runs.size(); i++) {
            run((first + i) % runs.size()).sweep();
        }
        first = (first + 1) % runs.size();
        return runs.stream().anyMatch(run -> run.stop().isEmpty());
    }

    /** Runs to the end, and gives {@link #measured}. */
    public List<Outcome> finish() {
        boolean going = true;
        while (going) {
            going = advance();
        }
        return measured();
    }

    /** The runs so far, without PSNR and SSIM, which cost as much as a sweep. */
    public List<Outcome> outcomes() {
        return IntStream.range(0, runs.size())
                .mapToObj(i -> new Outcome(
                        choices.get(i), i, run(i).history(), run(i).stop().orElse(null)))
                .toList();
    }

    /** The runs so far, with PSNR and SSIM if the original is known. */
    public List<Outcome> measured() {
        Picture whole = subject.truth();
        if (whole == null) {
            return outcomes();
        }
        Picture truth = whole.crop(subject.region());
        return outcomes().stream()
                .map(run -> {
                    Picture picture = run(run.colour()).picture();
                    return new Outcome(
                            run.choice(),
                            run.colour(),
                            run.history(),
                            run.stop(),
                            Quality.psnr(picture, truth),
                            Quality.ssim(picture, truth));
                })
                .toList();
    }
}

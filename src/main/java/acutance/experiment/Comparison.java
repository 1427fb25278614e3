package acutance.experiment;

import acutance.image.Picture;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Several runs on one problem, in lockstep. They take their sweeps in turn, each with all the threads, so that their
 * times can be compared. Drive it from one thread; outcomes and pictures may be pulled from any.
 */
public final class Comparison {
    private final TestProblem problem;
    private final List<Recording> runs;
    private final Figures input;
    private int first;

    public Comparison(TestProblem problem, List<OmegaChoice> choices) {
        this(problem, choices, 0);
    }

    /** @param room the bytes in which earlier sweeps' pictures are kept, to spare making them again */
    public Comparison(TestProblem problem, List<OmegaChoice> choices, long room) {
        if (choices.isEmpty() || Set.copyOf(choices).size() < choices.size()) {
            throw new IllegalArgumentException("a comparison needs at least one run, and no run twice");
        }
        this.problem = problem;
        runs = choices.stream()
                .map(choice -> new Recording(problem, choice, room / choices.size()))
                .toList();
        input = problem.startsFromInput() ? runs.get(0).start() : Figures.of(problem.input(), problem.truth());
    }

    public TestProblem problem() {
        return problem;
    }

    /** One sweep of every run that has not ended. False once all have. */
    public boolean advance() {
        boolean going = false;
        // Whichever goes first meets cold code and caches, so that falls to each in turn.
        for (int i = 0; i < runs.size(); i++) {
            going |= runs.get((first + i) % runs.size()).advance();
        }
        first = (first + 1) % runs.size();
        return going;
    }

    public List<Outcome> finish() {
        boolean going = true;
        while (going) {
            going = advance();
        }
        return outcomes();
    }

    /** The runs so far, in the order of the choices. A run's place is its colour. */
    public List<Outcome> outcomes() {
        return IntStream.range(0, runs.size())
                .mapToObj(i -> runs.get(i).outcome(i, input))
                .toList();
    }

    /** A run's picture after that sweep, or after its last. It must not be changed. */
    public Picture picture(int run, int sweep) {
        return runs.get(run).picture(sweep);
    }
}

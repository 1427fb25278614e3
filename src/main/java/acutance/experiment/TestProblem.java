package acutance.experiment;

import acutance.image.Picture;
import org.jspecify.annotations.Nullable;

/** The one problem that every run of a comparison solves. */
public interface TestProblem {
    /** The blurred picture, as far as it is solved. */
    Picture input();

    /** The sharp original of that, if it is known. */
    @Nullable
    Picture truth();

    boolean startsFromInput();

    /** Its settings in a line, to stand under a chart. */
    String caption();

    Iteration start(OmegaChoice choice);
}

package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/** A prior at work: how it sets w, μ and z from sweep to sweep, and how long it needs. */
public interface Schedule {
    /** Sets the problem up for the given sweep, counted from 1, which will use this ω. */
    void prepare(PictureProblem problem, int sweep, double omega, Workers workers);

    /** The first sweep after which a short step means that the picture is finished. */
    int firstSettledSweep();

    /** The root-mean-square step of a pixel at which the picture has stopped improving. */
    double settledStep();

    int usualSweeps();

    int sweepLimit();

    /** Memory beyond the problem's own planes, as a number of planes. */
    default int extraPlanes(int channels) {
        return 0;
    }
}

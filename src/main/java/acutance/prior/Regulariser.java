package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;
import acutance.text.Numbers;
import java.util.List;

/** One way to set w, z and μ from x. It is only a description: {@link #begin} puts it to work on one problem. */
public interface Regulariser {
    Step begin();

    /** The memory that it takes, in planes of the problem's size. */
    default int planes(int channels) {
        return 0;
    }

    /** How many pixels it looks around, beyond what the blur reaches. */
    default int reach() {
        return 0;
    }

    /** In a few words. */
    String describe();

    /** Called before each sweep of its phase, which are counted from 0. */
    interface Step {
        void apply(PictureProblem problem, int sweep, Workers workers);
    }

    /**
     * One weight on every edge. With a weight of 0 it is the paper's problem.
     *
     * @param surplus is added at first, and falls away within a few sweeps. While there is one, each channel is smoothed alone
     */
    record Tikhonov(double weight, double surplus) implements Regulariser {
        private static final double FALL = 0.3;

        @Override
        public Step begin() {
            return (problem, sweep, workers) -> {
                if (surplus > 0) {
                    problem.setEdgeWeights(surplus * Math.pow(FALL, sweep) + weight);
                } else if (sweep == 0) {
                    problem.setEdgeWeights(weight);
                    problem.tieColours();
                }
            };
        }

        @Override
        public String describe() {
            return weight + surplus == 0 ? "no regularisation" : "Tikhonov, w " + Numbers.format(weight + surplus, 3);
        }
    }

    /** z is the start. */
    record Proximal(double mu) implements Regulariser {
        @Override
        public Step begin() {
            return (problem, sweep, workers) -> {
                if (sweep == 0) {
                    problem.anchor(problem.unknowns(), mu);
                }
            };
        }

        @Override
        public int planes(int channels) {
            return 2 * channels;
        }

        @Override
        public String describe() {
            return "near its start, mu " + Numbers.format(mu, 3);
        }
    }

    /**
     * Iteratively reweighted least squares for a hyper-Laplacian prior on the gradient, as in Levin, Fergus, Durand and Freeman,
     * "Image and depth from a conventional camera with a coded aperture" (2007).
     *
     * @param continuation ε begins so many times higher, and λ with it, and both fall to their own values
     */
    record Irls(double lambda, double epsilon, double continuation) implements Regulariser {
        static final int FALLING_SWEEPS = 6;

        @Override
        public Step begin() {
            return (problem, sweep, workers) -> {
                double excess = Math.pow(continuation, Math.max(0, 1 - (double) sweep / FALLING_SWEEPS));
                problem.tieColours();
                problem.updateIrlsWeights(lambda * Math.pow(excess, 2.5), epsilon * excess);
            };
        }

        @Override
        public String describe() {
            return "IRLS, lambda " + Numbers.format(lambda, 3) + ", epsilon " + Numbers.format(epsilon, 3);
        }
    }

    /**
     * Rounds of {@link PatchRounds plug-and-play ADMM}, each of a few sweeps.
     *
     * @param alone whether it takes the place of the edges' weights
     */
    record PlugAndPlay(List<Round> rounds, int sweepsInRound, boolean alone) implements Regulariser {
        /** @param noise the level that the denoiser is told */
        record Round(double noise, double mu) {}

        @Override
        public Step begin() {
            PatchRounds admm = new PatchRounds();
            return (problem, sweep, workers) -> {
                if (sweep % sweepsInRound == 0 && sweep / sweepsInRound < rounds.size()) {
                    Round round = rounds.get(sweep / sweepsInRound);
                    if (admm.next(problem, round.noise, round.mu, workers) && alone && sweep == 0) {
                        problem.setEdgeWeights(0);
                    }
                }
            };
        }

        @Override
        public int planes(int channels) {
            return PatchRounds.planes(channels);
        }

        @Override
        public String describe() {
            return rounds.size() + " rounds of plug-and-play";
        }
    }
}

package acutance.experiment.study;

import acutance.blur.Psf;
import acutance.experiment.Curve;
import acutance.experiment.OmegaChoice;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A set-up that shows one thing, and what to look for in it. */
public enum Study {
    CONVERGENCE(
            "Convergence",
            "Every run solves the same quadratic, and stops within 0.1% of its minimum, which was found beforehand."
                    + " Count the sweeps: too small an ω creeps, too large a one overshoots, and APSOR lands near the best fixed ω without being told it."),
    NOISE(
            "Noise",
            "With no regularisation the residual only falls, but the true error falls and then rises, as the sweeps begin to fit the noise."
                    + " The ring marks each run's least error: stopping there is itself a kind of regularisation."),
    PAPER(
            "Paper",
            "The picture experiment of Miyatake and Sogabe, as printed, shows that APSOR ends with about as low a residual as the best fixed ω."
                    + " It does not show a restored picture: with this much noise and no regularisation, every run ends worse than its input.");

    private final String title;
    private final String lesson;

    Study(String title, String lesson) {
        this.title = title;
        this.lesson = lesson;
    }

    public String title() {
        return title;
    }

    /** Two sentences. */
    public String lesson() {
        return lesson;
    }

    public StudySettings settings() {
        RestoreSettings.Builder paper = RestoreSettings.PAPER.toBuilder().psf(new Psf.Gaussian(2));
        return switch (this) {
            case CONVERGENCE ->
                new StudySettings(
                        paper.noise(0.02).prior(Prior.SMOOTH).sweeps(300).build(), 128, 0.001);
            case NOISE -> new StudySettings(paper.noise(0.01).sweeps(100).build(), 256, 0);
            case PAPER -> new StudySettings(paper.noise(0.1).build(), 256, 0);
        };
    }

    /** The runs that it sets side by side. */
    public List<OmegaChoice> runs() {
        DoubleStream fixed =
                switch (this) {
                    case CONVERGENCE -> DoubleStream.of(0.1, 0.6, 1, 1.9);
                    case NOISE -> DoubleStream.of(0.1, 0.3);
                    case PAPER -> DoubleStream.of(0.1, 0.3, 1, 1.9);
                };
        return Stream.concat(Stream.of(OmegaChoice.ADAPTIVE), fixed.mapToObj(OmegaChoice::fixed))
                .toList();
    }

    /** The most telling first. */
    public List<Curve> curves() {
        return switch (this) {
            case CONVERGENCE -> List.of(Curve.OBJECTIVE, Curve.OMEGA, Curve.ERROR);
            case NOISE -> List.of(Curve.ERROR, Curve.RESIDUAL, Curve.OMEGA);
            case PAPER -> List.of(Curve.ERROR, Curve.RESIDUAL, Curve.OMEGA);
        };
    }
}

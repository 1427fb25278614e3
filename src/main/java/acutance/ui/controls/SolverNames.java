package acutance.ui.controls;

import acutance.blur.Boundary;
import acutance.experiment.OmegaChoice;
import acutance.restore.Algorithm;
import acutance.restore.Start;
import acutance.sweep.Order;
import java.util.function.Consumer;

/** The solver's choices as the window words them. */
public final class SolverNames {
    public static final String ORDER_HELP =
            "The order in which a sweep visits the pixels. Natural is row by row, as in the paper.";
    public static final String START_HELP = "The picture from which the sweeps begin";
    public static final String BOUNDARY_HELP =
            "What lies beyond the frame: the border pixels repeated, or an unknown strip that is solved for too";
    public static final String METHOD_HELP =
            "APSOR adapts ω after each sweep by the Wolfe conditions. It can freeze ω once that settles, or begin on a shifted problem. PSOR keeps one ω.";

    private SolverNames() {}

    public static String of(Algorithm algorithm) {
        return algorithm == Algorithm.PSOR ? "PSOR, fixed ω" : new OmegaChoice(algorithm, 1).label();
    }

    public static String of(Order order) {
        return order == Order.NATURAL ? "Natural" : "Shuffled";
    }

    public static String of(Start start) {
        return switch (start) {
            case INPUT -> "The input";
            case BLACK -> "Black";
            case WHITE -> "White";
        };
    }

    public static String of(Boundary boundary) {
        return boundary == Boundary.OPEN ? "Open" : "Replicate";
    }

    public static NumberSlider omegaSlider(Consumer<Double> receiver) {
        return new NumberSlider(
                "Fixed ω",
                "",
                new NumberSlider.Scale(0.05, 1.95, 0.05, 0.001, 1.999),
                "The relaxation parameter: 1 is Gauss-Seidel, and more oversteps",
                receiver);
    }
}

package acutance.experiment;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.experiment.chart.Numerals;
import acutance.image.Region;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Start;
import acutance.settings.ValueText;
import acutance.solver.WolfeRule;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Settings in words, for the foot of an exported chart. */
public final class Caption {
    private Caption() {}

    public static String of(Plan plan, Region part) {
        RestoreSettings settings = plan.settings();
        return size(part) + (part.x() + part.y() > 0 ? " at " + part.x() + ", " + part.y() : "")
                + " · " + blur(plan.psf()) + (plan.linear() ? " in linear light" : "")
                + " · noise " + Numerals.brief(plan.noise(), 2)
                + " · prior " + ValueText.word(plan.prior()) + ", strength "
                + Numerals.brief(settings.strength(), 3)
                + " · " + solver(settings, plan.boundary());
    }

    public static String size(Region part) {
        return part.width() + " × " + part.height() + " px";
    }

    public static String blur(Psf psf) {
        return psf instanceof Psf.Gaussian && !psf.spec().contains(",")
                ? "Gaussian blur, σ = " + psf.spec().substring(psf.spec().indexOf(':') + 1)
                : "blur "
                        + (PsfKind.of(psf).hasFormula()
                                ? psf.spec()
                                : "measured, " + psf.kernel().extent() + " px");
    }

    public static String solver(RestoreSettings settings, Boundary boundary) {
        WolfeRule rule = settings.wolfe();
        return ValueText.word(boundary) + " boundary · " + ValueText.word(settings.order()) + " order · from "
                + (settings.start() == Start.INPUT ? "the input" : ValueText.word(settings.start()))
                + " · c₁, c₂, λ₁, λ₂, ρ = "
                + DoubleStream.of(rule.armijo(), rule.curvature(), rule.growth(), rule.fastGrowth(), rule.shrink())
                        .mapToObj(constant -> Numerals.brief(constant, 4))
                        .collect(Collectors.joining(", "));
    }
}

package acutance.blur;

import acutance.text.Numbers;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The same blur at another size. */
public final class Rescaling {
    private Rescaling() {}

    /** For offering to a person: a formula keeps its kind, and its sizes have three digits. */
    public static Psf rounded(Psf psf, double factor) {
        PsfKind kind = PsfKind.of(psf);
        if (!kind.hasFormula()) {
            return of(psf, factor);
        }
        double[] values = kind.values(psf);
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = kind.parameters().get(i);
            if (parameter.unit() == Parameter.Unit.PIXELS) {
                values[i] = Math.max(
                        Parameter.LEAST_SIZE, Math.min(parameter.most(), Numbers.round(factor * values[i], 3)));
            }
        }
        return kind.make(values);
    }

    public static Psf of(Psf psf, double factor) {
        DoubleUnaryOperator size = pixels -> Math.max(Parameter.LEAST_SIZE, factor * pixels);
        if (psf instanceof Psf.Gaussian gaussian) {
            return new Psf.Gaussian(
                    size.applyAsDouble(gaussian.sigma()), size.applyAsDouble(gaussian.sigmaAcross()), gaussian.angle());
        } else if (psf instanceof Psf.Disk disk) {
            return new Psf.Disk(size.applyAsDouble(disk.radius()));
        } else if (psf instanceof Psf.Motion motion) {
            return new Psf.Motion(size.applyAsDouble(motion.length()), motion.angle());
        }
        return new Psf.Measured(resampled(psf.kernel(), factor), ((Psf.Measured) psf).source());
    }

    /** In a picture that is so many times the size. Enlarged, each pose of a roll is spread over the pixels that it then covers. */
    public static BlurField of(BlurField field, double factor) {
        if (field instanceof Softening law) {
            return new Softening(
                    law.disk(),
                    factor * law.middle(),
                    factor * law.across(),
                    factor * law.down(),
                    factor * law.sideways(),
                    factor * law.upright());
        } else if (field instanceof Depth depth) {
            return depth.scaled(factor);
        }
        int side = (int) Math.ceil(factor);
        return new Roll(((Roll) field)
                .path().stream()
                        .flatMap(pose -> IntStream.range(0, side * side)
                                .mapToObj(i -> new Roll.Pose(
                                        factor * pose.x() + i % side - (side - 1) / 2.0,
                                        factor * pose.y() + Math.floorDiv(i, side) - (side - 1) / 2.0,
                                        factor * pose.turn(),
                                        pose.weight())))
                        .toList());
    }

    /** By linear interpolation or its transpose, which keep the centroid, and so leave the picture where it is. */
    private static Kernel resampled(Kernel kernel, double factor) {
        int across = (int) Math.ceil(factor * (kernel.width() >> 1)) + (factor > 1 ? 1 : 0);
        int down = (int) Math.ceil(factor * (kernel.height() >> 1)) + (factor > 1 ? 1 : 0);
        double reach = Math.max(1, factor);
        int width = 2 * across + 1;
        double[] taps = new double[width * (2 * down + 1)];
        for (int row = 0; row < kernel.height(); row++) {
            for (int column = 0; column < kernel.width(); column++) {
                double x = across + factor * (column - (kernel.width() >> 1));
                double y = down + factor * (row - (kernel.height() >> 1));
                for (int v = (int) Math.floor(y - reach) + 1; v < y + reach; v++) {
                    for (int u = (int) Math.floor(x - reach) + 1; u < x + reach; u++) {
                        taps[v * width + u] +=
                                kernel.tap(column, row) * (reach - Math.abs(u - x)) * (reach - Math.abs(v - y));
                    }
                }
            }
        }
        return new Kernel(width, 2 * down + 1, taps);
    }
}

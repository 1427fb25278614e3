package acutance.image;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a file's stored values stand for light: its gamma. Whole planes go by tables that are fine enough to keep 16 bits. */
public final class ToneCurve {
    public static final ToneCurve SRGB =
            new ToneCurve("sRGB", value -> Colour.toLinear((float) value), light -> Colour.fromLinear((float) light));

    /** The values are the light itself. */
    public static final ToneCurve LINEAR = new ToneCurve("linear", value -> value, light -> light);

    private static final int STEPS = 1 << 16;

    /** Curves that differ by less than this, in stored values, are one curve rounded in two ways. */
    private static final double ROUNDING = 0.005;

    private final String name;
    private final Direction toLight;
    private final Direction toStored;

    private ToneCurve(String name, DoubleUnaryOperator toLight, DoubleUnaryOperator toStored) {
        this.name = name;
        this.toLight = new Direction(toLight);
        this.toStored = new Direction(toStored);
    }

    public static ToneCurve gamma(double gamma) {
        return gamma == 1
                ? LINEAR
                : new ToneCurve(
                        String.format(Locale.ROOT, "gamma %.2f", gamma),
                        value -> Math.pow(value, gamma),
                        light -> Math.pow(light, 1 / gamma));
    }

    /** From the light at evenly spaced values, which must rise strictly from 0 to 1. */
    public static ToneCurve of(double[] lights) {
        int last = lights.length - 1;
        for (ToneCurve known : List.of(SRGB, LINEAR)) {
            if (IntStream.rangeClosed(0, last)
                    .allMatch(i -> Math.abs(known.toStored((float) lights[i]) - (double) i / last) < ROUNDING)) {
                return known;
            }
        }
        return new ToneCurve(
                String.format(
                        Locale.ROOT, "the profile's, near gamma %.1f", Math.log(lights[last / 2]) / Math.log(0.5)),
                value -> {
                    int below = Math.max(0, Math.min(last - 1, (int) (value * last)));
                    return lights[below] + (value * last - below) * (lights[below + 1] - lights[below]);
                },
                light -> {
                    int found = Arrays.binarySearch(lights, light);
                    int below = Math.max(0, Math.min(last - 1, found >= 0 ? found : -found - 2));
                    return (below + (light - lights[below]) / (lights[below + 1] - lights[below])) / last;
                });
    }

    public float toLight(float value) {
        return (float) toLight.exact.applyAsDouble(value);
    }

    public float toStored(float light) {
        return (float) toStored.exact.applyAsDouble(light);
    }

    public Picture toLight(Picture stored) {
        return stored.mapPlanes(plane -> toLight.lookUp(plane, new float[plane.length]));
    }

    /** In place. */
    public void toLight(float[] values) {
        toLight.lookUp(values, values);
    }

    /** Clips at white. Overwrites its argument. */
    public Picture toStored(Picture light) {
        return light.mapPlanes(plane -> toStored.lookUp(plane, plane));
    }

    @Override
    public String toString() {
        return name;
    }

    /** Its table is made when it is first needed, since most runs never leave stored values. */
    private static final class Direction {
        final DoubleUnaryOperator exact;
        private float @Nullable [] table;

        Direction(DoubleUnaryOperator exact) {
            this.exact = exact;
        }

        private synchronized float[] table() {
            if (table == null) {
                table = new float[STEPS + 2];
                for (int i = 0; i < table.length; i++) {
                    table[i] = (float) exact.applyAsDouble((float) i / STEPS);
                }
            }
            return table;
        }

        float[] lookUp(float[] from, float[] into) {
            float[] curve = table();
            for (int i = 0; i < from.length; i++) {
                // Not Math.min and Math.max, whose care for NaN and −0 doubles the time.
                float value = from[i] < 1 ? from[i] : 1;
                float position = (value > 0 ? value : 0) * STEPS;
                int below = (int) position;
                into[i] = curve[below] + (position - below) * (curve[below + 1] - curve[below]);
            }
            return into;
        }
    }
}

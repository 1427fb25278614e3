package acutance.settings;

import acutance.image.Mask;
import acutance.image.Region;
import acutance.image.Voxel;
import acutance.io.MaskFiles;
import acutance.solver.WolfeRule;
import acutance.text.Numbers;
import acutance.text.Quoting;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How values of one type are written as text, and read back.
 *
 * @param label what stands for a value in the help; empty for yes or no, which an option says by being there
 */
public record ValueText<T extends @Nullable Object>(String label, Function<T, String> writer, Reader<T> reader) {
    static final String AUTO = "auto";
    static final String YES = "yes";
    private static final String NO = "no";

    /** Refuses a wrong value with an {@link IllegalArgumentException}, whose message is fit for users. */
    @FunctionalInterface
    public interface Reader<T extends @Nullable Object> {
        T read(String text) throws IOException;
    }

    /** A constant as users write it: APSOR_FREEZE is "apsor-freeze". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads {@code X,Y,WIDTH,HEIGHT}. */
    public static Region region(String text) {
        int[] parts =
                parts(text, 4, "X,Y,WIDTH,HEIGHT").mapToInt(Numbers::whole).toArray();
        return new Region(parts[0], parts[1], parts[2], parts[3]);
    }

    static ValueText<Region> region() {
        return new ValueText<>("X,Y,W,H", at -> list(at.x(), at.y(), at.width(), at.height()), ValueText::region);
    }

    /** A flat picture needs no depth, and "auto" leaves a side to the file. */
    static ValueText<Voxel> voxel() {
        ValueText<OptionalDouble> side = optional("");
        DoubleFunction<String> written = length -> length == 0 ? AUTO : Numbers.exact(length);
        return new ValueText<>(
                "XY,Z",
                voxel -> written.apply(voxel.xy()) + (voxel.z() == 0 ? "" : "," + written.apply(voxel.z())),
                text -> {
                    List<String> sides = parts(text.contains(",") ? text : text + "," + AUTO, 2, "XY,Z")
                            .map(String::strip)
                            .toList();
                    OptionalDouble xy = side.reader.read(sides.get(0));
                    OptionalDouble z = side.reader.read(sides.get(1));
                    // 0,1 is also how a decimal comma writes a tenth.
                    if (xy.orElse(1) == 0 || z.orElse(1) == 0) {
                        throw new IllegalArgumentException(
                                Quoting.quoted(text) + " has a side of 0; write XY,Z with decimal points");
                    }
                    return new Voxel(xy.orElse(0), z.orElse(0));
                });
    }

    /** A number, or "auto" for none. */
    static ValueText<OptionalDouble> optional(String label) {
        return new ValueText<>(
                label,
                value -> value.isEmpty() ? AUTO : Numbers.exact(value.getAsDouble()),
                text -> text.equalsIgnoreCase(AUTO)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Numbers.decimal(text)));
    }

    static ValueText<Mask> mask() {
        return new ValueText<>("IMAGE", MaskFiles::name, MaskFiles::parse);
    }

    static ValueText<Double> decimal(String label) {
        return new ValueText<>(label, Numbers::exact, Numbers::decimal);
    }

    static ValueText<Integer> whole(String label) {
        return new ValueText<>(label, String::valueOf, Numbers::whole);
    }

    static ValueText<Boolean> yesOrNo() {
        return new ValueText<>("", value -> value ? YES : NO, text -> switch (text.toLowerCase(Locale.ROOT)) {
            case YES, "true", "on", "1" -> true;
            case NO, "false", "off", "0" -> false;
            default -> throw new IllegalArgumentException(Quoting.quoted(text) + " is not known; use yes or no");
        });
    }

    static <E extends Enum<E>> ValueText<E> oneOf(String label, E[] constants) {
        return new ValueText<>(
                label,
                ValueText::word,
                text -> Stream.of(constants)
                        .filter(constant -> word(constant).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(Quoting.quoted(text)
                                + " is not known; use one of "
                                + Stream.of(constants).map(ValueText::word).collect(Collectors.joining(", ")))));
    }

    static ValueText<WolfeRule> wolfe() {
        return new ValueText<>(
                "C1,C2,L1,L2,RHO",
                rule -> list(rule.armijo(), rule.curvature(), rule.growth(), rule.fastGrowth(), rule.shrink()),
                text -> {
                    if (text.equalsIgnoreCase("paper")) {
                        return WolfeRule.PAPER;
                    }
                    double[] parts = parts(text, 5, "C1,C2,LAMBDA1,LAMBDA2,RHO")
                            .mapToDouble(Numbers::decimal)
                            .toArray();
                    return new WolfeRule(parts[0], parts[1], parts[2], parts[3], parts[4]);
                });
    }

    /** Also takes "auto", for null. */
    @SuppressWarnings("NullAway") // it does not see that a Reader<@Nullable T> may return null
    static <T> ValueText<@Nullable T> orAuto(ValueText<T> plain) {
        Reader<@Nullable T> reader = text -> text.equalsIgnoreCase(AUTO) ? null : plain.reader.read(text);
        Function<@Nullable T, String> writer = value -> value == null ? AUTO : plain.writer.apply(value);
        return new ValueText<@Nullable T>(plain.label, writer, reader);
    }

    private static Stream<String> parts(String text, int count, String form) {
        String[] parts = text.split(",", -1);
        if (parts.length != count) {
            throw new IllegalArgumentException(Quoting.quoted(text) + " is not " + count + " numbers; write " + form);
        }
        return Stream.of(parts);
    }

    private static String list(double... numbers) {
        return DoubleStream.of(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    }
}

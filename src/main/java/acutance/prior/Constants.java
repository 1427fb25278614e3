package acutance.prior;

import java.util.Arrays;

/** A value for each {@link Constant}. It is never changed. */
public final class Constants {
    public static final Constants FITTED = new Constants(Arrays.stream(Constant.values())
            .mapToDouble(constant -> constant.fitted)
            .toArray());

    private final double[] values;

    private Constants(double[] values) {
        this.values = values;
    }

    @SuppressWarnings("EnumOrdinal") // never stored
    public double get(Constant constant) {
        return values[constant.ordinal()];
    }

    /** With one of them moved by so many steps of a search. */
    @SuppressWarnings("EnumOrdinal")
    public Constants moved(Constant constant, double steps) {
        double[] moved = values.clone();
        moved[constant.ordinal()] = constant.moved(get(constant), steps);
        return new Constants(moved);
    }
}

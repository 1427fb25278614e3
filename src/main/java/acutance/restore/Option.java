package acutance.restore;

import java.util.function.Consumer;

/**
 * A setting that is not a component of {@link RestoreSettings}: its name, its type, its default and its limits. Each is a
 * constant of this class.
 *
 * @param <T> an immutable type with a meaningful {@code equals}
 */
public final class Option<T> {
    /** Which blurs to look for. Setting {@link RestoreSettings.Builder#psf} puts it back to {@link Search#ANY}. */
    public static final Option<Search> SEARCH = new Option<>("psf", Search.class, Search.ANY, search -> {});

    /** Whether to turn a measured PSF, or a shake that was found, by 180°. */
    public static final Option<Boolean> TURN_PSF = new Option<>("turn-psf", Boolean.class, false, turn -> {});

    private final String name;
    private final Class<T> type;
    private final T usual;
    private final Consumer<T> check;

    /** {@code check} refuses a wrong value with an {@link IllegalArgumentException}. */
    Option(String name, Class<T> type, T usual, Consumer<T> check) {
        this.name = name;
        this.type = type;
        this.usual = usual;
        this.check = check;
    }

    /** The default. */
    public T usual() {
        return usual;
    }

    T checked(Object value) {
        T typed = type.cast(value);
        check.accept(typed);
        return typed;
    }

    @Override
    public String toString() {
        return name;
    }
}

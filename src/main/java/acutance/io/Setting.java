package acutance.io;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.image.Region;
import acutance.restore.Algorithm;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.restore.Start;
import acutance.solver.WolfeRule;
import acutance.sweep.Order;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Each restore setting as text. Settings files and the command line share these names and values. */
public enum Setting {
    PSF,
    BLUR_REGION,
    PRIOR,
    NOISE,
    STRENGTH,
    BOUNDARY,
    METHOD,
    OMEGA,
    WOLFE,
    ORDER,
    START,
    SWEEPS,
    TOLERANCE,
    GRAY,
    LINEAR;

    static final String AUTO = "auto";
    static final String YES = "yes";
    private static final String NO = "no";

    /** The name in a settings file; with "--" before it, the option. */
    public String key() {
        return word(this);
    }

    /** A constant as users write it: APSOR_FREEZE is "apsor-freeze". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** This setting's value, in the form that {@link #applied} reads. */
    public String valueIn(RestoreSettings settings) {
        Psf psf = settings.psf();
        Region region = settings.blurRegion();
        Boundary boundary = settings.boundary();
        WolfeRule wolfe = settings.wolfe();
        return switch (this) {
            case PSF -> psf == null ? AUTO : psf.spec();
            case BLUR_REGION -> region == null ? AUTO : list(region.x(), region.y(), region.width(), region.height());
            case PRIOR -> word(settings.prior());
            case NOISE -> text(settings.noise());
            case STRENGTH -> text(settings.strength());
            case BOUNDARY -> boundary == null ? AUTO : word(boundary);
            case METHOD -> word(settings.algorithm());
            case OMEGA -> text(settings.omega());
            case WOLFE -> list(wolfe.armijo(), wolfe.curvature(), wolfe.growth(), wolfe.fastGrowth(), wolfe.shrink());
            case ORDER -> word(settings.order());
            case START -> word(settings.start());
            case SWEEPS -> text(settings.sweeps());
            case TOLERANCE -> text(settings.tolerance());
            case GRAY -> settings.gray() ? YES : NO;
            case LINEAR -> settings.linear() ? YES : NO;
        };
    }

    /**
     * The settings with this one changed.
     *
     * @throws IllegalArgumentException if the value is wrong; the message is fit for users
     * @throws IOException if the value names a PSF file that cannot be read
     */
    public RestoreSettings applied(RestoreSettings settings, String text) throws IOException {
        String value = text.strip();
        boolean auto = value.equalsIgnoreCase(AUTO);
        RestoreSettings.Builder next = settings.toBuilder();
        next = switch (this) {
            case PSF -> next.psf(PsfFiles.parse(value));
            case BLUR_REGION -> next.blurRegion(auto ? null : region(value));
            case PRIOR -> next.prior(choice(value, Prior.values()));
            case NOISE -> next.noise(auto ? null : number(value));
            case STRENGTH -> next.strength(number(value));
            case BOUNDARY -> next.boundary(auto ? null : choice(value, Boundary.values()));
            case METHOD -> next.algorithm(choice(value, Algorithm.values()));
            case OMEGA -> next.omega(number(value));
            case WOLFE -> next.wolfe(wolfe(value));
            case ORDER -> next.order(choice(value, Order.values()));
            case START -> next.start(choice(value, Start.values()));
            case SWEEPS -> next.sweeps(auto ? null : whole(value));
            case TOLERANCE -> next.tolerance(auto ? null : number(value));
            case GRAY -> next.gray(yes(value));
            case LINEAR -> next.linear(yes(value));
        };
        return next.build();
    }

    /** Reads {@code X,Y,WIDTH,HEIGHT}. */
    public static Region region(String value) {
        String[] parts = parts(value, 4, "X,Y,WIDTH,HEIGHT");
        return new Region(whole(parts[0]), whole(parts[1]), whole(parts[2]), whole(parts[3]));
    }

    /** Reads {@code C1,C2,LAMBDA1,LAMBDA2,RHO}, or {@code paper}. */
    public static WolfeRule wolfe(String value) {
        if (value.equalsIgnoreCase("paper")) {
            return WolfeRule.PAPER;
        }
        String[] parts = parts(value, 5, "C1,C2,LAMBDA1,LAMBDA2,RHO");
        return new WolfeRule(number(parts[0]), number(parts[1]), number(parts[2]), number(parts[3]), number(parts[4]));
    }

    /** Reads one number, with a decimal point or comma. */
    public static double number(String value) {
        if (value.indexOf(',') >= 0 && Numbers.mayBeThousands(value, ',')) {
            throw new IllegalArgumentException(Numbers.ambiguity(value));
        }
        double number = Numbers.parse(value.replace(',', '.'));
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException(Words.quoted(value) + " is not a number; write one such as 0.5");
        }
        return number;
    }

    private static int whole(String value) {
        try {
            return Integer.parseInt(value.strip());
        } catch (NumberFormatException notWhole) {
            throw new IllegalArgumentException(
                    Words.quoted(value) + " is not a whole number up to " + Integer.MAX_VALUE + "; use digits alone");
        }
    }

    private static String[] parts(String value, int count, String form) {
        String[] parts = value.split(",", -1);
        if (parts.length != count) {
            throw new IllegalArgumentException(Words.quoted(value) + " is not " + count + " numbers; write " + form);
        }
        return parts;
    }

    private static <E extends Enum<E>> E choice(String value, E[] constants) {
        StringJoiner words = new StringJoiner(", ");
        for (E constant : constants) {
            if (word(constant).equalsIgnoreCase(value)) {
                return constant;
            }
            words.add(word(constant));
        }
        throw new IllegalArgumentException(Words.quoted(value) + " is not known; use one of " + words);
    }

    private static boolean yes(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case YES, "true", "on", "1" -> true;
            case NO, "false", "off", "0" -> false;
            default -> throw new IllegalArgumentException(Words.quoted(value) + " is not known; use yes or no");
        };
    }

    private static String text(@Nullable Number number) {
        return number == null
                ? AUTO
                : BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
    }

    private static String list(double... numbers) {
        StringJoiner list = new StringJoiner(",");
        for (double number : numbers) {
            list.add(text(number));
        }
        return list.toString();
    }
}

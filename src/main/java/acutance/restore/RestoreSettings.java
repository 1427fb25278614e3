package acutance.restore;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.engine.Sweeps;
import acutance.identify.BlurQuery;
import acutance.image.Mask;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.observe.Observation;
import acutance.solver.Method;
import acutance.solver.SolverSettings;
import acutance.solver.WolfeRule;
import acutance.sweep.Order;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a restored picture. A null stands for "automatic". Begin with {@link #DEFAULT} or {@link
 * #PAPER} and change it through {@link #toBuilder}.
 *
 * @param psf the blur
 * @param blurRegion where to look when the blur is automatic
 * @param noise its standard deviation on the 0..1 scale
 * @param strength a factor on the prior's automatic weight
 * @param omega used by {@link Algorithm#PSOR} alone
 * @param wolfe used by the adaptive algorithms
 * @param sweeps at most so many; 0 gives the start unchanged
 * @param tolerance stop when ‖x⁺ − x‖ is at most this; 0 never stops early
 * @param gray convert colour to grey first
 * @param linear work in linear light, by the picture's tone curve; an automatic blur may choose so by itself
 * @param options each {@link Option} that differs from its default
 */
public record RestoreSettings(
        @Nullable Psf psf,
        @Nullable Region blurRegion,
        Prior prior,
        @Nullable Double noise,
        double strength,
        @Nullable Boundary boundary,
        Algorithm algorithm,
        double omega,
        WolfeRule wolfe,
        Order order,
        Start start,
        @Nullable Integer sweeps,
        @Nullable Double tolerance,
        boolean gray,
        boolean linear,
        Map<Option<?>, Object> options) {

    /** Everything automatic. */
    public static final RestoreSettings DEFAULT = new RestoreSettings(
            null,
            null,
            Prior.EDGES,
            null,
            1,
            null,
            Algorithm.APSOR,
            1,
            Sweeps.USUAL_WOLFE,
            Order.SHUFFLED,
            Start.INPUT,
            null,
            null,
            false,
            false,
            Map.of(Option.AFTER_EDGES, PriorChoice.AUTO));

    /** The paper's set-up. It is a solver experiment: with no prior, noise swamps the picture. */
    public static final RestoreSettings PAPER = DEFAULT.toBuilder().paper().build();

    public RestoreSettings {
        if (noise != null && !(noise >= 0 && noise <= 1)) {
            throw new IllegalArgumentException("noise must lie between 0 and 1, not " + noise);
        }
        if (!(strength >= 1e-3 && strength <= 1e3)) {
            throw new IllegalArgumentException("strength must lie between 0.001 and 1000, not " + strength);
        }
        // The solver's own settings know the limits of the rest.
        var unused = new SolverSettings(
                new Method.Psor(omega), sweeps == null ? 0 : sweeps, tolerance == null ? 0 : tolerance);
        // Defaults are dropped, so that equal settings have equal maps.
        options = options.entrySet().stream()
                .filter(entry -> !entry.getKey()
                        .checked(entry.getValue())
                        .equals(entry.getKey().usual()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** With every {@link Option} at its default. */
    public RestoreSettings(
            @Nullable Psf psf,
            @Nullable Region blurRegion,
            Prior prior,
            @Nullable Double noise,
            double strength,
            @Nullable Boundary boundary,
            Algorithm algorithm,
            double omega,
            WolfeRule wolfe,
            Order order,
            Start start,
            @Nullable Integer sweeps,
            @Nullable Double tolerance,
            boolean gray,
            boolean linear) {
        this(
                psf,
                blurRegion,
                prior,
                noise,
                strength,
                boundary,
                algorithm,
                omega,
                wolfe,
                order,
                start,
                sweeps,
                tolerance,
                gray,
                linear,
                Map.of());
    }

    public <T> T get(Option<T> option) {
        return option.checked(options.getOrDefault(option, option.usual()));
    }

    /** The prior in full. {@link #prior} gives {@link Prior#EDGES} for all those that begin with it. */
    public PriorChoice priorChoice() {
        return prior == Prior.EDGES ? get(Option.AFTER_EDGES) : PriorChoice.valueOf(prior.name());
    }

    /** Whether the two differ only in what has no bearing on the blur and the noise that are measured in a picture. */
    public boolean findsSameBlurAs(RestoreSettings other) {
        return queries().equals(other.queries()) && get(Option.VOXEL).equals(other.get(Option.VOXEL));
    }

    private List<BlurQuery> queries() {
        return Areas.of(this).stream().map(RestoreSettings::query).toList();
    }

    BlurQuery query() {
        Search search = get(Option.SEARCH);
        Field field = get(Option.FIELD);
        Mask mask = get(Option.MASK);
        boolean weighted = prior != Prior.NONE;
        // One that is sought in a part of the picture is that part's.
        boolean mayVary = field.equals(Field.AUTO)
                && weighted
                && psf == null
                && !search.findsFormula()
                && boundary != Boundary.REPLICATE
                && blurRegion == null
                && mask.isNone();
        return new BlurQuery(
                psf,
                field.known().orElse(null),
                search.kind(),
                search.size(),
                search.pixel().orElse(null),
                search.end().orElse(null),
                blurRegion,
                field.isVarying()
                        ? field.equals(Field.DEPTH) ? BlurQuery.Variation.BY_DEPTH : BlurQuery.Variation.YES
                        : mayVary ? BlurQuery.Variation.PERHAPS : BlurQuery.Variation.NO,
                new Observation.Request(gray, linear ? Encoding.LIGHT : Encoding.STORED, weighted, mask));
    }

    /** Whether the two make the same sweeps, and differ only in the amount, the repairs or in how the result is written. */
    public boolean solvesSameAs(RestoreSettings other) {
        return forSolving().equals(other.forSolving());
    }

    private RestoreSettings forSolving() {
        Builder builder = toBuilder();
        builder.options.keySet().removeAll(Option.AFTER_THE_SOLVE);
        return builder.build();
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Changes some settings and keeps the rest. */
    public static final class Builder {
        private @Nullable Psf psf;
        private @Nullable Region blurRegion;
        private Prior prior;
        private @Nullable Double noise;
        private double strength;
        private @Nullable Boundary boundary;
        private Algorithm algorithm;
        private double omega;
        private WolfeRule wolfe;
        private Order order;
        private Start start;
        private @Nullable Integer sweeps;
        private @Nullable Double tolerance;
        private boolean gray;
        private boolean linear;
        private final Map<Option<?>, Object> options;

        private Builder(RestoreSettings from) {
            psf = from.psf;
            blurRegion = from.blurRegion;
            prior = from.prior;
            noise = from.noise;
            strength = from.strength;
            boundary = from.boundary;
            algorithm = from.algorithm;
            omega = from.omega;
            wolfe = from.wolfe;
            order = from.order;
            start = from.start;
            sweeps = from.sweeps;
            tolerance = from.tolerance;
            gray = from.gray;
            linear = from.linear;
            options = new HashMap<>(from.options);
        }

        public Builder psf(@Nullable Psf value) {
            psf = value;
            options.remove(Option.SEARCH);
            if (options.get(Option.FIELD) instanceof Field field
                    && field.known().isPresent()) {
                options.remove(Option.FIELD);
            }
            return this;
        }

        /** Leaves the blur to be found, among these. */
        public Builder search(Search value) {
            return psf(null).set(Option.SEARCH, value);
        }

        public Builder blurRegion(@Nullable Region value) {
            blurRegion = value;
            return this;
        }

        public Builder prior(Prior value) {
            prior = value;
            options.remove(Option.AFTER_EDGES);
            return this;
        }

        public Builder priorChoice(PriorChoice value) {
            return prior(value.prior).set(Option.AFTER_EDGES, value.prior == Prior.EDGES ? value : PriorChoice.EDGES);
        }

        public Builder noise(@Nullable Double value) {
            noise = value;
            return this;
        }

        public Builder strength(double value) {
            strength = value;
            return this;
        }

        public Builder boundary(@Nullable Boundary value) {
            boundary = value;
            return this;
        }

        public Builder algorithm(Algorithm value) {
            algorithm = value;
            return this;
        }

        public Builder omega(double value) {
            omega = value;
            return this;
        }

        public Builder wolfe(WolfeRule value) {
            wolfe = value;
            return this;
        }

        public Builder order(Order value) {
            order = value;
            return this;
        }

        public Builder start(Start value) {
            start = value;
            return this;
        }

        public Builder sweeps(@Nullable Integer value) {
            sweeps = value;
            return this;
        }

        public Builder tolerance(@Nullable Double value) {
            tolerance = value;
            return this;
        }

        public Builder gray(boolean value) {
            gray = value;
            return this;
        }

        public Builder linear(boolean value) {
            linear = value;
            return this;
        }

        public <T> Builder set(Option<T> option, T value) {
            options.put(option, value);
            return this;
        }

        /** Applies the paper's set-up, and keeps the blur, the noise and the colour options. */
        public Builder paper() {
            return prior(Prior.NONE)
                    .order(Order.NATURAL)
                    .boundary(Boundary.REPLICATE)
                    .wolfe(WolfeRule.PAPER)
                    .start(Start.INPUT)
                    .sweeps(50)
                    .tolerance(0.0);
        }

        public RestoreSettings build() {
            return new RestoreSettings(
                    psf,
                    blurRegion,
                    prior,
                    noise,
                    strength,
                    boundary,
                    algorithm,
                    omega,
                    wolfe,
                    order,
                    start,
                    sweeps,
                    tolerance,
                    gray,
                    linear,
                    options);
        }
    }
}

package acutance.restore;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Further painted areas, each with a blur of its own: the value of {@link Option#AREAS}. Each is restored from the input, and laid
 * over those before it. The first area is the settings' own, which is the whole picture unless they have a mask.
 *
 * <p>An area has its own mask, blur, field, blur region, noise, strength and choice of linear light. All else is shared.
 */
public final class Areas {
    public static final Areas NONE = new Areas(List.of());

    /** All that is shared is at its default. */
    private final List<RestoreSettings> further;

    private Areas(List<RestoreSettings> further) {
        this.further = further;
    }

    /** Every area as settings of its own, from the first, and so at least one. */
    public static List<RestoreSettings> of(RestoreSettings settings) {
        RestoreSettings first = settings.toBuilder().set(Option.AREAS, NONE).build();
        return Stream.concat(
                        Stream.of(first),
                        settings.get(Option.AREAS).further.stream().map(area -> withOwn(first, area)))
                .toList();
    }

    /** The reverse of {@link #of}, with all that is shared taken from {@code shared}. Each area after the first needs a mask. */
    public static RestoreSettings joined(List<RestoreSettings> areas, RestoreSettings shared) {
        List<RestoreSettings> further = areas.stream().skip(1).map(Areas::own).toList();
        if (further.stream().anyMatch(area -> area.get(Option.MASK).isNone())) {
            throw new IllegalArgumentException("a further area needs a mask");
        }
        return withOwn(shared, areas.get(0)).toBuilder()
                .set(Option.AREAS, new Areas(further))
                .build();
    }

    /** With the same change made to every area. */
    public static RestoreSettings changed(RestoreSettings settings, UnaryOperator<RestoreSettings> change) {
        List<RestoreSettings> areas = of(settings).stream().map(change).toList();
        return joined(areas, areas.get(0));
    }

    /** What is an area's own, and the defaults for the rest. */
    public static RestoreSettings own(RestoreSettings area) {
        return withOwn(RestoreSettings.DEFAULT, area);
    }

    private static RestoreSettings withOwn(RestoreSettings shared, RestoreSettings area) {
        RestoreSettings.Builder builder = shared.toBuilder()
                .psf(area.psf())
                .blurRegion(area.blurRegion())
                .noise(area.noise())
                .strength(area.strength())
                .linear(area.linear());
        return builder.set(Option.SEARCH, area.get(Option.SEARCH))
                .set(Option.TURN_PSF, area.get(Option.TURN_PSF))
                .set(Option.FIELD, area.get(Option.FIELD))
                .set(Option.MASK, area.get(Option.MASK))
                .build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Areas areas && further.equals(areas.further);
    }

    @Override
    public int hashCode() {
        return further.hashCode();
    }
}

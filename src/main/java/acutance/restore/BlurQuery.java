package acutance.restore;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.image.Mask;
import acutance.image.Region;
import org.jspecify.annotations.Nullable;

/**
 * All that the {@link Planner} is told of the settings. It cannot read the others, so two settings with equal queries share
 * their {@link Measurements}.
 *
 * @param psf null to find the blur
 * @param region where to look for it; null for anywhere
 * @param weighted whether there is a prior. Without one the problem is the paper's, and its form stays as it was asked for
 * @param field never automatic where the blur cannot vary
 */
record BlurQuery(
        @Nullable Psf psf,
        Search search,
        @Nullable Region region,
        WorkingForm form,
        boolean weighted,
        Field field,
        Mask mask) {
    static BlurQuery of(RestoreSettings settings) {
        boolean weighted = settings.prior() != Prior.NONE;
        Field field = settings.get(Option.FIELD);
        // One that is sought in a part of the picture is that part's.
        boolean mayVary = weighted
                && settings.psf() == null
                && settings.boundary() != Boundary.REPLICATE
                && settings.blurRegion() == null
                && settings.get(Option.MASK).isNone();
        return new BlurQuery(
                settings.psf(),
                settings.get(Option.SEARCH),
                settings.blurRegion(),
                new WorkingForm(settings.gray(), settings.linear()),
                weighted,
                field.equals(Field.AUTO) && !mayVary ? Field.UNIFORM : field,
                settings.get(Option.MASK));
    }
}

package acutance.restore;

import acutance.blur.Psf;
import acutance.image.Region;
import org.jspecify.annotations.Nullable;

/**
 * All that the {@link Planner} is told of the settings. It cannot read the others, so two settings with equal queries
 * share their {@link Measurements}.
 *
 * @param psf null to find the blur
 * @param region where to look for it; null for anywhere
 * @param weighted whether there is a prior. Without one the problem is the paper's, and its form stays as it was asked for
 */
record BlurQuery(@Nullable Psf psf, Search search, @Nullable Region region, WorkingForm form, boolean weighted) {
    static BlurQuery of(RestoreSettings settings) {
        return new BlurQuery(
                settings.psf(),
                settings.get(Option.SEARCH),
                settings.blurRegion(),
                new WorkingForm(settings.gray(), settings.linear()),
                settings.prior() != Prior.NONE);
    }
}

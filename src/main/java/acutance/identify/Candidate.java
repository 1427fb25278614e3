package acutance.identify;

import acutance.blind.BlurSearch;
import acutance.blur.BlurField;
import acutance.blur.Psf;
import acutance.model.Encoding;
import acutance.model.ImagingModel;
import acutance.observe.Observation;
import org.jspecify.annotations.Nullable;

/**
 * A blur that may be the picture's.
 *
 * @param psf where the blur varies, the one that names its kind
 * @param field null for a uniform blur
 */
record Candidate(Psf psf, @Nullable BlurField field, Encoding encoding) {
    static Candidate of(BlurSearch.Result uniform) {
        return new Candidate(uniform.estimate().psf(), null, uniform.encoding());
    }

    ImagingModel model(Observation observation) {
        return observation.model(psf, field, encoding);
    }
}

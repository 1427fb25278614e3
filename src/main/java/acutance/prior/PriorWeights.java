package acutance.prior;

import acutance.network.UNet;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The learned prior's network, which is read once.
 *
 * @param network null if it could not be read
 */
public record PriorWeights(@Nullable UNet network, Optional<String> failure) {
    /** The system property that names a file of other weights, to try them. */
    public static final String PROPERTY = "acutance.weights";

    private static final Map<String, PriorWeights> READ = new ConcurrentHashMap<>();

    public static PriorWeights current() {
        return READ.computeIfAbsent(System.getProperty(PROPERTY, ""), PriorWeights::read);
    }

    /** Whatever the property says. */
    public static PriorWeights shipped() {
        return READ.computeIfAbsent("", PriorWeights::read);
    }

    private static PriorWeights read(String file) {
        try (InputStream in =
                file.isEmpty() ? PriorWeights.class.getResourceAsStream("prior.weights") : new FileInputStream(file)) {
            return in == null
                    ? new PriorWeights(null, Optional.of("its weights are missing"))
                    : new PriorWeights(UNet.read(in, Features.COUNT, LearnedPrior.OUTPUTS), Optional.empty());
        } catch (IOException failure) {
            return new PriorWeights(null, Optional.of(String.valueOf(failure.getMessage())));
        }
    }
}

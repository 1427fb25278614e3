package acutance.cli;

import acutance.io.PictureFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --depth}. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class DepthOption {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Nullable
    Integer depth;

    @Option(names = "--depth", paramLabel = "8|16", description = "Bits a sample in the output. Default: the input's.")
    void setDepth(int bits) {
        if (bits != 8 && bits != 16) {
            throw new ParameterException(spec.commandLine(), "--depth must be 8 or 16, not " + bits);
        }
        depth = bits;
    }

    PictureFile applied(PictureFile file) {
        return depth == null ? file : file.withDepth(depth);
    }
}

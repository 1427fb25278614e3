package acutance.network;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** A network's layers, which are taken in the order in which they act. src/train/layers.py has the twins that are trained. */
public final class Layers {
    private final List<Convolution> all;
    private int taken;

    public Layers(List<Convolution> all) {
        this.all = all;
    }

    /** Those of a file that is shipped beside a class. */
    public static List<Convolution> shipped(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            return Convolution.read(Objects.requireNonNull(in, name));
        } catch (IOException failure) {
            throw new UncheckedIOException(name + " cannot be read; install the program again", failure);
        }
    }

    public Convolution next() {
        return all.get(taken++);
    }

    /** One size of a U-Net, with the smaller ones inside it. */
    public FeatureMap level(FeatureMap input) {
        FeatureMap map = block(input);
        if (all.get(taken).stride() == 2) {
            FeatureMap smaller = level(map.convolved(next()));
            map = map.plus(smaller.convolved(next()).doubled());
        }
        return block(map);
    }

    /** A residual block. */
    public FeatureMap block(FeatureMap input) {
        return input.plus(input.rectified(next()).convolved(next()));
    }
}

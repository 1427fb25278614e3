package acutance.io;

import acutance.codec.Cicp;
import acutance.codec.PngChunk;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.image.ToneCurve;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Reads from a file's tags how its values stand for light. */
final class ToneCurves {
    private static final int SAMPLES = 256;

    /** Programs write this gamma into a PNG when they mean sRGB. */
    private static final double NEAR_SRGB = 2.2;

    private ToneCurves() {}

    static StoredPicture applied(StoredPicture stored) {
        return stored.withPicture(stored.picture().withToneCurve(of(stored)));
    }

    private static ToneCurve of(StoredPicture stored) {
        Tags tags = stored.tags();
        int channels = stored.picture().channels();
        // The profile of an HDR picture is tone-mapped, for screens without HDR.
        Optional<DoubleUnaryOperator> hdr = Cicp.of(tags).filter(Cicp::isHdr).flatMap(Cicp::toLight);
        if (hdr.isPresent()) {
            DoubleUnaryOperator curve = hdr.get();
            return ToneCurve.of(IntStream.rangeClosed(0, SAMPLES)
                    .mapToDouble(i -> curve.applyAsDouble((double) i / SAMPLES) / curve.applyAsDouble(1))
                    .toArray());
        }
        byte[] profile = tags.profileFor(channels);
        if (profile != null) {
            return ofProfile(profile, channels);
        }
        // Floats and an instrument's numbers are light. ImageJ also saves ordinary photographs, as 8-bit colour.
        boolean measured = stored.scale() != null || (tags.header() != null && !(stored.depth() == 8 && channels == 3));
        return measured ? ToneCurve.LINEAR : ofPng(tags.pngColour());
    }

    /** The luminance of its greys. A profile that cannot be used is taken for sRGB, as it is on screen. */
    private static ToneCurve ofProfile(byte[] profile, int channels) {
        double[] lights = new double[SAMPLES + 1];
        try {
            ColorSpace space = new ICC_ColorSpace(ICC_Profile.getInstance(profile));
            float[] grey = new float[channels];
            for (int i = 0; i <= SAMPLES; i++) {
                Arrays.fill(grey, (float) i / SAMPLES);
                // Rounding leaves the darkest few alike, and the curve must be one that can be undone.
                lights[i] = Math.max(space.toCIEXYZ(grey)[1], i == 0 ? 0 : lights[i - 1] + 1e-6);
            }
        } catch (IllegalArgumentException | CMMException | ProfileDataException damaged) {
            return ToneCurve.SRGB;
        }
        return ToneCurve.of(Arrays.stream(lights)
                .map(light -> (light - lights[0]) / (lights[SAMPLES] - lights[0]))
                .toArray());
    }

    private static ToneCurve ofPng(List<PngChunk> chunks) {
        return chunks.stream()
                .filter(chunk -> chunk.type().equals("gAMA") && chunk.data().length == Integer.BYTES)
                .filter(chunk -> chunks.stream().noneMatch(other -> other.type().equals("sRGB")))
                .map(chunk -> 100_000.0 / ByteBuffer.wrap(chunk.data()).getInt())
                .filter(gamma -> gamma > 0.1 && gamma < 10 && Math.abs(gamma - NEAR_SRGB) > 0.05)
                .findFirst()
                .map(ToneCurve::gamma)
                .orElse(ToneCurve.SRGB);
    }
}

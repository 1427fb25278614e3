package acutance.codec;

import acutance.image.Colour;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A colour space by the code points of ITU-T H.273, as HEIC, AVIF and PNG name it in place of a profile. */
public record Cicp(int primaries, int transfer) {
    public static final Cicp SRGB = new Cicp(1, 13);

    private static final String CHUNK = "cICP";
    private static final String PROFILE_TAG = "cicp";
    private static final int UNSPECIFIED = 2;
    private static final int PQ = 16;
    private static final int HLG = 18;

    /** The signals of diffuse white, by ITU-R BT.2408. */
    private static final double PQ_WHITE = 0.58;

    private static final double HLG_WHITE = 0.75;

    /** What is unspecified is taken as sRGB's. */
    public Cicp {
        primaries = primaries == UNSPECIFIED ? 1 : primaries;
        transfer = transfer == UNSPECIFIED ? 13 : transfer;
    }

    /** From a PNG's chunk, or else from the profile's tag. */
    public static Optional<Cicp> of(Tags tags) {
        return tags.pngColour().stream()
                .filter(chunk -> chunk.type().equals(CHUNK))
                .map(PngChunk::data)
                .findFirst()
                .or(() -> Optional.ofNullable(tags.profile()).flatMap(icc -> IccProfile.tag(icc, PROFILE_TAG)))
                .filter(data -> data.length == 4 && data[3] == 1)
                .map(data -> new Cicp(data[0] & 0xFF, data[1] & 0xFF));
    }

    public boolean isHdr() {
        return transfer == PQ || transfer == HLG;
    }

    /** From a stored value to light, each from 0 to 1. Empty for a curve that is not known. */
    public Optional<DoubleUnaryOperator> toLight() {
        return Optional.ofNullable(
                switch (transfer) {
                    case 1, 6, 14, 15 ->
                        value -> value < 0.081 ? value / 4.5 : Math.pow((value + 0.099) / 1.099, 1 / 0.45);
                    case 4 -> value -> Math.pow(value, 2.2);
                    case 5 -> value -> Math.pow(value, 2.8);
                    case 8 -> value -> value;
                    case 13 -> value -> Colour.toLinear((float) value);
                    case PQ -> Cicp::fromPq;
                    case HLG ->
                        value -> value <= 0.5
                                ? value * value / 3
                                : (Math.exp((value - 0.55991073) / 0.17883277) + 0.28466892) / 12;
                    default -> null;
                });
    }

    /** SMPTE ST 2084, in which 1 is 10,000 cd/m². */
    private static double fromPq(double value) {
        double root = Math.pow(value, 1 / 78.84375);
        return Math.pow(Math.max(0, root - 0.8359375) / (18.8515625 - 18.6875 * root), 1 / 0.1593017578125);
    }

    /** The picture with this space in place of any other: as a profile, which every format takes, and as a PNG's chunk. */
    public StoredPicture tagging(StoredPicture stored) {
        Optional<byte[]> profile = profile();
        Tags tags = stored.tags();
        List<PngChunk> chunks = isHdr() || profile.isEmpty() ? List.of(new PngChunk(CHUNK, bytes())) : List.of();
        StoredPicture tagged = stored.withTags(
                new Tags(profile.orElse(null), tags.resolution(), chunks, tags.recordedSettings(), tags.photo()));
        if (profile.isEmpty()) {
            return tagged.withNote("its colour space (CICP " + primaries + "/" + transfer
                    + ") is not known and is taken as sRGB; only a PNG keeps its name");
        }
        return isHdr()
                ? tagged.withNote("its HDR colour (" + (transfer == PQ ? "PQ" : "HLG")
                        + ") is kept; programs without HDR show it with compressed highlights")
                : tagged;
    }

    /** Empty if either code point is not known. */
    public Optional<byte[]> profile() {
        return Primaries.of(primaries)
                .flatMap(colours -> toLight().map(curve -> {
                    String name = colours.label + (transfer == SRGB.transfer ? "" : ", H.273 transfer " + transfer);
                    IccProfile icc = new IccProfile(name, IccProfile.D50, colours.adapted());
                    return (isHdr()
                                    ? icc.withCurve(toneMapped(curve)).withTag(PROFILE_TAG, bytes())
                                    : icc.withCurve(curve))
                            .bytes();
                }));
    }

    /**
     * For programs that pass over the profile's cicp tag, and would show the true curve nearly black. Light is true up to half of
     * diffuse white, and then follows 1 − 1/(4x), which has the same value and slope there.
     */
    private DoubleUnaryOperator toneMapped(DoubleUnaryOperator curve) {
        double white = curve.applyAsDouble(transfer == PQ ? PQ_WHITE : HLG_WHITE);
        return curve.andThen(light -> light <= white / 2 ? light / white : 1 - white / (4 * light));
    }

    /** With no matrix, as for RGB, and the full range. */
    private byte[] bytes() {
        return new byte[] {(byte) primaries, (byte) transfer, 0, 1};
    }
}

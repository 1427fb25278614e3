package acutance.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.metadata.PhotoData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about its pixels.
 *
 * @param profile an ICC profile, carried along, and applied only on screen
 * @param pngColour a PNG's own colour chunks, which only a PNG can take back
 * @param recordedSettings the settings that made this file, if Acutance wrote it
 * @param table how a measurement's numbers are shown
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Tags(
        byte @Nullable [] profile,
        @Nullable Resolution resolution,
        List<PngChunk> pngColour,
        @Nullable String recordedSettings,
        PhotoData photo,
        @Nullable Header header,
        @Nullable ColourTable table) {
    public static final Tags NONE = new Tags(null, null, List.of(), null, PhotoData.NONE);

    private static final int PROFILE_SPACE_OFFSET = 16;

    public Tags(
            byte @Nullable [] profile,
            @Nullable Resolution resolution,
            List<PngChunk> pngColour,
            @Nullable String recordedSettings,
            PhotoData photo) {
        this(profile, resolution, pngColour, recordedSettings, photo, null);
    }

    public Tags(
            byte @Nullable [] profile,
            @Nullable Resolution resolution,
            List<PngChunk> pngColour,
            @Nullable String recordedSettings,
            PhotoData photo,
            @Nullable Header header) {
        this(profile, resolution, pngColour, recordedSettings, photo, header, null);
    }

    public Tags withTable(@Nullable ColourTable value) {
        return new Tags(profile, resolution, pngColour, recordedSettings, photo, header, value);
    }

    public Tags withHeader(@Nullable Header value) {
        return new Tags(profile, resolution, pngColour, recordedSettings, photo, value, table);
    }

    public Tags withProfile(byte @Nullable [] icc) {
        return new Tags(icc, resolution, pngColour, recordedSettings, photo, header, table);
    }

    public Tags withResolution(@Nullable Resolution value) {
        return new Tags(profile, value, pngColour, recordedSettings, photo, header, table);
    }

    public Tags withPhoto(PhotoData value) {
        return new Tags(profile, resolution, pngColour, recordedSettings, value, header, table);
    }

    /** The profile, unless it describes other channels: a colour profile does not fit a picture turned grey. */
    public byte @Nullable [] profileFor(int channels) {
        return profile != null && describes(profile, channels == 1 ? "GRAY" : "RGB ") ? profile : null;
    }

    /** Whether there is a profile, which {@link #profileFor} leaves out. */
    public boolean dropsProfile(int channels) {
        return profile != null && profileFor(channels) == null;
    }

    private static boolean describes(byte[] icc, String space) {
        return icc.length >= PROFILE_SPACE_OFFSET + 4
                && new String(icc, PROFILE_SPACE_OFFSET, 4, ISO_8859_1).equals(space);
    }
}

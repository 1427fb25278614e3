package acutance.codec.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Damage;
import acutance.codec.Exif;
import acutance.codec.Resolution;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.imageio.Decoder;
import acutance.codec.imageio.Rasters;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdReader;
import acutance.codec.metadata.Iptc;
import acutance.codec.metadata.Orientation;
import acutance.codec.metadata.PhotoData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Walks a JPEG's segments, to see that it is whole and to take its tags, and then has it decoded. */
public final class JpegReader {
    static final int APP2 = 0xE2;
    static final String PROFILE_NAME = "ICC_PROFILE\0";

    static final int APP1 = 0xE1;
    static final int APP13 = 0xED;
    static final String EXIF_NAME = "Exif\0\0";
    static final String XMP_NAME = "http://ns.adobe.com/xap/1.0/\0";
    static final String PHOTOSHOP_NAME = "Photoshop 3.0\0";

    private static final int APP0 = 0xE0;

    private static final int TABLES = 0xDB;
    private static final int END_OF_IMAGE = 0xD9;
    private static final byte COMMENT = (byte) 0xFE;

    private final byte[] bytes;
    /** Where each part of the profile begins, by its number. */
    private final SortedMap<Integer, Integer> profileParts = new TreeMap<>();

    private final Quantisation quantisation = new Quantisation();
    private byte @Nullable [] exif;
    private @Nullable Resolution resolution;
    private PhotoData photo = PhotoData.NONE;
    private final ByteArrayOutputStream resources = new ByteArrayOutputStream();
    private final XmpSegments extendedXmp = new XmpSegments();
    private byte[] pictureIndex = {};
    private int pictureEnd;
    private boolean inks;

    private JpegReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public static StoredPicture read(Path file, byte[] bytes, SizeLimit limit) throws IOException {
        JpegReader jpeg = new JpegReader(bytes);
        if (!jpeg.walkToEnd()) {
            throw Damage.cutOff(file);
        }
        List<String> notes = new ArrayList<>(jpeg.inks ? List.of(Rasters.CMYK_NOTE) : List.of());
        PhotoData photo = jpeg.wholePhoto(notes);
        notes.addAll(JpegTrailer.notes(bytes, jpeg.pictureEnd, photo.xmp(), jpeg.pictureIndex));
        // Inks are converted through their profile. Other values are kept as they are, so the decoder must not see it.
        Tags tags = Tags.NONE
                .withPhoto(photo)
                .withResolution(jpeg.resolution)
                .withProfile(jpeg.inks ? null : jpeg.takeProfile());
        try (Decoder decoder = Decoder.of(file, "jpeg", bytes, limit)) {
            StoredPicture stored = decoder.picture(tags, notes);
            StoredPicture upright = jpeg.exif == null ? stored : Exif.apply(stored, jpeg.exif);
            return upright.withPicture(upright.picture().withCompression(jpeg.quantisation.compression()));
        }
    }

    /** The photographer's data alone, as from the preview in a raw file. */
    public static PhotoData photoOf(byte[] bytes) {
        JpegReader jpeg = new JpegReader(bytes);
        var unused = jpeg.walkToEnd();
        PhotoData photo = jpeg.wholePhoto(new ArrayList<>());
        Ifd first = jpeg.exif == null ? new Ifd() : IfdReader.ofExif(jpeg.exif);
        return photo.withExif(first).turned(Orientation.of(first));
    }

    private PhotoData wholePhoto(List<String> notes) {
        Optional<byte[]> xmp = extendedXmp.joinedTo(photo.xmp());
        if (xmp.isEmpty()) {
            notes.add("its extended XMP data is damaged, and was left out");
        }
        return photo.withXmp(xmp.orElse(photo.xmp())).withIptc(Iptc.unwrapped(resources.toByteArray()));
    }

    /** False if the file ends before the picture does. */
    private boolean walkToEnd() {
        for (int at = 2; at + 1 < bytes.length; at++) {
            if (bytes[at] != (byte) 0xFF) {
                continue;
            }
            int marker = bytes[at + 1] & 0xFF;
            if (marker == END_OF_IMAGE) {
                pictureEnd = at + 2;
                return true;
            }
            // Stuffed zeros, padding and restart markers have no length.
            if (marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > END_OF_IMAGE)) {
                int start = at + 4;
                if (start > bytes.length || end(start) > bytes.length) {
                    return false;
                }
                inspect(marker, start, end(start));
                at = Math.max(start, end(start)) - 1;
            }
        }
        return false;
    }

    private void inspect(int marker, int start, int end) {
        if (marker == TABLES) {
            quantisation.readTables(bytes, start, end);
        } else if (marker <= 0xC3) {
            quantisation.readFrame(bytes, start, end);
        }
        if (end - start < 14) {
            return;
        }
        String name = new String(bytes, start, Math.min(end - start, XmpSegments.NAME.length()), ISO_8859_1);
        if (marker == APP0 && name.startsWith("JFIF\0")) {
            int unit = bytes[start + 7];
            double perInch = unit == 2 ? Resolution.CENTIMETRES_PER_INCH : unit;
            resolution = Resolution.of(unsignedShort(start + 8), unsignedShort(start + 10), perInch);
        } else if (marker == APP1 && name.startsWith("Exif\0") && exif == null) {
            exif = Arrays.copyOfRange(bytes, start, end);
        } else if (marker == APP1 && name.startsWith(XMP_NAME)) {
            photo = photo.withXmp(Arrays.copyOfRange(bytes, start + XMP_NAME.length(), end));
        } else if (marker == APP1 && name.equals(XmpSegments.NAME)) {
            extendedXmp.add(bytes, start, end);
        } else if (marker == APP2 && name.startsWith(JpegTrailer.INDEX_NAME)) {
            pictureIndex = Arrays.copyOfRange(bytes, start + JpegTrailer.INDEX_NAME.length(), end);
        } else if (marker == APP13 && name.startsWith(PHOTOSHOP_NAME)) {
            resources.write(bytes, start + PHOTOSHOP_NAME.length(), end - start - PHOTOSHOP_NAME.length());
        } else if (marker == APP2 && name.startsWith(PROFILE_NAME)) {
            profileParts.put(bytes[start + 12] & 0xFF, start);
        } else if (marker <= 0xC3) {
            // A frame header, with its count of components.
            inks = bytes[start + 5] == 4;
        }
    }

    /** Joins the profile's parts, and leaves comments in their place. */
    private byte @Nullable [] takeProfile() {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        for (int start : profileParts.values()) {
            profile.write(bytes, start + 14, end(start) - start - 14);
            bytes[start - 3] = COMMENT;
        }
        return profileParts.isEmpty() ? null : profile.toByteArray();
    }

    private int end(int start) {
        return start - 2 + unsignedShort(start - 2);
    }

    private int unsignedShort(int at) {
        return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
    }
}

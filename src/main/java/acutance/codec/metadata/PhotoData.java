package acutance.codec.metadata;

import acutance.image.Metadata;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a photograph says about itself. Each part may be empty. None is ever changed.
 *
 * @param exif a first directory, with only what describes the photograph and nothing of how its pixels were stored
 * @param xmp a packet
 * @param iptc datasets of the Information Interchange Model
 * @param turn how the pixels have been turned since the XMP's positions were written
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record PhotoData(Ifd exif, byte[] xmp, byte[] iptc, Orientation turn) {
    public static final PhotoData NONE = new PhotoData(new Ifd(), new byte[0], new byte[0], Orientation.UPRIGHT);

    /** Document, description, make, model, page name, software, date, artist, computer, ratings, copyright, Windows' five. */
    private static final Set<Integer> DESCRIPTIVE =
            Set.of(269, 270, 271, 272, 285, 305, 306, 315, 316, 18246, 18249, 33432, 40091, 40092, 40093, 40094, 40095);

    /**
     * The maker's notes point into the old file, and may hold a preview or the place. The others are the subject's area and
     * location, and the sensor's pattern, which do not hold for an upright picture.
     */
    private static final Set<Integer> STALE = Set.of(37500, 37396, 41492, 41730);

    /**
     * What TIFF/EP and DNG may hold in the first directory, and EXIF only in its own: exposure time, f-number, programme, ISO, the
     * date taken, the APEX values, distance, metering, light, flash and focal length.
     */
    private static final Set<Integer> EXPOSURE = Set.of(
            33434, 33437, 34850, 34855, 36867, 37377, 37378, 37379, 37380, 37381, 37382, 37383, 37384, 37385, 37386);

    /** DNG's tags for the camera's serial number and the lens, and EXIF's for the same. */
    private static final Map<Integer, Integer> FROM_DNG = Map.of(50735, 42033, 50736, 42034);

    private static final int DESCRIPTION = 270;
    private static final int COLOUR_SPACE = 40961;
    private static final int WIDTH = 40962;
    private static final int HEIGHT = 40963;

    /** From the first directory of an EXIF block or a TIFF. */
    public PhotoData withExif(Ifd first) {
        Ifd kept = first.only(tag -> !STALE.contains(tag));
        Ifd camera = kept.child(Ifd.EXIF);
        first.fields.forEach((tag, field) -> {
            if (EXPOSURE.contains(tag) || FROM_DNG.containsKey(tag)) {
                camera.fields.putIfAbsent(FROM_DNG.getOrDefault(tag, tag), field);
                kept.children.put(Ifd.EXIF, camera);
            }
        });
        kept.fields.keySet().retainAll(DESCRIPTIVE);
        IfdField description = kept.get(DESCRIPTION);
        // ImageJ, tifffile and OME describe the layout of the old file's pages here.
        if (description != null && description.text().matches("(?s)(ImageJ=|\\{\"shape\"|<\\?xml|<OME).*")) {
            kept.fields.remove(DESCRIPTION);
        }
        // BigTIFF's own types cannot be written.
        kept.children.values().forEach(child -> child.fields.values().removeIf(field -> field.type() > 12));
        return new PhotoData(kept, xmp, iptc, turn);
    }

    public PhotoData withXmp(byte[] packet) {
        return new PhotoData(exif, packet, iptc, turn);
    }

    public PhotoData withIptc(byte[] datasets) {
        return new PhotoData(exif, xmp, datasets, turn);
    }

    /** For pixels that have been turned so. */
    public PhotoData turned(Orientation how) {
        return new PhotoData(exif, xmp, iptc, how);
    }

    /** For pixels that were developed to sRGB, whatever the camera was set to. */
    public PhotoData inSrgb() {
        Ifd copy = exif.only(tag -> tag != Ifd.INTEROPERABILITY);
        copy.child(Ifd.EXIF).put(COLOUR_SPACE, IfdField.ofShorts(1, 1));
        return new PhotoData(copy, xmp, iptc, turn);
    }

    /** Whether it says, as cameras do in place of a profile, that the colours are Adobe RGB: DCF's "option file". */
    public boolean declaresAdobeRgb() {
        Ifd camera = exif.child(Ifd.EXIF);
        IfdField index = camera.child(Ifd.INTEROPERABILITY).get(1);
        long space = camera.first(COLOUR_SPACE, 0xFFFF);
        return space == 2 || (space == 0xFFFF && index != null && index.text().startsWith("R03"));
    }

    public boolean hasExif() {
        return !exif.fields.isEmpty() || !exif.children.isEmpty();
    }

    /** For an upright picture of this size. */
    public PhotoData exported(Metadata wanted, int width, int height) {
        if (wanted == Metadata.NONE) {
            return NONE;
        }
        boolean place = wanted == Metadata.ALL;
        Ifd copy = exif.only(tag -> place || tag != Ifd.GPS);
        if (!copy.fields.isEmpty() || !copy.children.isEmpty()) {
            copy.put(Orientation.TAG, IfdField.ofShorts(1, 1));
        }
        copy.child(Ifd.EXIF).put(WIDTH, IfdField.ofLong(width));
        copy.child(Ifd.EXIF).put(HEIGHT, IfdField.ofLong(height));
        byte[] packet = xmp.length == 0
                ? xmp
                : Xmp.exported(xmp, place, turn, width, height).packet();
        return new PhotoData(copy, packet, Iptc.exported(iptc, place), Orientation.UPRIGHT);
    }

    /** What {@link #exported} leaves out of the XMP, in words for the user. */
    public List<String> losses(Metadata wanted, int width, int height) {
        return wanted == Metadata.NONE || xmp.length == 0
                ? List.of()
                : Xmp.exported(xmp, wanted == Metadata.ALL, turn, width, height).losses();
    }

    /** The EXIF as a block of its own, without JPEG's preamble. */
    public byte[] exifBlock() {
        byte[] directory = exif.bytesAt(8);
        return ByteBuffer.allocate(8 + directory.length)
                .putInt(0x4D4D002A)
                .putInt(8)
                .put(directory)
                .array();
    }
}

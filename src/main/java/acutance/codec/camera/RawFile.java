package acutance.codec.camera;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Cicp;
import acutance.codec.StoredPicture;
import acutance.codec.jpeg.JpegReader;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdReader;
import acutance.codec.metadata.Iptc;
import acutance.codec.metadata.Orientation;
import acutance.codec.metadata.PhotoData;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What a raw file says about itself. The converter's own tags lack the date taken, the copyright and the lens, and its GPS lacks
 * the hemispheres.
 */
public record RawFile(PhotoData photo, boolean isDng) {
    private static final int PANASONIC_PREVIEW = 46;
    private static final int XMP = 700;
    private static final int IPTC = 33723;
    private static final int DNG_VERSION = 50706;

    /** Where a RAF gives its preview's offset and length. */
    private static final int FUJI_PREVIEW = 84;

    private static final String CANON_UUID = "85c0b687820f11e08111f4ce462b6a48";
    private static final String XMP_UUID = "be7acfcb97a942e89c71999491e3afac";
    private static final int UUID_BYTES = 16;

    /** Whatever is damaged is passed over. */
    public static RawFile of(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 16), ISO_8859_1);
        if (start.startsWith("FUJIFILM")) {
            return new RawFile(ofRaf(file), false);
        }
        if (start.startsWith("ftyp", 4)) {
            return new RawFile(ofCr3(IsoBox.whole(file)), false);
        }
        // The others are TIFFs, some under another magic number. Canon's old CRW is not.
        Ifd first = start.startsWith("HEAPCCDR", 6) ? new Ifd() : IfdReader.ofExif(file);
        byte[] preview = first.bytes(PANASONIC_PREVIEW);
        PhotoData inPreview = preview == null ? PhotoData.NONE : JpegReader.photoOf(preview);
        return new RawFile(inPreview.hasExif() ? inPreview : ofDirectory(first), first.get(DNG_VERSION) != null);
    }

    /** The converter's picture, with the photographer's data and a profile of the colours that it was asked for. */
    public StoredPicture describing(StoredPicture developed) {
        // The converter's own profile names a plain gamma, whatever its curve.
        StoredPicture stored = Cicp.SRGB
                .tagging(developed)
                .withNote("developed with no brightening, so it may look darker than the camera's JPEG");
        if (photo.hasExif()) {
            return stored.withTags(stored.tags().withPhoto(photo.inSrgb()));
        }
        PhotoData basic = photo.withExif(stored.tags().photo().exif().only(tag -> tag != Ifd.GPS));
        return stored.withTags(stored.tags().withPhoto(basic))
                .withNote("its EXIF data could not be read, so only the camera and the exposure are kept");
    }

    private static PhotoData ofDirectory(Ifd first) {
        return PhotoData.NONE
                .withExif(first)
                .withXmp(Objects.requireNonNullElse(first.bytes(XMP), new byte[0]))
                .withIptc(Iptc.unwrapped(Objects.requireNonNullElse(first.bytes(IPTC), new byte[0])))
                .turned(Orientation.of(first));
    }

    private static PhotoData ofRaf(byte[] file) {
        if (file.length < FUJI_PREVIEW + 8) {
            return PhotoData.NONE;
        }
        int start = ByteBuffer.wrap(file).getInt(FUJI_PREVIEW);
        int length = ByteBuffer.wrap(file).getInt(FUJI_PREVIEW + 4);
        return start < 0 || length < 0 || length > file.length - start
                ? PhotoData.NONE
                : JpegReader.photoOf(Arrays.copyOfRange(file, start, start + length));
    }

    /** The first, the EXIF and the GPS directory are each a small TIFF in a box of its own. */
    private static PhotoData ofCr3(IsoBox file) {
        Optional<IsoBox> canon = file.first(0, "moov").flatMap(movie -> named(movie.boxes(0), CANON_UUID));
        Ifd first = directory(canon, "CMT1").orElseGet(Ifd::new);
        directory(canon, "CMT2").ifPresent(camera -> first.putChild(Ifd.EXIF, camera));
        directory(canon, "CMT4").ifPresent(place -> first.putChild(Ifd.GPS, place));
        PhotoData photo = ofDirectory(first);
        return named(file.boxes(0), XMP_UUID)
                .map(box -> photo.withXmp(box.bytes(UUID_BYTES)))
                .orElse(photo);
    }

    private static Optional<Ifd> directory(Optional<IsoBox> canon, String type) {
        return canon.flatMap(box -> box.first(UUID_BYTES, type)).map(box -> IfdReader.ofExif(box.bytes(0)));
    }

    private static Optional<IsoBox> named(List<IsoBox> boxes, String uuid) {
        return boxes.stream()
                .filter(box -> box.type().equals("uuid") && box.end() - box.start() >= UUID_BYTES)
                .filter(box -> HexFormat.of()
                        .formatHex(box.file(), box.start(), box.start() + UUID_BYTES)
                        .equals(uuid))
                .findFirst();
    }
}

package acutance.codec.camera;

import static acutance.codec.camera.Boxes.CONVERTED;
import static acutance.codec.camera.Boxes.box;
import static acutance.codec.camera.Boxes.text;
import static acutance.codec.camera.Boxes.word;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.codec.StoredPicture;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdField;
import acutance.codec.metadata.PhotoData;
import acutance.image.Metadata;
import com.drew.lang.ByteArrayReader;
import com.drew.metadata.exif.ExifReader;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RawFileTest {
    private static Ifd directory(int tag, String value) {
        Ifd directory = new Ifd();
        directory.put(tag, new IfdField(IfdField.TEXT, (value + "\0").getBytes(ISO_8859_1)));
        return directory;
    }

    private static String tiff(Ifd first) {
        return "MM\0*" + word(8) + text(first.bytesAt(8));
    }

    private static String raw(String kind) {
        Ifd first = directory(33432, "Ann");
        // As TIFF/EP has it.
        first.put(36867, directory(0, "2024:06:01 21:30:00").get(0));
        Ifd camera = directory(42036, "50mm");
        Ifd place = directory(3, "W");
        String canon = text(HexFormat.of().parseHex("85c0b687820f11e08111f4ce462b6a48"))
                + box("CMT1", tiff(first))
                + box("CMT2", tiff(camera))
                + box("CMT4", tiff(place));
        first.putChild(Ifd.EXIF, camera);
        first.putChild(Ifd.GPS, place);
        String exif = "Exif\0\0" + tiff(first);
        String preview = "\377\330\377\341" + Boxes.shorts(exif.length() + 2) + exif + "\377\331";
        return switch (kind) {
            case "CR3" -> box("ftyp", "crx ") + box("moov", box("uuid", canon));
            case "RAF" -> "FUJIFILMCCD-RAW " + "\0".repeat(68) + word(92) + word(preview.length()) + preview;
            case "RW2" -> tiff(directory(46, preview));
            default -> tiff(first);
        };
    }

    private static StoredPicture developed(String file) {
        return RawFile.of(file.getBytes(ISO_8859_1)).describing(CONVERTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DNG", "CR3", "RAF", "RW2"})
    void theDateCopyrightLensAndHemisphereComeFromTheRawFileItself(String kind) {
        PhotoData photo = developed(raw(kind)).tags().photo().exported(Metadata.ALL, 1, 1);

        var read = new com.drew.metadata.Metadata();
        new ExifReader().extract(new ByteArrayReader(photo.exifBlock()), read);
        List<String> tags = new ArrayList<>();
        read.getDirectories()
                .forEach(
                        each -> each.getTags().forEach(tag -> tags.add(tag.getTagName() + "=" + tag.getDescription())));
        assertThat(tags)
                .contains(
                        "Copyright=Ann",
                        "Date/Time Original=2024:06:01 21:30:00",
                        "Lens Model=50mm",
                        "GPS Longitude Ref=W",
                        "Color Space=sRGB");
    }

    @Test
    void theProfileHasTheCurveOfSrgb() {
        byte[] profile = developed(raw("DNG")).tags().profileFor(3);

        // A plain gamma of 2.4 gives 0.0040.
        assertThat(new ICC_ColorSpace(ICC_Profile.getInstance(profile)).toCIEXYZ(new float[] {0.1f, 0.1f, 0.1f})[1])
                .isCloseTo(0.0100f, within(0.0003f));
    }

    @Test
    void dataThatCannotBeReadIsNoted() {
        assertThat(developed("FUJIFILMCCD-RAW ").notes()).anyMatch(note -> note.contains("could not be read"));
    }
}

package acutance.codec.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdField;
import acutance.codec.metadata.PhotoData;
import acutance.codec.metadata.XmpTest;
import acutance.image.Picture;
import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.xmp.XmpDirectory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Files are held as Latin-1 text, a letter to a byte. */
class JpegDataTest {
    private static final String CAPTION = "Gr\u00fc\u00dfe!".repeat(20_000);

    private static String jpeg(PhotoData photo) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Picture grey = new Picture(8, 8, new float[64]);
        JpegWriter.write(new StoredPicture(grey, 8, Tags.NONE.withPhoto(photo), null, List.of()), 90, out);
        return out.toString(ISO_8859_1);
    }

    private static String jpeg(String xmp) throws IOException {
        return jpeg(PhotoData.NONE.withXmp(XmpTest.packet(xmp)));
    }

    private static StoredPicture read(String file) throws IOException {
        return JpegReader.read(Path.of("a.jpg"), file.getBytes(ISO_8859_1), SizeLimit.PICTURE);
    }

    @Test
    void xmpThatIsTooLongForOneSegmentIsExtendedAndReadAgain() throws Exception {
        String file = jpeg("<xmp:Rating>3</xmp:Rating><dc:source>" + CAPTION + "</dc:source>");

        assertThat(ImageMetadataReader.readMetadata(new ByteArrayInputStream(file.getBytes(ISO_8859_1)))
                        .getDirectoriesOfType(XmpDirectory.class))
                .anyMatch(xmp -> CAPTION.equals(xmp.getXmpProperties().get("dc:source")));
        assertThat(new String(read(file).tags().photo().xmp(), UTF_8)).contains(CAPTION, "Rating=\"3\"");
    }

    @Test
    void aMissingPartOfExtendedXmpCostsOnlyTheExtensionAndIsNoted() throws IOException {
        String file = jpeg("<xmp:Rating>3</xmp:Rating><dc:source>" + CAPTION + "</dc:source>");

        StoredPicture stored = read(file.replaceFirst("xmp/extension/", "xmp/something/"));

        assertThat(stored.notes()).singleElement().asString().contains("extended XMP");
        assertThat(new String(stored.tags().photo().xmp(), UTF_8)).contains("Rating");
    }

    @Test
    void exifThreesTextIsKept() throws IOException {
        byte[] name = "Zo\u00eb M\u00fcller\0".getBytes(UTF_8);
        Ifd first = new Ifd();
        first.put(315, new IfdField(IfdField.TEXT, name));
        String plain = jpeg(PhotoData.NONE.withExif(first));
        String exifThree = plain.replace("\1;\0\2", "\1;\0\201");

        assertThat(exifThree).isNotEqualTo(plain);
        assertThat(read(exifThree).tags().photo().exif().bytes(315)).isEqualTo(name);
    }

    @Test
    void aGainMapOrClipIsNotedOnlyWhereItReallyFollows() throws IOException {
        String declared = jpeg("<g:Version xmlns:g='http://ns.adobe.com/hdr-gain-map/1.0/'>1.0</g:Version>");
        String plain = jpeg(PhotoData.NONE);

        assertThat(read(declared).notes()).isEmpty();
        assertThat(read(plain + plain).notes()).isEmpty();
        assertThat(read(declared + plain).notes()).singleElement().asString().contains("gain map");
        assertThat(read(plain + declared).notes()).singleElement().asString().contains("gain map");
        assertThat(read(plain + "\0\0\0\030ftypmp42").notes())
                .singleElement()
                .asString()
                .contains("motion clip");
    }

    @Test
    void aDepthMapInTheXmpIsNoted() throws IOException {
        String file = jpeg("<g:Data xmlns:g='http://ns.google.com/photos/1.0/depthmap/'>AAAA</g:Data>");

        assertThat(read(file).notes()).singleElement().asString().contains("depth map");
    }
}

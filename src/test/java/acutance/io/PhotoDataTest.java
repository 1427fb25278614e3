package acutance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.codec.metadata.IfdReader;
import acutance.codec.metadata.Iptc;
import acutance.codec.metadata.PhotoData;
import acutance.image.Metadata;
import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.Directory;
import com.drew.metadata.xmp.XmpDirectory;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A camera's file is exported, and read by another library. */
class PhotoDataTest {
    @TempDir
    Path folder;

    private Path exported(Path source, String name, Metadata kept) throws IOException {
        PictureFile.read(source).exporting(kept, 90).write(folder.resolve(name));
        return folder.resolve(name);
    }

    private static List<String> tags(Path file) throws Exception {
        List<String> tags = new ArrayList<>();
        for (Directory directory :
                ImageMetadataReader.readMetadata(file.toFile()).getDirectories()) {
            directory.getTags().forEach(tag -> tags.add(tag.getTagName() + "=" + tag.getDescription()));
            if (directory instanceof XmpDirectory xmp) {
                xmp.getXmpProperties().forEach((name, value) -> tags.add(name + "=" + value));
            }
        }
        return tags;
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.tif", "a.jpg"})
    void allButThePlaceIsKeptThroughEachFormatUprightAndWithNoThumbnail(String name) throws Exception {
        Path first = exported(Fixtures.path("camera.jpg"), name, Metadata.NO_PLACE);
        List<String> tags = tags(exported(first, "again.jpg", Metadata.ALL));

        assertThat(tags(first)).contains("Make=Maker", "xmp:Rating=4");
        assertThat(tags)
                .contains(
                        "Make=Maker",
                        "Exposure Time=1/8 sec",
                        "xmp:Rating=4",
                        "Keywords=bridge",
                        "Exif Image Width=20 pixels",
                        "Orientation=Top, left side (Horizontal / normal)");
        assertThat(tags).noneMatch(tag -> tag.matches("(?is).*(GPS|Ulm|Thumbnail Offset|tiff:Orientation).*"));
        assertThat(new String(Files.readAllBytes(folder.resolve("again.jpg")), ISO_8859_1))
                .contains("UNICODE\0\0G\0r\0\u00fc");
    }

    @Test
    void thePlaceIsKeptOnlyOnRequestAndAllCanBeLeftOut() throws Exception {
        List<String> all = tags(exported(Fixtures.path("camera.jpg"), "all.jpg", Metadata.ALL));
        List<String> none = tags(exported(Fixtures.path("camera.jpg"), "none.jpg", Metadata.NONE));

        assertThat(all).contains("City=Ulm", "photoshop:City=Ulm").anyMatch(tag -> tag.startsWith("GPS Latitude="));
        assertThat(none).noneMatch(tag -> tag.matches("(?s).*(Maker|Ulm|bridge|Rating).*"));
    }

    @Test
    void adobeRgbThatIsDeclaredInExifAloneGetsItsProfile() throws IOException {
        byte[] profile = PictureFile.read(Fixtures.path("camera.jpg")).tags().profileFor(3);

        // sRGB's pure green is (144, 255, 60) in Adobe RGB.
        assertThat(new ICC_ColorSpace(ICC_Profile.getInstance(profile)).toRGB(new float[] {144 / 255f, 1, 60 / 255f}))
                .containsExactly(new float[] {0, 1, 0}, within(0.03f));
    }

    @Test
    void damageAnywhereInTheDataCostsOnlyTheData() throws IOException {
        byte[] whole = Files.readAllBytes(exported(Fixtures.path("camera.jpg"), "a.tif", Metadata.ALL));
        PhotoData photo = PictureFile.read(folder.resolve("a.tif")).tags().photo();
        SplittableRandom random = new SplittableRandom(whole.length);
        for (int round = 0; round < 300; round++) {
            List<byte[]> parts = List.of(photo.exifBlock(), photo.xmp().clone(), Iptc.wrapped(photo.iptc()));
            parts.forEach(part -> part[random.nextInt(part.length)] = (byte) random.nextInt());

            PhotoData exported = PhotoData.NONE
                    .withExif(IfdReader.ofExif(parts.get(0)))
                    .withXmp(parts.get(1))
                    .withIptc(Iptc.unwrapped(parts.get(2)))
                    .exported(Metadata.NO_PLACE, 1, 1);

            assertThat(IfdReader.ofExif(exported.exifBlock()).first(274, 1)).isEqualTo(1);
        }
    }
}

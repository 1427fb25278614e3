package acutance.codec.camera;

import static acutance.codec.camera.Boxes.CONVERTED;
import static acutance.codec.camera.Boxes.box;
import static acutance.codec.camera.Boxes.shorts;
import static acutance.codec.camera.Boxes.text;
import static acutance.codec.camera.Boxes.word;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.codec.Cicp;
import acutance.codec.StoredPicture;
import acutance.codec.metadata.XmpTest;
import acutance.image.Metadata;
import acutance.text.FileProblem;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HeifFileTest {
    private static final String XMP = text(XmpTest.packet("<mwg-rs:Area stArea:x='0.1' stArea:y='0.3'/>"));

    private static String item(int id, String type, boolean hidden) {
        return box("infe", word(0x02000000 | (hidden ? 1 : 0)), shorts(id, 0), type, "\0");
    }

    /** Item 1 is another picture, in BT.2020; 2 the primary one, turned a quarter clockwise; 3 its gain map; 4 its XMP. */
    private static String heic(int primaries, int transfer) {
        return box("ftyp", "heic\0\0\0\0mif1")
                + box(
                        "meta",
                        word(0),
                        box("pitm", word(0), shorts(2)),
                        box(
                                "iinf",
                                word(0),
                                shorts(4),
                                item(1, "hvc1", false),
                                item(2, "hvc1", false),
                                item(3, "hvc1", false),
                                item(4, "mime\0application/rdf+xml", true)),
                        box("iref", word(0), box("auxl", shorts(3, 1, 2)), box("cdsc", shorts(4, 1, 2))),
                        box("iloc", word(1 << 24), shorts(0x4400, 1, 4, 1, 0, 1), word(0), word(XMP.length())),
                        box("idat", XMP),
                        box(
                                "iprp",
                                box(
                                        "ipco",
                                        box("colr", "nclx", shorts(9, 1, 6), "\200"),
                                        box("colr", "nclx", shorts(primaries, transfer, 6), "\200"),
                                        box("irot", "\3"),
                                        box("auxC", word(0), "urn:com:apple:photo:2020:aux:hdrgainmap\0")),
                                box(
                                        "ipma",
                                        word(0),
                                        word(3),
                                        shorts(1),
                                        "\1\1",
                                        shorts(2),
                                        "\2\2\203",
                                        shorts(3),
                                        "\1\4")));
    }

    private static HeifFile opened(String file) throws FileProblem {
        return HeifFile.of(Path.of("a.heic"), "HEIC", file.getBytes(ISO_8859_1));
    }

    @Test
    void theConverterIsShownOnlyThePrimaryPictureAndTheRestIsNoted() throws FileProblem {
        HeifFile file = opened(heic(1, 13));

        assertThat(text(file.primaryAlone())).contains(item(1, "hvc1", true), item(2, "hvc1", false));
        assertThat(String.join("; ", file.describing(CONVERTED).notes())).contains("of 2 pictures", "gain map");
        assertThat(file.describing(CONVERTED).tags().profile()).isNull();
    }

    @Test
    void displayP3GetsItsProfile() throws FileProblem {
        byte[] profile = opened(heic(12, 13)).describing(CONVERTED).tags().profileFor(3);

        // CSS Color 4: sRGB's red is color(display-p3 0.9175 0.2003 0.1386).
        assertThat(new ICC_ColorSpace(ICC_Profile.getInstance(profile)).toRGB(new float[] {0.9175f, 0.2003f, 0.1386f}))
                .containsExactly(new float[] {1, 0, 0}, within(0.02f));
    }

    @Test
    void hdrAndUnknownSpacesKeepTheirNamesAndAreNoted() throws FileProblem {
        StoredPicture hdr = opened(heic(9, 16)).describing(CONVERTED);
        StoredPicture odd = opened(heic(10, 17)).describing(CONVERTED);

        assertThat(Cicp.of(hdr.tags())).contains(new Cicp(9, 16));
        assertThat(hdr.notes()).anyMatch(note -> note.contains("PQ"));
        assertThat(Cicp.of(odd.tags())).contains(new Cicp(10, 17));
        assertThat(odd.notes()).anyMatch(note -> note.contains("10/17"));
    }

    @Test
    void facesTurnAsTheContainerTurnsThePicture() throws FileProblem {
        StoredPicture stored = opened(heic(1, 13)).describing(CONVERTED);

        assertThat(text(stored.tags().photo().exported(Metadata.ALL, 1, 1).xmp()))
                .contains(":x=\"0.7\"", ":y=\"0.1\"");
    }

    @Test
    void damageIsPassedOverOrRefusedByName() {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder file = new StringBuilder(heic(1, 13));
            file.setCharAt(random.nextInt(file.length()), (char) random.nextInt(256));
            try {
                assertThat(opened(file.toString()).primaryAlone()).hasSize(file.length());
            } catch (FileProblem problem) {
                assertThat(problem).hasMessageContainingAll("a.heic", "damaged");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}

package acutance.codec.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class XmpTest {
    private static final String NAMESPACES = """
            xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
            xmlns:crs="http://ns.adobe.com/camera-raw-settings/1.0/" xmlns:geo="http://www.w3.org/2003/01/geo/wgs84_pos#"
            xmlns:mwg-rs="http://www.metadataworkinggroup.com/schemas/regions/" xmlns:stArea="http://ns.adobe.com/xmp/sType/Area#"
            xmlns:MP="http://ns.microsoft.com/photo/1.2/" xmlns:MPReg="http://ns.microsoft.com/photo/1.2/t/Region#"
            xmlns:Iptc4xmpExt="http://iptc.org/std/Iptc4xmpExt/2008-02-29/" xmlns:georss="http://www.georss.org/georss"
            """;

    /** A packet of these properties. */
    public static byte[] packet(String properties) {
        return ("<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                        + "<rdf:Description rdf:about='' " + NAMESPACES + ">" + properties
                        + "</rdf:Description></rdf:RDF></x:xmpmeta>")
                .getBytes(UTF_8);
    }

    private static PhotoData photo(String properties, int orientation) {
        Ifd first = new Ifd();
        first.put(274, IfdField.ofShorts(1, orientation));
        return PhotoData.NONE.withXmp(packet(properties)).turned(Orientation.of(first));
    }

    /** For a picture that is 20 by 40 when it is upright. */
    private static String exported(PhotoData photo, Metadata kept) {
        return new String(photo.exported(kept, 20, 40).xmp(), UTF_8);
    }

    @Test
    void onlyWhatIsKnownToBeHarmlessIsKeptAtAnyDepthAndTheRestIsNamed() {
        PhotoData photo = photo("""
                <drone:Target xmlns:drone="http://example.org/drone/">48.1</drone:Target>
                <georss:point>48.2 2.2</georss:point>
                <dc:coverage>Ulm</dc:coverage>
                <crs:GPSLatitude>48.3</crs:GPSLatitude>
                <dc:title><rdf:Alt><rdf:li xml:lang="de">Steg</rdf:li></rdf:Alt></dc:title>
                <dc:subject><rdf:Bag><rdf:li rdf:parseType="Resource">
                  <rdf:value>bridge</rdf:value><geo:lat>48.4</geo:lat></rdf:li></rdf:Bag></dc:subject>
                <mwg-rs:Regions><rdf:Description mwg-rs:Name="Ann" geo:long="48.5"/></mwg-rs:Regions>
                """, 1);

        assertThat(exported(photo, Metadata.NO_PLACE))
                .contains("Steg", "xml:lang=\"de\"", "bridge", "Ann")
                .doesNotContain("48.", "Ulm");
        assertThat(photo.losses(Metadata.NO_PLACE, 20, 40))
                .singleElement()
                .asString()
                .contains("(crs:GPSLatitude, dc:coverage, drone, geo, georss)");
        assertThat(exported(photo, Metadata.ALL)).contains("48.1", "48.2", "48.3", "48.4", "48.5", "Ulm");
        assertThat(photo.losses(Metadata.ALL, 20, 40)).isEmpty();
    }

    @Test
    void aNamespaceIsKnownByItsUriWhateverPrefixItOrAnEarlierFileUsed() {
        PhotoData earlier = photo(
                "<Container:A xmlns:Container='http://example.org/a/'>1</Container:A>"
                        + "<lr:hierarchicalSubject xmlns:lr='http://example.org/b/'>Ulm</lr:hierarchicalSubject>",
                1);
        PhotoData later = photo(
                "<Container:Directory xmlns:Container='http://ns.google.com/photos/1.0/container/'>GainMap"
                        + "</Container:Directory><a:weightedFlatSubject xmlns:a='http://ns.adobe.com/lightroom/1.0/'>bridge"
                        + "</a:weightedFlatSubject>",
                1);

        assertThat(exported(earlier, Metadata.NO_PLACE)).doesNotContain("Ulm");
        assertThat(earlier.losses(Metadata.NO_PLACE, 20, 40).get(0)).contains("(Container, lr)");
        assertThat(exported(later, Metadata.NO_PLACE)).contains("lr:weightedFlatSubject=\"bridge\"");
        assertThat(exported(later, Metadata.ALL)).doesNotContain("GainMap");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.1, 0.3",
        "2, 0.9, 0.3",
        "3, 0.9, 0.7",
        "4, 0.1, 0.7",
        "5, 0.3, 0.1",
        "6, 0.7, 0.1",
        "7, 0.7, 0.9",
        "8, 0.3, 0.9"
    })
    void aFaceTurnsWithThePicture(int orientation, String x, String y) {
        PhotoData photo = photo(
                "<mwg-rs:Regions rdf:parseType='Resource'><mwg-rs:RegionList><rdf:Bag><rdf:li rdf:parseType='Resource'>"
                        + "<mwg-rs:Area stArea:x='0.1' stArea:y='0.3' stArea:w='0.05' stArea:h='0.2'/>"
                        + "</rdf:li></rdf:Bag></mwg-rs:RegionList></mwg-rs:Regions>",
                orientation);

        assertThat(exported(photo, Metadata.NO_PLACE))
                .contains(":x=\"" + x + '"', ":y=\"" + y + '"', orientation < 5 ? ":w=\"0.05\"" : ":h=\"0.05\"");
    }

    @Test
    void rectanglesTurnByTheirCornersInSharesOrPixels() {
        PhotoData photo = photo("""
                <MP:RegionInfo MPReg:Rectangle="0.1, 0.2, 0.3, 0.5"/>
                <Iptc4xmpExt:ImageRegion rdf:parseType="Resource"><Iptc4xmpExt:RegionBoundary Iptc4xmpExt:rbUnit="pixel"
                  Iptc4xmpExt:rbX="30" Iptc4xmpExt:rbY="2" Iptc4xmpExt:rbW="8" Iptc4xmpExt:rbH="5"/></Iptc4xmpExt:ImageRegion>
                <crs:CropLeft>0.1</crs:CropLeft><crs:CropTop>0.2</crs:CropTop>
                <crs:CropRight>0.6</crs:CropRight><crs:CropBottom>0.7</crs:CropBottom>
                """, 6);

        assertThat(exported(photo, Metadata.NO_PLACE))
                .contains("0.3, 0.1, 0.5, 0.3", "rbX=\"13\"", "rbY=\"30\"", "rbW=\"5\"", "rbH=\"8\"")
                .contains("CropLeft=\"0.3\"", "CropTop=\"0.1\"", "CropRight=\"0.8\"", "CropBottom=\"0.6\"");
    }

    @Test
    void pendingEditsStayPendingAndThoseThatCannotTurnAreNamed() {
        String edits = "<crs:Version>15.0</crs:Version><crs:AlreadyApplied>False</crs:AlreadyApplied>"
                + "<crs:Exposure2012>+1.50</crs:Exposure2012><crs:RetouchInfo>spot</crs:RetouchInfo>";

        assertThat(exported(photo(edits, 1), Metadata.NO_PLACE)).contains("AlreadyApplied=\"False\"", "+1.50", "spot");
        assertThat(exported(photo(edits, 8), Metadata.NO_PLACE))
                .contains("+1.50")
                .doesNotContain("spot");
        assertThat(photo(edits, 8).losses(Metadata.ALL, 20, 40).get(0)).contains("crs:RetouchInfo");
    }

    @Test
    void photoshopsEndlessListOfAncestorsIsCutShortAndSaidToBe() {
        PhotoData photo = photo(
                "<photoshop:DocumentAncestors xmlns:photoshop='http://ns.adobe.com/photoshop/1.0/'><rdf:Bag>"
                        + "<rdf:li>early</rdf:li>".repeat(1500)
                        + "<rdf:li>late</rdf:li></rdf:Bag></photoshop:DocumentAncestors>",
                1);

        assertThat(exported(photo, Metadata.ALL)).contains("early").doesNotContain("late");
        assertThat(photo.losses(Metadata.ALL, 20, 40).get(0)).contains("DocumentAncestors");
    }

    @Test
    void aPacketThatCannotBeReadIsLeftOutAndSaidToBe() {
        PhotoData photo = photo("<geo:lat>48.1", 1);

        assertThat(exported(photo, Metadata.NO_PLACE)).isEmpty();
        assertThat(photo.losses(Metadata.NO_PLACE, 20, 40).get(0)).contains("damaged");
    }
}

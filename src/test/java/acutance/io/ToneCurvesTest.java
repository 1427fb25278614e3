package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.codec.Cicp;
import acutance.codec.PngChunk;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.metadata.PhotoData;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.image.ToneCurve;
import acutance.restore.Photo;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToneCurvesTest {
    private static final Psf BLUR = new Psf.Disk(3);
    private static final Picture LIGHT = ToneCurve.SRGB.toLight(Scenes.leaves(90, 80, 1, 1));

    @TempDir
    Path folder;

    /** Java's own linear grey, with another gamma put in its curve. */
    private static byte[] greyProfile(double gamma) {
        ICC_Profile profile = ICC_Profile.getInstance(
                ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData());
        ByteBuffer curve = ByteBuffer.allocate(14)
                .put("curv".getBytes(StandardCharsets.US_ASCII))
                .putInt(0)
                .putInt(1);
        profile.setData(
                ICC_Profile.icSigGrayTRCTag,
                curve.putShort((short) Math.round(256 * gamma)).array());
        return profile.getData();
    }

    private static Picture raised(Picture picture, double power) {
        return picture.mapPlanes(plane -> {
            float[] raised = new float[plane.length];
            for (int i = 0; i < plane.length; i++) {
                raised[i] = (float) Math.pow(plane[i], power);
            }
            return raised;
        });
    }

    private Picture saved(Picture picture, Tags tags, String name) throws IOException {
        new PictureFile(new StoredPicture(picture, 16, tags, null, List.of())).write(folder.resolve(name));
        return PictureFile.read(folder.resolve(name)).picture();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.8, 2.6})
    void linearLightFollowsTheProfilesGamma(double gamma) throws IOException {
        Photo inLight = Photo.of(LIGHT, BLUR, 0.0005);
        Picture stored =
                saved(raised(inLight.blurred(), 1 / gamma), Tags.NONE.withProfile(greyProfile(gamma)), "scene.tif");
        RestoreSettings settings = RestoreSettings.DEFAULT.toBuilder()
                .psf(BLUR)
                .prior(Prior.EDGES)
                .linear(true)
                .build();

        assertThat((double) stored.toneCurve().toLight(0.4f)).isCloseTo(Math.pow(0.4, gamma), within(1e-3));
        assertThat(stored.toneCurve().toStored(stored.toneCurve().toLight(0.02f)))
                .isCloseTo(0.02f, within(1e-4f));
        assertThat(inLight.gain(raised(new Restorer().restore(stored, settings), gamma)))
                .isGreaterThan(9);
    }

    @Test
    void anSrgbProfileADamagedOneAndNoneAllMeanSrgb() throws IOException {
        Picture colour = Scenes.leaves(8, 8, 3, 1);
        byte[] srgb = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
        for (byte[] profile : Arrays.asList(srgb, Arrays.copyOf(srgb, 140), null)) {
            assertThat(saved(colour, Tags.NONE.withProfile(profile), "photo.png")
                            .toneCurve())
                    .isSameAs(ToneCurve.SRGB);
        }
    }

    @ParameterizedTest
    @CsvSource({"100000, linear", "55556, gamma 1.80", "45455, sRGB", "0, sRGB"})
    void aPngsOwnGammaCounts(int gamma, String curve) throws IOException {
        PngChunk chunk =
                new PngChunk("gAMA", ByteBuffer.allocate(4).putInt(gamma).array());
        assertThat(saved(LIGHT, new Tags(null, null, List.of(chunk), null, PhotoData.NONE), "plain.png")
                        .toneCurve())
                .hasToString(curve);
    }

    @Test
    void hdrThatIsTurnedGreySaysThatItLosesItsProfile() throws IOException {
        StoredPicture plain = new StoredPicture(new Picture(1, 1, new float[3][1]), 16, Tags.NONE, null, List.of());
        PictureFile hdr = new PictureFile(new Cicp(9, 16).tagging(plain));
        Path tiff = folder.resolve("grey.tif");

        assertThat(hdr.losses(tiff)).isEmpty();
        assertThat(hdr.withPicture(new Picture(1, 1, new float[1][1])).losses(tiff))
                .singleElement()
                .asString()
                .contains("HDR");
    }

    @Test
    void hdrIsTakenToLightByItsOwnCurveAndStaysHdrThroughATiff() throws IOException {
        StoredPicture plain = new StoredPicture(new Picture(1, 1, new float[3][1]), 16, Tags.NONE, null, List.of());
        for (String name : List.of("hdr.png", "hdr.tif")) {
            new PictureFile(new Cicp(9, 16).tagging(plain)).write(folder.resolve(name));

            // ITU-R BT.2408: a PQ signal of 58% is 203 of 10,000 cd/m².
            assertThat(PictureFile.read(folder.resolve(name))
                            .picture()
                            .toneCurve()
                            .toLight(0.58f))
                    .isCloseTo(0.0203f, within(0.0003f));
        }
    }

    @Test
    void aPngThatOnlyNamesItsColourSpaceGetsAProfileAndKeepsItsChunk() throws IOException {
        Tags named =
                new Tags(null, null, List.of(new PngChunk("cICP", new byte[] {12, 4, 0, 1})), null, PhotoData.NONE);
        Path file = folder.resolve("named.png");
        new PictureFile(new StoredPicture(new Picture(1, 1, new float[3][1]), 16, named, null, List.of())).write(file);

        PictureFile read = PictureFile.read(file);

        assertThat(read.picture().toneCurve().toLight(0.2f)).isCloseTo((float) Math.pow(0.2, 2.2), within(0.0005f));
        assertThat(read.tags().pngColour()).extracting(PngChunk::type).containsExactly("cICP");
    }
}

package acutance.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.codec.Header;
import acutance.codec.Resolution;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdField;
import acutance.codec.metadata.Orientation;
import acutance.codec.metadata.PhotoData;
import acutance.codec.tiff.TiffWriter;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.io.Stack;
import acutance.parallel.Workers;
import acutance.restore.Photo;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class StackJobTest {
    private static final Psf BLUR = new Psf.Gaussian(1.5);
    private static final Photo PHOTO = Photo.of(Scenes.leaves(90, 70, 1, 1), BLUR, 0.004);

    @TempDir
    Path folder;

    /** Two channels at three depths. Each plane is a tenth dimmer than the last. */
    public static Path stack(Path file, Header.Kind kind) throws IOException {
        String text = kind == Header.Kind.IMAGEJ
                ? "ImageJ=1.54f\nimages=6\nchannels=2\nslices=3\nunit=micron\n"
                : "<OME xmlns='x'><Image><Pixels DimensionOrder='XYZCT' SizeC='2' SizeZ='3' PhysicalSizeX='0.065' BigEndian='false'/></Image></OME>";
        Ifd description = new Ifd();
        description.put(270, new IfdField(IfdField.TEXT, (text + "\0").getBytes(ISO_8859_1)));
        Tags tags = Tags.NONE
                .withPhoto(new PhotoData(description, new byte[0], new byte[0], Orientation.UPRIGHT))
                .withResolution(new Resolution(15.4, 15.4, false));
        OutputFile.write(
                file,
                out -> TiffWriter.write(
                        6,
                        index -> new StoredPicture(dimmed(PHOTO.blurred(), index), 16, tags, null, List.of()),
                        out,
                        Workers.of(1)));
        return file;
    }

    private static Picture dimmed(Picture picture, int index) {
        return picture.mapPlanes(plane -> {
            float[] dim = plane.clone();
            for (int i = 0; i < dim.length; i++) {
                dim[i] *= 1 - 0.1f * index;
            }
            return dim;
        });
    }

    private FileJob.Result run(Header.Kind kind, String output) throws IOException {
        return new FileJob(stack(folder.resolve("in.tif"), kind), folder.resolve(output), true)
                .run(
                        RestoreSettings.DEFAULT.toBuilder().psf(BLUR).build(),
                        Workers.allCores(),
                        (report, expected) -> {});
    }

    @ParameterizedTest
    @CsvSource({"IMAGEJ,unit=micron,010101", "OME,0.065,000111"})
    void everyPlaneIsRestoredAndTheAxesAndCalibrationAreKept(Header.Kind kind, String calibration, String channels)
            throws IOException {
        assertThat(run(kind, "out.tif").notes()).first().asString().contains("not 3-D");
        PictureFile first = PictureFile.read(folder.resolve("out.tif"));
        assertThat(Files.readString(folder.resolve("out.tif"), ISO_8859_1))
                .contains(calibration)
                .doesNotContain("BigEndian=\"false");
        assertThat(first.tags().resolution().across()).isEqualTo(15.4);
        for (int index = 0; index < 6; index++) {
            assertThat(first.tags().header().channelOf(index)).isEqualTo(channels.charAt(index) - '0');
            assertThat(new Photo(dimmed(PHOTO.blurred(), index), dimmed(PHOTO.truth(), index))
                            .gain(new Stack(
                                            folder.resolve("out.tif"),
                                            PictureFile.read(folder.resolve("out.tif")),
                                            Workers.of(1))
                                    .plane(index)
                                    .picture()))
                    .isGreaterThan(2);
        }
    }

    @Test
    void aPngGetsTheFirstPlaneAndANote() throws IOException {
        assertThat(run(Header.Kind.IMAGEJ, "out.png").notes()).contains("first of 6 pages");
    }

    @Test
    void aStacksNumbersAreLightAlreadySoNoOtherLightIsFoundInThem() throws IOException {
        Picture plane = PictureFile.read(stack(folder.resolve("in.tif"), Header.Kind.IMAGEJ))
                .picture();
        Picture asIfByALens = Photo.inLinearLight(Scenes.leaves(160, 160, 1, 1), new Psf.Disk(4), 0.003)
                .blurred();

        assertThat(new Restorer().plan(asIfByALens, RestoreSettings.DEFAULT).linear())
                .isTrue();
        assertThat(new Restorer()
                        .plan(asIfByALens.withToneCurve(plane.toneCurve()), RestoreSettings.DEFAULT)
                        .linear())
                .isFalse();
    }

    @Test
    void aBlurThatIsWrongIsWarnedOfForAllThePlanesAtOnce() throws IOException {
        FileJob job = new FileJob(stack(folder.resolve("in.tif"), Header.Kind.IMAGEJ), folder.resolve("out.tif"), true);
        RestoreSettings wrong =
                RestoreSettings.DEFAULT.toBuilder().psf(new Psf.Gaussian(5)).build();

        assertThat(job.run(wrong, Workers.allCores(), (report, expected) -> {}).notes())
                .anyMatch(note -> note.matches("in \\d of 6 planes, the result .*"));
    }
}

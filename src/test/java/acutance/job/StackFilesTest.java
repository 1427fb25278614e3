package acutance.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.codec.Header;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdField;
import acutance.image.FileFormat;
import acutance.image.Metadata;
import acutance.io.PictureFile;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ImageJ's own reader judges the exports. Its writer makes the inputs, or else they are laid out here. */
class StackFilesTest {
    private static final int WIDTH = 20;
    private static final int HEIGHT = 16;

    @TempDir
    Path folder;

    private static ImagePlus random(int planes, int bits) {
        Random random = new Random(planes);
        ImageStack stack = ImageStack.create(WIDTH, HEIGHT, planes, bits);
        for (int plane = 1; plane <= planes; plane++) {
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                stack.getProcessor(plane).setf(i, random.nextInt(bits == 8 ? 250 : 4000));
            }
            stack.setSliceLabel("plane µ" + plane, plane);
        }
        return new ImagePlus("cells", stack);
    }

    private Path saved(ImagePlus image) {
        Path file = folder.resolve("in.tif");
        assertThat(new FileSaver(image).saveAsTiff(file.toString())).isTrue();
        return file;
    }

    private static ImagePlus opened(Exported export) {
        return new Opener().openImage(export.file().toString());
    }

    private static float[] numbers(ImagePlus image) {
        return image.getStack().getVoxels(0, 0, 0, image.getWidth(), image.getHeight(), image.getStackSize(), null);
    }

    /** Bytes: each page is 2 x 1 pixels, of its value and the next. The directories come first. */
    private Path tiff(String name, int directories, int[] values, Ifd extra) throws IOException {
        int length = directory(0, extra).bytesAt(0).length;
        ByteBuffer file = ByteBuffer.allocate(8 + directories * length + 2 * values.length);
        file.putInt(0x4D4D002A).putInt(8);
        for (int page = 0; page < directories; page++) {
            int at = file.position();
            file.put(directory(8 + directories * length + 2 * page, extra).bytesAt(at));
            file.putInt(at + 2 + 12 * file.getShort(at), page + 1 < directories ? at + length : 0);
        }
        Arrays.stream(values).forEach(value -> file.put((byte) value).put((byte) (value + 1)));
        return Files.write(folder.resolve(name), file.array());
    }

    private static Ifd directory(int pixels, Ifd extra) {
        Ifd fields = extra.only(tag -> true);
        Map.of(256, 2, 257, 1, 258, 8, 259, 1, 262, 1, 277, 1, 278, 1, 279, 2)
                .forEach((tag, value) -> fields.put(tag, IfdField.ofShorts(1, value)));
        fields.put(273, IfdField.ofLong(pixels));
        return fields;
    }

    private static Ifd described(String text) {
        Ifd fields = new Ifd();
        fields.put(270, new IfdField(IfdField.TEXT, (text + "\0").getBytes(UTF_8)));
        return fields;
    }

    private static String ome(String before, String sizes, String inside) {
        return "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06'>" + before
                + "<Image ID='Image:1'><ExperimenterRef ID='E'/><Pixels DimensionOrder='XYZCT' Type='uint8' SizeX='2' SizeY='1'"
                + " PhysicalSizeX='0.065' " + sizes + ">" + inside + "</Pixels></Image></OME>";
    }

    @ParameterizedTest
    @CsvSource({"8,false", "16,true", "32,false"})
    void imageJFindsAHyperstackAsItWentIn(int bits, boolean littleEndian) throws IOException {
        ImagePlus plain = random(12, bits);
        plain.setDimensions(2, 3, 2);
        CompositeImage before = new CompositeImage(plain, CompositeImage.COMPOSITE);
        LUT magenta = LUT.createLutFromColor(Color.MAGENTA);
        magenta.min = 5;
        magenta.max = 200;
        before.setLuts(new LUT[] {LUT.createLutFromColor(Color.CYAN), magenta});
        before.getCalibration().setUnit("micron");
        before.getCalibration().pixelWidth = 0.065;
        before.getCalibration().pixelHeight = 0.13;
        before.getCalibration().pixelDepth = 0.25;
        before.setProperty("Info", "objective 60x\nGPS Latitude 48.85");
        ij.Prefs.intelByteOrder = littleEndian;
        Path file = saved(before);
        ij.Prefs.intelByteOrder = false;

        CompositeImage after = (CompositeImage) opened(Exported.copy(file));

        assertThat(after.getDimensions()).containsExactly(WIDTH, HEIGHT, 2, 3, 2);
        assertThat(numbers(after)).containsExactly(numbers(before), within(1e-3f));
        assertThat(after.getCalibration().pixelWidth).isCloseTo(0.065, within(1e-7));
        assertThat(after.getCalibration().pixelHeight).isCloseTo(0.13, within(1e-7));
        assertThat(after.getCalibration().pixelDepth).isEqualTo(0.25);
        assertThat(after.getStack().getSliceLabel(7)).isEqualTo("plane µ7");
        assertThat(after.getInfoProperty()).isEqualTo("objective 60x");
        assertThat(after.getChannelLut(2).getRGB(255)).isEqualTo(Color.MAGENTA.getRGB());
        assertThat(after.getChannelLut(2).max).isEqualTo(200);
        assertThat(opened(Exported.copy(file, Metadata.NONE)).getInfoProperty()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"8,false", "8,true", "16,false", "16,true"})
    void aColourTableOrAnInversionIsCarriedAndChangesNoNumber(int bits, boolean inverted) throws IOException {
        ImagePlus before = random(2, bits);
        ImageProcessor shown = before.getProcessor();
        shown.setLut(LUT.createLutFromColor(inverted ? Color.WHITE : Color.GREEN));
        if (inverted) {
            shown.invertLut();
        }
        before.getStack().setColorModel(shown.getColorModel());

        ImagePlus after = opened(Exported.copy(saved(before)));

        assertThat(numbers(after)).containsExactly(numbers(before));
        assertThat(after.getProcessor().getLut().getRGB(255))
                .isEqualTo((inverted ? Color.BLACK : Color.GREEN).getRGB());
    }

    @Test
    void aCalibrationInCentimetresKeepsItsScale() throws IOException {
        Ifd fields = described("ImageJ=1.54f\nunit=um\n");
        IfdField resolution = new IfdField(
                IfdField.RATIONAL,
                ByteBuffer.allocate(8).putInt(20000).putInt(1).array());
        fields.put(282, resolution);
        fields.put(283, resolution);
        fields.put(296, IfdField.ofShorts(1, 3));

        assertThat(opened(Exported.copy(tiff("in.tif", 1, new int[] {9}, fields)))
                        .getCalibration()
                        .pixelWidth)
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void planesAfterOneDirectoryAreAllReadAndRefusedIfSomeAreMissing() throws IOException {
        Ifd fields = described("ImageJ=1.54f\nimages=3\nslices=3\n");

        assertThat(numbers(opened(Exported.copy(tiff("in.tif", 1, new int[] {10, 20, 30}, fields)))))
                .containsExactly(10, 11, 20, 21, 30, 31);
        assertThatThrownBy(() -> Exported.copy(tiff("cut.tif", 1, new int[] {10, 20}, fields)))
                .hasMessageContaining("cut off after 2 of its 3");
    }

    @Test
    void plainPagesAreAStackHoweverLongTheirTags() throws IOException {
        int pages = 70;
        Ifd fields = new Ifd();
        fields.put(200, new IfdField(IfdField.BYTE, new byte[8]));
        int[] values = IntStream.range(0, pages).toArray();
        byte[] small = Files.readAllBytes(tiff("in.tif", pages, values, fields));
        // Every page claims the same 4 MB, which adds up to 256.
        ByteBuffer file = ByteBuffer.wrap(Arrays.copyOf(small, 4 << 20));
        for (int at = 8, page = 0; page < pages; page++, at = file.getInt(at + 2 + 12 * file.getShort(at))) {
            file.putInt(at + 6, page < 64 ? 4 << 20 : 8).putInt(at + 10, 0);
        }

        float[] after = numbers(opened(Exported.copy(Files.write(folder.resolve("in.tif"), file.array()))));

        assertThat(after).hasSize(2 * pages).endsWith(68, 69, 69, 70);
    }

    @Test
    void aSetOfOmeFilesIsGatheredOrRefusedByTheMissingName() throws IOException {
        Ifd fields = described(ome(
                "",
                "SizeC='2'",
                "<TiffData IFD='0'><UUID FileName='a.ome.tif'>urn:a</UUID></TiffData>"
                        + "<TiffData FirstC='1' IFD='0'><UUID FileName='b.ome.tif'>urn:b</UUID></TiffData>"));
        Path second = tiff("b.ome.tif", 1, new int[] {50}, fields);
        assertThatThrownBy(() -> Exported.copy(second)).hasMessageContaining("a.ome.tif");
        tiff("a.ome.tif", 1, new int[] {10}, fields);

        Exported export = Exported.copy(second);

        assertThat(numbers(opened(export))).containsExactly(10, 11, 50, 51);
        assertThat(export.text()).doesNotContain("a.ome.tif", "urn:");
    }

    @Test
    void theXmlOfACompanionFileGoesIntoTheExport() throws IOException {
        Files.writeString(
                folder.resolve("set.companion.ome"),
                ome(
                        "",
                        "SizeT='2'",
                        "<TiffData IFD='0' PlaneCount='2'><UUID FileName='in.ome.tif'>urn:a</UUID></TiffData>"));
        Ifd fields = described("<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06' UUID='urn:a'>"
                + "<BinaryOnly MetadataFile='set.companion.ome'/></OME>");

        Exported export = Exported.copy(tiff("in.ome.tif", 2, new int[] {10, 20}, fields));

        assertThat(numbers(opened(export))).containsExactly(10, 11, 20, 21);
        assertThat(export.text()).contains("0.065", "SizeT=\"2\"").doesNotContain("companion");
    }

    @Test
    void aDeclaredMarkerOfNoDataIsTakenThoughItLiesNearTheNumbers() throws IOException {
        Ifd fields = directory(8, new Ifd());
        Map.of(256, 4, 258, 32, 279, 16, 339, 3).forEach((tag, value) -> fields.put(tag, IfdField.ofShorts(1, value)));
        fields.put(42113, new IfdField(IfdField.TEXT, "-1\0".getBytes(UTF_8)));
        byte[] directory = fields.bytesAt(24);
        ByteBuffer file =
                ByteBuffer.allocate(24 + directory.length).putInt(0x4D4D002A).putInt(24);
        file.putFloat(3).putFloat(-1).putFloat(5).putFloat(8).put(directory);

        Exported export = Exported.copy(Files.write(folder.resolve("in.tif"), file.array()));

        assertThat(export.notes()).contains("no data");
        assertThat(numbers(opened(export))).containsExactly(new float[] {3, -1, 5, 8}, within(1e-5f));
    }

    @Test
    void theXmlFollowsThePixelsAndNamesNobodyUnderNone() throws IOException {
        String before = "<Experimenter ID='E' Email='ann@example.org'/>";
        Path file = tiff(
                "in.ome.tif",
                3,
                new int[] {1, 10, 20},
                described(ome(before, "SizeZ='2'", "<TiffData IFD='1' PlaneCount='2'/>")));

        Exported deep = Exported.of(file, Exported.COPY, 16);

        assertThat(deep.notes()).contains("1 of its pages");
        assertThat(deep.text()).contains("Type=\"uint16\"", "ann@example.org").doesNotContain("uint8", "IFD=\"2\"");
        assertThat(numbers(opened(deep))).containsExactly(2570, 2827, 5140, 5397);
        assertThat(Exported.copy(file, Metadata.NONE).text()).contains("0.065").doesNotContain("ann@", "Experimenter");
    }

    @Test
    void aThumbnailSeriesIsNamedInANoteAndLeavesTheXml() throws IOException {
        String other = "<Image Name='overview'><Pixels SizeX='1' SizeY='1'><TiffData IFD='0'/></Pixels></Image>";
        Ifd fields = described(ome(other, "SizeZ='2'", "<TiffData IFD='1' PlaneCount='2'/>"));
        Path file = tiff("in.ome.tif", 3, new int[] {1, 10, 20}, fields);

        Exported export = Exported.copy(file);

        assertThat(export.notes()).contains("overview");
        assertThat(export.text()).doesNotContain("overview", "IFD=\"2\"");
        assertThat(numbers(opened(export))).containsExactly(10, 11, 20, 21);
    }

    @Test
    void microManagersTwoDescriptionsAreBothKept() throws IOException {
        Ifd fields = described("ImageJ=1.51\nframes=2\nhyperstack=true\n");
        fields.put(269, described(ome("", "SizeT='2'", "<TiffData/>")).get(270));
        Path file = tiff("in.ome.tif", 2, new int[] {10, 20}, fields);
        // The sixth entry is the one that was put under 269.
        Files.write(
                file,
                ByteBuffer.wrap(Files.readAllBytes(file))
                        .putShort(10 + 12 * 5, (short) 270)
                        .array());

        Exported export = Exported.copy(file);

        assertThat(PictureFile.read(export.file()).tags().header().kind()).isEqualTo(Header.Kind.OME);
        assertThat(opened(export).getNFrames()).isEqualTo(2);
    }

    @Test
    void aBatchKeepsTheEndingOfOme() {
        assertThat(BatchOutputs.name(List.of(folder.resolve("a.ome.tif")), folder, FileFormat.AUTO))
                .containsExactly(folder.resolve("a-sharp.ome.tif"));
    }

    @ParameterizedTest
    @ValueSource(floats = {-3.4e38f, 9.97e36f, -9999})
    void aMarkerOfNoDataCostsTheOtherNumbersNothingAndComesBack(float marker) throws IOException {
        ImagePlus before = random(1, 32);
        before.getProcessor().multiply(1e-3);
        before.getProcessor().setf(7, marker);

        Exported export = Exported.copy(saved(before));

        assertThat(numbers(opened(export))).containsExactly(numbers(before), within(1e-6f));
        assertThat(export.notes()).contains("no data");
    }

    @Test
    void aBlankPlaneStaysBlankAndChangesNoOtherPlane() throws IOException {
        ImagePlus faint = random(2, 32);
        for (int plane = 1; plane <= 2; plane++) {
            faint.getStack().getProcessor(plane).multiply(1e-7);
            faint.getStack().getProcessor(plane).add(1e-3);
        }
        float[] alone = numbers(opened(Exported.deblurred(saved(faint), 1)));
        ImageStack longer = faint.getStack();
        longer.addSlice("blank", new float[WIDTH * HEIGHT]);

        assertThat(numbers(opened(Exported.deblurred(saved(new ImagePlus("faint", longer)), 1))))
                .containsExactly(Arrays.copyOf(alone, 3 * WIDTH * HEIGHT));
    }

    @ParameterizedTest
    @CsvSource({"240,true", "12,false"})
    void aBeadThatOutgrowsItsWholeNumbersIsNoted(int peak, boolean clipped) throws IOException {
        ImageProcessor bead = new ByteProcessor(48, 48);
        for (int y = 0; y < 48; y++) {
            for (int x = 0; x < 48; x++) {
                bead.set(x, y, (int) (peak * Math.exp(-Math.pow(Math.hypot(x - 24, y - 24), 2) / 18)));
            }
        }

        assertThat(Exported.deblurred(saved(new ImagePlus("bead", bead)), clipped ? 2.8 : 2)
                        .notes()
                        .contains("clipped"))
                .isEqualTo(clipped);
    }
}

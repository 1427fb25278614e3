package acutance.codec.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Resolution;
import acutance.codec.RowPacker;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.image.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes a JPEG at high quality and with its colour at full resolution, so as not to blur the picture again. */
public final class JpegWriter {
    private static final float QUALITY = 0.95f;
    private static final int MAX_SIDE = 65_500;
    private static final int PROFILE_PART_BYTES = 65_000;
    private static final String TREE_FORMAT = "javax_imageio_jpeg_image_1.0";

    private JpegWriter() {}

    public static void write(StoredPicture file, OutputStream out) throws IOException {
        Picture picture = file.picture();
        if (Math.max(picture.width(), picture.height()) > MAX_SIDE) {
            throw new IllegalArgumentException("a JPEG holds at most " + MAX_SIDE + " pixels a side; write a PNG");
        }
        BufferedImage image = onWhite(picture);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam param = writer.getDefaultWriteParam();
            param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            param.setCompressionQuality(QUALITY);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), param);
            Element tree = (Element) metadata.getAsTree(TREE_FORMAT);
            describe(tree, file.tags(), picture.channels());
            metadata.setFromTree(TREE_FORMAT, tree);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, metadata), param);
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage onWhite(Picture picture) {
        int width = picture.width();
        int type = picture.channels() == 1 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR;
        BufferedImage image = new BufferedImage(width, picture.height(), type);
        float[] alpha = picture.alpha();
        int[] row = new int[width];
        for (int channel = 0; channel < picture.channels(); channel++) {
            float[] plane = picture.plane(channel);
            for (int y = 0; y < picture.height(); y++) {
                for (int x = 0, i = y * width; x < width; x++, i++) {
                    row[x] = RowPacker.level(alpha == null ? plane[i] : 1 + alpha[i] * (plane[i] - 1), 255);
                }
                image.getRaster().setSamples(0, y, width, 1, channel, row);
            }
        }
        return image;
    }

    private static void describe(Element tree, Tags tags, int channels) {
        first(tree, "componentSpec").setAttribute("HsamplingFactor", "1");
        first(tree, "componentSpec").setAttribute("VsamplingFactor", "1");
        Resolution resolution = tags.resolution();
        if (resolution != null && Math.max(resolution.across(), resolution.down()) <= 0xFFFF) {
            Element jfif = first(tree, "app0JFIF");
            jfif.setAttribute("resUnits", resolution.perInch() ? "1" : "0");
            jfif.setAttribute("Xdensity", Long.toString(Math.max(1, Math.round(resolution.across()))));
            jfif.setAttribute("Ydensity", Long.toString(Math.max(1, Math.round(resolution.down()))));
        }
        byte[] profile = tags.profileFor(channels);
        if (profile != null) {
            addProfile(first(tree, "markerSequence"), profile);
        }
    }

    /** As raw segments: handed over as an ICC_Profile, it would be parsed and rewritten. */
    private static void addProfile(Element markers, byte[] profile) {
        Node tables = markers.getFirstChild();
        byte[] name = JpegReader.PROFILE_NAME.getBytes(ISO_8859_1);
        int parts = (profile.length + PROFILE_PART_BYTES - 1) / PROFILE_PART_BYTES;
        for (int part = 0; part < parts; part++) {
            int start = part * PROFILE_PART_BYTES;
            int length = Math.min(PROFILE_PART_BYTES, profile.length - start);
            ByteBuffer data = ByteBuffer.allocate(name.length + 2 + length);
            data.put(name).put((byte) (part + 1)).put((byte) parts).put(profile, start, length);
            IIOMetadataNode segment = new IIOMetadataNode("unknown");
            segment.setAttribute("MarkerTag", Integer.toString(JpegReader.APP2));
            segment.setUserObject(data.array());
            markers.insertBefore(segment, tables);
        }
    }

    private static Element first(Element tree, String name) {
        return (Element) tree.getElementsByTagName(name).item(0);
    }
}

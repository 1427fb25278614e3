package acutance.codec.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Resolution;
import acutance.codec.RowPacker;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.metadata.ExtendedXmp;
import acutance.codec.metadata.Iptc;
import acutance.codec.metadata.PhotoData;
import acutance.image.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

/** Writes a JPEG with its colour at full resolution, so as not to blur the picture again. */
public final class JpegWriter {
    private static final int SEGMENT_BYTES = 65_533;
    private static final int MAX_SIDE = 65_500;
    private static final int PROFILE_PART_BYTES = 65_000;
    private static final String TREE_FORMAT = "javax_imageio_jpeg_image_1.0";

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Segment(String kind, int marker, String name, byte[] body) {
        boolean fits() {
            return name.length() + body.length <= SEGMENT_BYTES;
        }

        Node node() {
            IIOMetadataNode node = new IIOMetadataNode("unknown");
            node.setAttribute("MarkerTag", Integer.toString(marker));
            node.setUserObject(ByteBuffer.allocate(name.length() + body.length)
                    .put(name.getBytes(ISO_8859_1))
                    .put(body)
                    .array());
            return node;
        }
    }

    private JpegWriter() {}

    /** What is too long for a JPEG's segment, and so left out. */
    public static List<String> tooLong(PhotoData photo) {
        return segments(photo).stream()
                .filter(segment -> !segment.fits())
                .map(Segment::kind)
                .toList();
    }

    /** At a quality from 1 to 100. */
    public static void write(StoredPicture file, int quality, OutputStream out) throws IOException {
        Picture picture = file.picture();
        if (Math.max(picture.width(), picture.height()) > MAX_SIDE) {
            throw new IllegalArgumentException("a JPEG holds at most " + MAX_SIDE + " pixels a side; write a PNG");
        }
        BufferedImage image = onWhite(picture);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam param = writer.getDefaultWriteParam();
            param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            param.setCompressionQuality(quality / 100f);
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
        int channels = picture.channels();
        int type = channels == 1 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR;
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), type);
        byte[] samples = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        float[] alpha = picture.alpha();
        for (int channel = 0; channel < channels; channel++) {
            float[] plane = picture.plane(channel);
            // Blue comes first.
            for (int i = 0, at = channels - 1 - channel; i < plane.length; i++, at += channels) {
                samples[at] = (byte) RowPacker.level(alpha == null ? plane[i] : 1 + alpha[i] * (plane[i] - 1), 255);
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
        List<Segment> segments = segments(tags.photo());
        byte[] profile = tags.profileFor(channels);
        if (profile != null) {
            segments.addAll(segments(profile));
        }
        Element markers = first(tree, "markerSequence");
        Node tables = markers.getFirstChild();
        segments.stream().filter(Segment::fits).forEach(segment -> markers.insertBefore(segment.node(), tables));
    }

    private static List<Segment> segments(PhotoData photo) {
        List<Segment> segments = new ArrayList<>();
        if (photo.hasExif()) {
            segments.add(new Segment("EXIF", JpegReader.APP1, JpegReader.EXIF_NAME, photo.exifBlock()));
        }
        if (photo.xmp().length > 0) {
            ExtendedXmp xmp = ExtendedXmp.split(photo.xmp(), SEGMENT_BYTES - JpegReader.XMP_NAME.length());
            segments.add(new Segment("XMP", JpegReader.APP1, JpegReader.XMP_NAME, xmp.standard()));
            for (byte[] body : XmpSegments.bodies(xmp)) {
                segments.add(new Segment("XMP", JpegReader.APP1, XmpSegments.NAME, body));
            }
        }
        if (photo.iptc().length > 0) {
            segments.add(new Segment("IPTC", JpegReader.APP13, JpegReader.PHOTOSHOP_NAME, Iptc.wrapped(photo.iptc())));
        }
        return segments;
    }

    /** As raw segments: handed over as an ICC_Profile, it would be parsed and rewritten. */
    private static List<Segment> segments(byte[] profile) {
        int parts = (profile.length + PROFILE_PART_BYTES - 1) / PROFILE_PART_BYTES;
        return IntStream.range(0, parts)
                .mapToObj(part -> new Segment(
                        "profile",
                        JpegReader.APP2,
                        JpegReader.PROFILE_NAME + (char) (part + 1) + (char) parts,
                        Arrays.copyOfRange(
                                profile,
                                part * PROFILE_PART_BYTES,
                                Math.min(profile.length, (part + 1) * PROFILE_PART_BYTES))))
                .toList();
    }

    private static Element first(Element tree, String name) {
        return (Element) tree.getElementsByTagName(name).item(0);
    }
}

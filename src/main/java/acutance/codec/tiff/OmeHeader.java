package acutance.codec.tiff;

import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.codec.ColourTable;
import acutance.codec.Header;
import acutance.codec.Resolution;
import acutance.codec.metadata.Ifd;
import acutance.image.Metadata;
import acutance.image.Voxel;
import acutance.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The account of an OME-TIFF's planes.
 *
 * @param xml with an Image for each of {@code series}. What it says of the pixels' layout is replaced on writing
 * @param order the planes, as they are read and written
 * @param imageJ the second description that Micro-Manager writes, for ImageJ
 */
record OmeHeader(
        String xml,
        List<Axes> series,
        List<Plane> order,
        int ownPlane,
        @Nullable ImageJHeader imageJ) implements TiffHeader {
    /** This annotation holds further axes, such as lifetime or angle. */
    private static final String MODULO = "openmicroscopy.org/omero/dimension/modulo";

    /**
     * One plane of a series.
     *
     * @param index along that series' axes
     */
    record Plane(int series, int index) {}

    @Override
    public Kind kind() {
        return Kind.OME;
    }

    @Override
    public int planes() {
        return order.size();
    }

    /** Each series has channels of its own, since it may have been taken through another objective. */
    @Override
    public Place placeOf(int plane) {
        Plane at = order.get(plane);
        Place own = series.get(at.series).placeOf(at.index);
        return new Place(channelsBefore(at.series) + own.channel(), own.z(), own.time());
    }

    private int channelsBefore(int index) {
        return series.stream().limit(index).mapToInt(Axes::channels).sum();
    }

    private Element pixels(int index) {
        return OmeXml.children(
                        OmeXml.children(OmeXml.parse(xml).orElseThrow(), "Image")
                                .get(index),
                        "Pixels")
                .get(0);
    }

    @Override
    public Voxel voxel(int plane, @Nullable Resolution resolution) {
        Element pixels = pixels(order.get(plane).series);
        double across = size(pixels, 'X');
        return Voxel.stated(size(pixels, 'Y') > 0 && size(pixels, 'Y') != across ? 0 : across, size(pixels, 'Z'))
                .or(imageJ == null ? Voxel.UNKNOWN : imageJ.voxel(plane, resolution));
    }

    private static double size(Element pixels, char axis) {
        String unit = pixels.getAttribute("PhysicalSize" + axis + "Unit");
        return TiffHeader.micrometres(
                Numbers.parse(pixels.getAttribute("PhysicalSize" + axis)), unit.isEmpty() ? "um" : unit);
    }

    /** OME writes red, green, blue and alpha as one signed integer. */
    @Override
    public Optional<ColourTable> colourOf(int channel) {
        int index = (int) IntStream.range(1, series.size())
                .filter(later -> channelsBefore(later) <= channel)
                .count();
        return OmeXml.children(pixels(index), "Channel").stream()
                .skip(channel - channelsBefore(index))
                .findFirst()
                .map(element -> element.getAttribute("Color"))
                .filter(colour -> colour.matches("-?\\d{1,10}"))
                .map(colour -> (int) Long.parseLong(colour) >>> 8)
                .filter(rgb -> rgb != 0)
                .map(ColourTable::upTo)
                .or(() -> imageJ == null ? Optional.empty() : imageJ.colourOf(channel));
    }

    OmeHeader withImageJ(@Nullable ImageJHeader other) {
        return new OmeHeader(xml, series, order, ownPlane, other);
    }

    @Override
    public Header rescaled(double zero, double step) {
        return withImageJ(imageJ == null ? null : imageJ.rescaled(zero, step));
    }

    @Override
    public Header exported(Metadata wanted) {
        Element root = OmeXml.parse(xml).orElseThrow();
        for (Element annotations : OmeXml.children(root, "StructuredAnnotations")) {
            OmeXml.children(annotations, ".*").stream()
                    .filter(annotation -> wanted == Metadata.NONE
                            ? !annotation.getAttribute("Namespace").equals(MODULO)
                            : wanted == Metadata.NO_PLACE && namesPlace(annotation))
                    .forEach(OmeXml::remove);
        }
        if (wanted == Metadata.NONE) {
            keepOnlyAxes(root);
        }
        OmeXml.removeDangling(root);
        return new OmeHeader(
                OmeXml.written(root), series, order, ownPlane, imageJ == null ? null : imageJ.exported(wanted));
    }

    private static boolean namesPlace(Element annotation) {
        return PLACE_WORDS.matcher(annotation.getTextContent()).find()
                || OmeXml.all(annotation, "M").stream()
                        .anyMatch(pair ->
                                PLACE_WORDS.matcher(pair.getAttribute("K")).find());
    }

    /** It goes by what may stay, since a name can stand in any description, annotation or comment. */
    private static void keepOnlyAxes(Element element) {
        String kept =
                switch (element.getLocalName()) {
                    case "OME" -> "Image|StructuredAnnotations";
                    case "Image" -> "Pixels|AnnotationRef";
                    case "Pixels" -> "Channel|Plane";
                    case "StructuredAnnotations" -> "XMLAnnotation";
                    case "XMLAnnotation" -> "Value";
                    case "Value", "Modulo" -> "Modulo.*";
                    default -> "Label";
                };
        Stream.of("Creator", "Annotator").forEach(element::removeAttribute);
        if (element.getLocalName().equals("Image")) {
            element.removeAttribute("Name");
        }
        List<Element> children = OmeXml.children(element, kept);
        while (element.hasChildNodes()) {
            OmeXml.remove(element.getFirstChild());
        }
        for (Element child : children) {
            element.appendChild(child);
            if (!child.getLocalName().equals("Label")) {
                keepOnlyAxes(child);
            }
        }
    }

    @Override
    public List<byte[]> descriptions(Written written) {
        Element root = OmeXml.parse(xml).orElseThrow();
        // The old identity would make the file a member of its input's set.
        root.removeAttribute("UUID");
        List<Element> images = OmeXml.children(root, "Image");
        boolean whole = written.pages() == planes();
        for (int index = 0; index < images.size(); index++) {
            Element pixels = OmeXml.children(images.get(index), "Pixels").get(0);
            OmeXml.children(images.get(index), "Thumbnail").forEach(OmeXml::remove);
            OmeXml.children(pixels, "TiffData|BinData|MetadataOnly").forEach(OmeXml::remove);
            if (whole) {
                describe(pixels, series.get(index), written);
                placePlanes(pixels, index, order);
            } else if (index == order.get(ownPlane).series) {
                keepOnlyChannel(pixels, series.get(index).position('C', order.get(ownPlane).index));
                OmeXml.children(images.get(index), "AnnotationRef").forEach(OmeXml::remove);
                describe(pixels, Axes.ofSlices(1), written);
                placePlanes(pixels, index, List.of(new Plane(index, 0)));
            } else {
                OmeXml.remove(images.get(index));
            }
        }
        OmeXml.removeDangling(root);
        List<byte[]> descriptions = new ArrayList<>(List.of(OmeXml.written(root).getBytes(UTF_8)));
        if (imageJ != null) {
            descriptions.addAll(imageJ.descriptions(written));
        }
        return descriptions;
    }

    @Override
    public void addFields(Written written, Ifd fields) {
        if (imageJ != null) {
            imageJ.addFields(written, fields);
        }
    }

    private static void keepOnlyChannel(Element pixels, int kept) {
        List<Element> channels = OmeXml.children(pixels, "Channel");
        IntStream.range(0, channels.size()).filter(c -> c != kept).forEach(c -> OmeXml.remove(channels.get(c)));
        OmeXml.children(pixels, "Plane").forEach(OmeXml::remove);
    }

    private static void describe(Element pixels, Axes axes, Written written) {
        Map<String, Object> attributes = Map.of(
                "DimensionOrder",
                "XY" + axes.order(),
                "SizeX",
                written.width(),
                "SizeY",
                written.height(),
                "SizeC",
                axes.channels() * written.samples(),
                "SizeZ",
                axes.slices(),
                "SizeT",
                axes.frames(),
                "BigEndian",
                true,
                "Interleaved",
                written.samples() > 1,
                "Type",
                switch (written.kind()) {
                    case FLOAT -> "float";
                    case SIGNED -> "int" + written.depth();
                    case UNSIGNED -> "uint" + written.depth();
                });
        attributes.forEach((name, value) -> pixels.setAttribute(name, value.toString()));
        // A sharpened peak may need more bits than the camera gave.
        pixels.removeAttribute("SignificantBits");
        for (Element channel : OmeXml.children(pixels, "Channel")) {
            channel.setAttribute("SamplesPerPixel", Integer.toString(written.samples()));
        }
    }

    /** A TiffData for each page. The schema puts them after the channels. */
    private void placePlanes(Element pixels, int own, List<Plane> pages) {
        Node before = OmeXml.children(pixels, "Plane|AnnotationRef").stream()
                .findFirst()
                .orElse(null);
        String name = pixels.getPrefix() == null ? "TiffData" : pixels.getPrefix() + ":TiffData";
        for (int page = 0; page < pages.size(); page++) {
            if (pages.get(page).series == own) {
                Element data = pixels.getOwnerDocument().createElementNS(pixels.getNamespaceURI(), name);
                data.setAttribute("IFD", Integer.toString(page));
                data.setAttribute("PlaneCount", "1");
                for (char axis : Axes.IMAGEJ_ORDER.toCharArray()) {
                    data.setAttribute(
                            "First" + axis, Integer.toString(series.get(own).position(axis, pages.get(page).index)));
                }
                pixels.insertBefore(data, before);
            }
        }
    }
}

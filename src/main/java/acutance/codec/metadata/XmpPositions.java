package acutance.codec.metadata;

import static com.adobe.internal.xmp.XMPConst.NS_CAMERARAW;
import static com.adobe.internal.xmp.XMPConst.NS_IPTCEXT;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns the positions in a packet with the picture: faces and other regions, and a pending crop. They all refer to the pixels as
 * they were stored. The arithmetic is decimal, so that 1 − 0.7 is 0.3.
 *
 * @param width of the upright picture
 */
record XmpPositions(Orientation orientation, int width, int height) {
    private static final String MICROSOFT_REGION = "http://ns.microsoft.com/photo/1.2/t/Region#";

    /** The Metadata Working Group's and ACDSee's, which are given by their centres. */
    private static final Set<String> AREAS =
            Set.of("http://ns.adobe.com/xmp/sType/Area#", "http://ns.acdsee.com/sType/Area#");

    private static final Set<String> DIMENSIONS =
            Set.of(XMPConst.TYPE_DIMENSIONS, "http://ns.acdsee.com/sType/Dimensions#");

    /** Camera Raw's masks, spots and guides. Adobe does not publish their geometry. */
    private static final String LOCAL_EDITS =
            ".*BasedCorrections|RetouchAreas|RetouchInfo|RemoveAreas|RedEyeInfo|UprightFourSegments.*";

    private static final String CROP = "HasCrop|Crop(Left|Top|Right|Bottom|Angle)";

    /** Longer than any float is written. It keeps 1e999999999 from being worked out. */
    private static final int MOST_PLACES = 60;

    /** The names of what could not be turned, and was removed. */
    SortedSet<String> turn(XMPMeta packet) throws XMPException {
        SortedSet<String> removed = new TreeSet<>();
        if (orientation.equals(Orientation.UPRIGHT)) {
            return removed;
        }
        boolean pending = !"true".equalsIgnoreCase(packet.getPropertyString(NS_CAMERARAW, "AlreadyApplied"));
        boolean cropFits = !pending || turnCrop(packet);
        for (XmpProperty property : XmpProperty.of(packet)) {
            boolean fits = property.namespace().equals(NS_CAMERARAW)
                    ? !(pending && property.name().matches(LOCAL_EDITS))
                            && (cropFits || !property.name().matches(CROP))
                    : turned(property);
            if (!fits) {
                removed.add(property.qualifiedName());
                property.remove();
            }
        }
        return removed;
    }

    private boolean turned(XmpProperty property) {
        try {
            turnRegions(property);
            return true;
        } catch (NumberFormatException damaged) {
            return false;
        }
    }

    private void turnRegions(XmpProperty property) {
        if (property.is(MICROSOFT_REGION, "Rectangle")) {
            turnRectangle(property);
        } else if (property.is(NS_IPTCEXT, "RegionBoundary")) {
            boolean pixels = property.field(NS_IPTCEXT, "rbUnit")
                    .filter(unit -> unit.value().equals("pixel"))
                    .isPresent();
            turnBoundary(property, pixels);
        } else {
            for (String area : AREAS) {
                boolean pixels = property.field(area, "unit")
                        .filter(unit -> unit.value().equals("pixel"))
                        .isPresent();
                turnPoint(
                        property.field(area, "x"), property.field(area, "y"), BigDecimal.ZERO, BigDecimal.ZERO, pixels);
                swap(property.field(area, "w"), property.field(area, "h"));
            }
            if (property.name().equals("AppliedToDimensions")) {
                DIMENSIONS.forEach(size -> swap(property.field(size, "w"), property.field(size, "h")));
            }
            property.parts().forEach(this::turnRegions);
        }
    }

    /** Microsoft's: left, top, width and height in one text. */
    private void turnRectangle(XmpProperty rectangle) {
        List<BigDecimal> given = Arrays.stream(rectangle.value().split(",", -1))
                .map(XmpPositions::number)
                .toList();
        if (given.size() != 4) {
            throw new NumberFormatException();
        }
        List<BigDecimal> corner = upright(given.get(0), given.get(1), given.get(2), given.get(3), false);
        int across = orientation.swapped() ? 3 : 2;
        rectangle.write(Stream.of(corner.get(0), corner.get(1), given.get(across), given.get(5 - across))
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(", ")));
    }

    /** IPTC's: a rectangle by its top left corner, a circle by its centre, or a polygon by its vertices. */
    private void turnBoundary(XmpProperty shape, boolean pixels) {
        Optional<XmpProperty> across = shape.field(NS_IPTCEXT, "rbW");
        Optional<XmpProperty> down = shape.field(NS_IPTCEXT, "rbH");
        turnPoint(shape.field(NS_IPTCEXT, "rbX"), shape.field(NS_IPTCEXT, "rbY"), number(across), number(down), pixels);
        swap(across, down);
        if (orientation.swapped() && !pixels) {
            // The radius is a share of the picture's width.
            shape.field(NS_IPTCEXT, "rbRx")
                    .ifPresent(radius -> radius.write(
                            BigDecimal.valueOf(number(radius.value()).doubleValue() * height / width)
                                    .toPlainString()));
        }
        shape.field(NS_IPTCEXT, "rbVertices")
                .ifPresent(vertices -> vertices.parts().forEach(vertex -> turnBoundary(vertex, pixels)));
    }

    /** False if it cannot be done, as for a crop at an angle. */
    private boolean turnCrop(XMPMeta packet) throws XMPException {
        List<String> names = List.of("CropLeft", "CropTop", "CropRight", "CropBottom", "CropAngle");
        if (!packet.doesPropertyExist(NS_CAMERARAW, names.get(0))) {
            return true;
        }
        List<BigDecimal> crop = new ArrayList<>();
        for (String name : names) {
            String value = packet.getPropertyString(NS_CAMERARAW, name);
            try {
                crop.add(number(value != null ? value : name.equals("CropAngle") ? "0" : ""));
            } catch (NumberFormatException damaged) {
                return false;
            }
        }
        if (crop.get(4).signum() != 0) {
            return false;
        }
        List<BigDecimal> one = upright(crop.get(0), crop.get(1), BigDecimal.ZERO, BigDecimal.ZERO, false);
        List<BigDecimal> other = upright(crop.get(2), crop.get(3), BigDecimal.ZERO, BigDecimal.ZERO, false);
        for (int axis = 0; axis < 2; axis++) {
            packet.setProperty(
                    NS_CAMERARAW,
                    names.get(axis),
                    one.get(axis).min(other.get(axis)).toPlainString());
            packet.setProperty(
                    NS_CAMERARAW,
                    names.get(axis + 2),
                    one.get(axis).max(other.get(axis)).toPlainString());
        }
        return true;
    }

    private void turnPoint(
            Optional<XmpProperty> x, Optional<XmpProperty> y, BigDecimal across, BigDecimal down, boolean pixels) {
        if (x.isPresent() && y.isPresent()) {
            List<BigDecimal> point = upright(number(x), number(y), across, down, pixels);
            x.get().write(point.get(0).toPlainString());
            y.get().write(point.get(1).toPlainString());
        }
    }

    /** The new top left corner of a rectangle, in pixels or in shares of the picture. A point is one of no size. */
    private List<BigDecimal> upright(BigDecimal x, BigDecimal y, BigDecimal across, BigDecimal down, boolean pixels) {
        boolean swapped = orientation.swapped();
        BigDecimal right = pixels ? BigDecimal.valueOf(swapped ? height : width) : BigDecimal.ONE;
        BigDecimal bottom = pixels ? BigDecimal.valueOf(swapped ? width : height) : BigDecimal.ONE;
        BigDecimal left = orientation.fromRight() ? right.subtract(x).subtract(across) : x;
        BigDecimal top = orientation.fromBottom() ? bottom.subtract(y).subtract(down) : y;
        return swapped ? List.of(top, left) : List.of(left, top);
    }

    private void swap(Optional<XmpProperty> across, Optional<XmpProperty> down) {
        if (orientation.swapped() && across.isPresent() && down.isPresent()) {
            across.get().write(down.get().value());
            down.get().write(across.get().value());
        }
    }

    private static BigDecimal number(Optional<XmpProperty> field) {
        return field.map(present -> number(present.value())).orElse(BigDecimal.ZERO);
    }

    private static BigDecimal number(String text) {
        BigDecimal number = new BigDecimal(text.strip());
        if (Math.abs((long) number.scale()) > MOST_PLACES) {
            throw new NumberFormatException();
        }
        return number;
    }
}

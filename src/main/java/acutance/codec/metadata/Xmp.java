package acutance.codec.metadata;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.ParseOptions;
import com.adobe.internal.xmp.options.SerializeOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Prepares an XMP packet for an export. */
final class Xmp {
    private static final String GOOGLE = "http://ns.google.com/photos/";
    private static final int MOST_NAMED = 8;

    /** Photoshop lets this list grow to megabytes, and the library's time to parse a list is quadratic. */
    private static final String ANCESTORS = "DocumentAncestors";

    private static final int MOST_ANCESTORS = 1000;

    /** These describe what came with the old picture: a clip, a second picture, a depth or gain map. */
    private static final Set<String> STALE_NAMESPACES = Set.of(
            GOOGLE + "1.0/container/",
            GOOGLE + "1.0/depthmap/",
            GOOGLE + "1.0/image/",
            GOOGLE + "dd/1.0/device/",
            "http://ns.adobe.com/hdr-gain-map/1.0/",
            "http://ns.apple.com/HDRGainMap/1.0/",
            "http://ns.apple.com/pixeldatainfo/1.0/");

    /** Patterns of names, by namespace: previews, the old size, orientation and sensor, and more pointers. */
    private static final Map<String, String> STALE_NAMES = Map.of(
            XMPConst.NS_XMP, "Thumbnails|PageInfo",
            XMPConst.NS_XMP_NOTE, "HasExtendedXMP",
            XMPConst.NS_TIFF, "Orientation|ImageWidth|ImageLength",
            XMPConst.NS_EXIF, "Pixel[XY]Dimension|SubjectArea|SubjectLocation|CFAPattern");

    /** Each maker of phones has these in a namespace of its own. */
    private static final String CLIP = "(MotionPhoto|MicroVideo).*";

    /**
     * A packet as it is exported.
     *
     * @param losses what was left out, in words for the user
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Exported(byte[] packet, List<String> losses) {}

    private static final Exported DAMAGED =
            new Exported(new byte[0], List.of("its XMP data is damaged, and was left out"));

    private final HarmlessXmp harmless = HarmlessXmp.LIST;
    private final SortedSet<String> withheld = new TreeSet<>();
    private final boolean withPlace;

    private Xmp(boolean withPlace) {
        this.withPlace = withPlace;
    }

    /** For an upright picture of this size. Empty if it cannot be read, since the place could not then be taken out. */
    static Exported exported(byte[] packet, boolean withPlace, Orientation turn, int width, int height) {
        try {
            XMPMeta meta = parsed(packet);
            Xmp filter = new Xmp(withPlace);
            XmpProperty.of(meta).forEach(filter::prune);
            if (!withPlace) {
                // It can be the file's path.
                meta.setObjectName("");
                if (!XmpProperty.of(meta).stream().allMatch(filter::isHarmless)) {
                    // The library says nothing when it fails to delete a name that it cannot parse.
                    return DAMAGED;
                }
            }
            List<String> losses = new ArrayList<>();
            if (!filter.withheld.isEmpty()) {
                losses.add("XMP that could tell the place is left out (" + listed(filter.withheld)
                        + "); keep all metadata to have it");
            }
            if (XmpProperty.of(meta).stream()
                    .anyMatch(list -> list.is(XMPConst.NS_PHOTOSHOP, ANCESTORS)
                            && list.parts().size() >= MOST_ANCESTORS)) {
                losses.add("its XMP list of " + ANCESTORS + " ends after about " + MOST_ANCESTORS);
            }
            SortedSet<String> unturned = new XmpPositions(turn, width, height).turn(meta);
            if (!unturned.isEmpty()) {
                losses.add("XMP that cannot be turned upright with the picture is left out (" + listed(unturned) + ")");
            }
            return new Exported(serialised(meta, true), losses);
        } catch (XMPException | RuntimeException | StackOverflowError damaged) {
            return DAMAGED;
        }
    }

    static XMPMeta parsed(byte[] packet) throws XMPException {
        // The list registers the usual prefixes, which must come before any file's.
        var unused = HarmlessXmp.LIST;
        int length = packet.length;
        while (length > 1 && packet[length - 1] == 0 && packet[1] != 0) {
            length--;
        }
        return XMPMetaFactory.parseFromBuffer(
                Arrays.copyOf(packet, length),
                new ParseOptions().setXMPNodesToLimit(Map.of("photoshop:" + ANCESTORS, MOST_ANCESTORS)));
    }

    static byte[] serialised(XMPMeta meta, boolean wrapped) throws XMPException {
        SerializeOptions options = new SerializeOptions().setUseCompactFormat(true);
        return XMPMetaFactory.serializeToBuffer(
                meta, wrapped ? options.setPadding(1) : options.setOmitPacketWrapper(true));
    }

    /** At every depth, since a harmless structure can hold any other namespace's fields. */
    private void prune(XmpProperty property) {
        if (!property.isItem() && isStale(property)) {
            property.remove();
        } else if (withPlace || property.isItem() || harmless.allows(property)) {
            property.parts().forEach(this::prune);
        } else {
            // The library numbers a prefix that an earlier file has taken.
            String prefix = property.prefix().replaceFirst("_\\d+_$", "");
            withheld.add(harmless.knows(property.namespace()) ? prefix + ":" + property.name() : prefix);
            property.remove();
        }
    }

    private boolean isHarmless(XmpProperty property) {
        return (property.isItem() || harmless.allows(property))
                && property.parts().stream().allMatch(this::isHarmless);
    }

    private static boolean isStale(XmpProperty property) {
        String names = STALE_NAMES.get(property.namespace());
        return STALE_NAMESPACES.contains(property.namespace())
                || property.name().matches(CLIP)
                || (names != null && property.name().matches(names));
    }

    private static String listed(SortedSet<String> names) {
        return String.join(", ", names.stream().limit(MOST_NAMED).toList())
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}

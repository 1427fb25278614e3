package acutance.codec.metadata;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPIterator;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.options.SerializeOptions;
import com.adobe.internal.xmp.properties.XMPPropertyInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Prepares an XMP packet for an export. */
final class Xmp {
    /** By name and not by schema, since drones and phones each have their own. */
    private static final Pattern PLACE = Pattern.compile(
            "(?i).*(gps|latitude|longt?itude|altitude|location|:(city|state|provincestate|country\\w*)$).*");

    /** Previews, the old size and orientation, and pointers to what followed the old picture: a clip, a depth or gain map. */
    private static final Pattern STALE = Pattern.compile(
            "xmp:Thumbnails|xmpNote:HasExtendedXMP|tiff:(Orientation|ImageWidth|ImageLength)|exif:Pixel[XY]Dimension"
                    + "|(G?Container|GDepth|GImage|hdrgm):.*|\\w+:(MotionPhoto|MicroVideo).*");

    private Xmp() {}

    /** Empty if it cannot be read, since the place could not then be taken out. */
    static byte[] exported(byte[] packet, boolean withPlace) {
        int length = packet.length;
        while (length > 0 && packet[length - 1] == 0 && packet[1] != 0) {
            length--;
        }
        try {
            XMPMeta meta = XMPMetaFactory.parseFromBuffer(Arrays.copyOf(packet, length));
            List<XMPPropertyInfo> unwanted = new ArrayList<>();
            for (XMPIterator all = meta.iterator(); all.hasNext(); ) {
                XMPPropertyInfo property = (XMPPropertyInfo) all.next();
                String path = property.getPath();
                if (path != null
                        && (STALE.matcher(path).matches()
                                || (!withPlace && PLACE.matcher(path).matches()))) {
                    unwanted.add(property);
                    all.skipSubtree();
                }
            }
            for (XMPPropertyInfo property : unwanted) {
                String prefix =
                        property.getPath().substring(0, property.getPath().indexOf(':'));
                meta.deleteProperty(XMPMetaFactory.getSchemaRegistry().getNamespaceURI(prefix), property.getPath());
            }
            // Lightroom has developed these pixels already, and must not do it again.
            if (meta.doesPropertyExist(XMPConst.NS_CAMERARAW, "Version")) {
                meta.setPropertyBoolean(XMPConst.NS_CAMERARAW, "AlreadyApplied", true);
            }
            return XMPMetaFactory.serializeToBuffer(
                    meta, new SerializeOptions().setUseCompactFormat(true).setPadding(1));
        } catch (XMPException | RuntimeException damaged) {
            return new byte[0];
        }
    }
}

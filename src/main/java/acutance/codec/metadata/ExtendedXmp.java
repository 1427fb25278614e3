package acutance.codec.metadata;

import com.adobe.internal.xmp.XMPConst;
import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPUtils;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * A packet in the two parts that JPEG needs when one segment cannot hold it (XMP specification, part 3).
 *
 * @param extension empty if the standard part is all
 * @param digest the extension's MD5 in hex, by which the standard part names it
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record ExtendedXmp(byte[] standard, byte[] extension, String digest) {
    /** The largest properties go into the extension, until the rest fit in so many bytes. */
    public static ExtendedXmp split(byte[] packet, int room) {
        ExtendedXmp parts = new ExtendedXmp(packet, new byte[0], "");
        if (packet.length <= room) {
            return parts;
        }
        try {
            XMPMeta whole = Xmp.parsed(packet);
            int count = XmpProperty.of(whole).size();
            for (int moved = 1; parts.standard.length > room && moved < 2 * count; moved *= 2) {
                parts = moving(whole, Math.min(moved, count));
            }
        } catch (XMPException damaged) {
            // It stays too long, and the writer says so.
        }
        return parts;
    }

    /** Both parts as one packet. Empty if either is damaged. */
    public static Optional<byte[]> joined(byte[] standard, byte[] extension) {
        try {
            XMPMeta whole = Xmp.parsed(standard);
            XMPUtils.mergeFromJPEG(whole, Xmp.parsed(extension));
            return Optional.of(Xmp.serialised(whole, true));
        } catch (XMPException | RuntimeException | StackOverflowError damaged) {
            return Optional.empty();
        }
    }

    private static ExtendedXmp moving(XMPMeta whole, int count) throws XMPException {
        XMPMeta standard = (XMPMeta) whole.clone();
        XMPMeta extended = (XMPMeta) whole.clone();
        largestFirst(standard).stream().limit(count).forEach(XmpProperty::remove);
        largestFirst(extended).stream().skip(count).forEach(XmpProperty::remove);
        byte[] extension = Xmp.serialised(extended, false);
        String digest = md5(extension);
        standard.setProperty(XMPConst.NS_XMP_NOTE, "HasExtendedXMP", digest);
        return new ExtendedXmp(Xmp.serialised(standard, true), extension, digest);
    }

    private static List<XmpProperty> largestFirst(XMPMeta packet) throws XMPException {
        return XmpProperty.of(packet).stream()
                .sorted(Comparator.comparingLong(XmpProperty::size).reversed())
                .toList();
    }

    private static String md5(byte[] bytes) {
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("MD5").digest(bytes));
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException(absent);
        }
    }
}

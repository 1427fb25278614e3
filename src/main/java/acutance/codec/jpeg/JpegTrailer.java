package acutance.codec.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Attachment;
import acutance.codec.metadata.IfdReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Names what a JPEG holds besides its picture. XMP alone is no proof of what follows it: editors cut that off, and keep the XMP. */
final class JpegTrailer {
    /** The name of the segment that lists a file's pictures (CIPA DC-007). */
    static final String INDEX_NAME = "MPF\0";

    private static final int ENTRIES = 0xB002;
    private static final int ENTRY_BYTES = 16;

    /** The class of a stereo pair's or a panorama's frames. Large thumbnails are 1. */
    private static final int MULTI_FRAME = 2;

    /** Adobe's and Android's, ISO 21496-1's and Apple's. */
    private static final List<String> GAIN_MAPS =
            List.of("ns.adobe.com/hdr-gain-map/", "urn:iso:std:iso:ts:21496", "HDRGainMap", "aux:hdrgainmap");

    private JpegTrailer() {}

    /**
     * Notes for the user.
     *
     * @param end where the first picture ends
     * @param index the body of the segment that lists the pictures; may be empty
     */
    static List<String> notes(byte[] file, int end, byte[] xmp, byte[] index) {
        String trailer = new String(file, end, file.length - end, ISO_8859_1);
        String packet = new String(xmp, ISO_8859_1);
        boolean pictures = trailer.contains("\377\330\377");
        List<String> notes = new ArrayList<>();
        int frames = pictures ? frames(index) : 0;
        if (frames > 1) {
            notes.add("first of " + frames + " pictures");
        }
        if (pictures && GAIN_MAPS.stream().anyMatch(sign -> packet.contains(sign) || trailer.contains(sign))) {
            notes.add(Attachment.GAIN_MAP.note());
        }
        // Google's older kind lies in the XMP itself.
        if (packet.contains("ns.google.com/photos/1.0/depthmap/")
                || (pictures && Stream.of("/dd/1.0/depthmap/", "\"Depth\"").anyMatch(packet::contains))
                || Stream.of("ns.apple.com/depthData/", "DualShot_DepthMap").anyMatch(trailer::contains)) {
            notes.add(Attachment.DEPTH_MAP.note());
        }
        if (hasMovie(trailer) || (!trailer.isEmpty() && packet.contains("video/"))) {
            notes.add(Attachment.CLIP.note());
        }
        return notes;
    }

    /** MP4 and QuickTime open with a short box named ftyp. */
    private static boolean hasMovie(String trailer) {
        for (int at = trailer.indexOf("ftyp"); at >= 0; at = trailer.indexOf("ftyp", at + 1)) {
            if (trailer.startsWith("\0\0\0", at - 4)) {
                return true;
            }
        }
        return false;
    }

    private static int frames(byte[] index) {
        byte[] entries = IfdReader.ofExif(index).bytes(ENTRIES);
        int frames = 0;
        for (int at = 0; entries != null && at + ENTRY_BYTES <= entries.length; at += ENTRY_BYTES) {
            // The class is the second byte of a 32-bit number in the index's own order.
            frames += entries[at + (index[0] == 'I' ? 2 : 1)] == MULTI_FRAME ? 1 : 0;
        }
        return frames;
    }
}

package acutance.codec.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;

/** IPTC's datasets, and the Photoshop resource in which JPEGs and PNGs wrap them. */
public final class Iptc {
    private static final int MARKER = 0x1C;
    private static final int RESOURCE = 0x3842494D;
    private static final short DATASETS = 0x0404;

    /** In the application record: location code and name, city, sublocation, province, country code and name. */
    private static final Set<Integer> PLACE = Set.of(26, 27, 90, 92, 95, 100, 101);

    private static final int FIRST_PREVIEW = 200;
    private static final int LAST_PREVIEW = 202;

    private Iptc() {}

    /** The datasets among Photoshop's resources; bare datasets are returned as they are. */
    public static byte[] unwrapped(byte[] resources) {
        if (resources.length > 0 && resources[0] == MARKER) {
            return resources;
        }
        ByteBuffer in = ByteBuffer.wrap(resources);
        int at = Math.max(0, new String(resources, 0, Math.min(32, resources.length), ISO_8859_1).indexOf("8BIM"));
        // Each is a signature, a number, a name and a length, with the name and the data padded to even lengths.
        while (at + 12 <= resources.length && in.getInt(at) == RESOURCE) {
            int data = at + 6 + ((resources[at + 6] & 0xFF) + 2) / 2 * 2 + 4;
            int length = data > resources.length ? -1 : in.getInt(data - 4);
            if (length < 0 || length > resources.length - data) {
                break;
            }
            if (in.getShort(at + 4) == DATASETS) {
                return Arrays.copyOfRange(resources, data, data + length);
            }
            at = data + length + length % 2;
        }
        return new byte[0];
    }

    public static byte[] wrapped(byte[] datasets) {
        return ByteBuffer.allocate(12 + datasets.length + datasets.length % 2)
                .putInt(RESOURCE)
                .putShort(DATASETS)
                .putShort((short) 0)
                .putInt(datasets.length)
                .put(datasets)
                .array();
    }

    /** As far as the first dataset that is damaged, or longer than 32 kB, as only a preview is. */
    static byte[] exported(byte[] datasets, boolean withPlace) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        int at = 0;
        while (at + 5 <= datasets.length && datasets[at] == MARKER) {
            int number = datasets[at + 1] == 2 ? datasets[at + 2] & 0xFF : -1;
            int length = ByteBuffer.wrap(datasets).getShort(at + 3);
            if (length < 0 || at + 5 + length > datasets.length) {
                break;
            }
            if ((withPlace || !PLACE.contains(number)) && (number < FIRST_PREVIEW || number > LAST_PREVIEW)) {
                kept.write(datasets, at, 5 + length);
            }
            at += 5 + length;
        }
        return kept.toByteArray();
    }
}

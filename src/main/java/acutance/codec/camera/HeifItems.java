package acutance.codec.camera;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The tables in a HEIF file's meta box (ISO/IEC 23008-12). Damage shows as an unchecked exception from a buffer. */
final class HeifItems {
    /** A full box's version and flags. */
    private static final int FULL = 4;

    /** A picture, a tile or a block of metadata. The lowest bit of the file's byte at {@code flags} hides it. */
    record Item(long id, String type, boolean hidden, int flags, boolean xmp) {}

    record Reference(String type, long from, long to) {}

    final long primary;
    final List<Item> items = new ArrayList<>();
    final List<Reference> references = new ArrayList<>();
    private final Map<Long, List<IsoBox>> properties = new HashMap<>();
    private final IsoBox meta;

    HeifItems(IsoBox file) {
        meta = file.first(0, "meta").orElseThrow();
        ByteBuffer chosen = meta.first(FULL, "pitm").orElseThrow().body();
        primary = number(chosen, version(chosen) == 0 ? 2 : 4);
        IsoBox list = meta.first(FULL, "iinf").orElseThrow();
        list.boxes(FULL + (version(list.body()) == 0 ? 2 : 4)).forEach(this::readItem);
        meta.first(FULL, "iref").ifPresent(this::readReferences);
        meta.first(FULL, "iprp").ifPresent(this::readProperties);
    }

    /** In the order in which they apply. */
    List<IsoBox> propertiesOf(long id) {
        return properties.getOrDefault(id, List.of());
    }

    /** Empty if it is not in this file. */
    byte[] data(long id) {
        ByteBuffer in = meta.first(FULL, "iloc").orElseThrow().body();
        int version = version(in);
        int sizes = (int) number(in, 2);
        int idBytes = version < 2 ? 2 : 4;
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (long count = number(in, idBytes); count > 0; count--) {
            boolean wanted = number(in, idBytes) == id;
            boolean inMeta = version > 0 && (number(in, 2) & 15) == 1;
            wanted &= number(in, 2) == 0;
            long base = number(in, (sizes >> 4) & 15);
            for (long extents = number(in, 2); extents > 0; extents--) {
                var unused = number(in, version > 0 ? sizes & 15 : 0);
                long offset = base + number(in, sizes >> 12);
                long length = number(in, (sizes >> 8) & 15);
                if (wanted) {
                    offset += inMeta ? meta.first(FULL, "idat").orElseThrow().start() : 0;
                    Objects.checkFromIndexSize(data.size(), length, meta.file().length);
                    data.write(meta.file(), Math.toIntExact(offset), (int) length);
                }
            }
        }
        return data.toByteArray();
    }

    private void readItem(IsoBox entry) {
        ByteBuffer in = entry.body();
        int version = version(in);
        long id = number(in, version < 3 ? 2 : 4);
        byte[] type = new byte[4];
        in.position(in.position() + 2).get(type);
        boolean xmp = entry.text().contains("application/rdf+xml");
        items.add(new Item(id, new String(type, ISO_8859_1), (in.get(3) & 1) != 0, entry.start() + 3, xmp));
    }

    private void readReferences(IsoBox all) {
        int idBytes = version(all.body()) == 0 ? 2 : 4;
        for (IsoBox box : all.boxes(FULL)) {
            ByteBuffer in = box.body();
            long from = number(in, idBytes);
            for (long count = number(in, 2); count > 0; count--) {
                references.add(new Reference(box.type(), from, number(in, idBytes)));
            }
        }
    }

    private void readProperties(IsoBox all) {
        List<IsoBox> pool = all.first(0, "ipco").orElseThrow().boxes(0);
        for (IsoBox box : all.boxes(0)) {
            if (box.type().equals("ipma")) {
                ByteBuffer in = box.body();
                int idBytes = version(in) == 0 ? 2 : 4;
                boolean wide = (in.get(3) & 1) != 0;
                for (long entries = number(in, 4); entries > 0; entries--) {
                    List<IsoBox> own = properties.computeIfAbsent(number(in, idBytes), id -> new ArrayList<>());
                    for (long count = number(in, 1); count > 0; count--) {
                        // Counted from 1, under a bit that says whether it is essential.
                        int index = (int) (wide ? number(in, 2) & 0x7FFF : number(in, 1) & 0x7F);
                        if (index > 0) {
                            own.add(pool.get(index - 1));
                        }
                    }
                }
            }
        }
    }

    private static int version(ByteBuffer fullBox) {
        return fullBox.getInt() >>> 24;
    }

    private static long number(ByteBuffer in, int bytes) {
        long number = 0;
        for (int i = 0; i < bytes; i++) {
            number = (number << 8) | (in.get() & 0xFF);
        }
        return number;
    }
}

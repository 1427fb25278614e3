package acutance.codec.metadata;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An image file directory of TIFF or EXIF: fields by tag, and the directories that it points to. */
public final class Ifd {
    public static final int EXIF = 34665;
    public static final int GPS = 34853;
    public static final int INTEROPERABILITY = 40965;

    final SortedMap<Integer, IfdField> fields = new TreeMap<>();
    final SortedMap<Integer, Ifd> children = new TreeMap<>();

    public @Nullable IfdField get(int tag) {
        return fields.get(tag);
    }

    /** Empty if there is no such field. */
    public long[] numbers(int tag) {
        IfdField field = fields.get(tag);
        return field == null ? new long[0] : field.numbers();
    }

    public long first(int tag, long otherwise) {
        long[] numbers = numbers(tag);
        return numbers.length > 0 ? numbers[0] : otherwise;
    }

    public double number(int tag, double otherwise) {
        IfdField field = fields.get(tag);
        return field == null ? otherwise : field.number();
    }

    public byte @Nullable [] bytes(int tag) {
        IfdField field = fields.get(tag);
        return field == null ? null : field.value();
    }

    public void put(int tag, IfdField field) {
        fields.put(tag, field);
    }

    /** Points to another directory, such as {@link #GPS}. */
    public void putChild(int tag, Ifd child) {
        fields.remove(tag);
        children.put(tag, child);
    }

    /** Empty if there is none. */
    Ifd child(int tag) {
        return children.getOrDefault(tag, new Ifd());
    }

    /** A copy with only the fields and directories whose tags pass, at any depth. */
    public Ifd only(IntPredicate kept) {
        Ifd copy = new Ifd();
        fields.forEach((tag, field) -> copy.fields.compute(tag, (unused, none) -> kept.test(tag) ? field : null));
        children.forEach(
                (tag, child) -> copy.children.compute(tag, (unused, none) -> kept.test(tag) ? child.only(kept) : null));
        return copy;
    }

    /** As it is written at an even offset of a big-endian file: the entries, the longer values, and the other directories. */
    public byte[] bytesAt(long start) {
        SortedMap<Integer, IfdField> all = new TreeMap<>(fields);
        children.keySet().forEach(tag -> all.put(tag, IfdField.ofLong(0)));
        ByteBuffer entries = ByteBuffer.allocate(2 + 12 * all.size() + 4).putShort((short) all.size());
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        all.forEach((tag, field) -> {
            long next = start + entries.capacity() + rest.size();
            Ifd child = children.get(tag);
            byte[] value = child == null ? field.value() : child.bytesAt(next);
            entries.putShort(tag.shortValue()).putShort((short) field.type()).putInt(field.count());
            if (value.length <= 4) {
                entries.put(Arrays.copyOf(value, 4));
            } else {
                entries.putInt((int) next);
                rest.writeBytes(Arrays.copyOf(value, value.length + value.length % 2));
            }
        });
        return ByteBuffer.allocate(entries.capacity() + rest.size())
                .put(entries.array())
                .put(rest.toByteArray())
                .array();
    }
}

package acutance.codec.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import acutance.codec.ColourTable;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.IfdField;
import acutance.image.Metadata;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What ImageJ keeps in its two private tags: the planes' labels, the channels' colour tables and display ranges, the info text,
 * selections and overlays. One tag holds the blocks end to end, and the other their lengths. The first block lists the types.
 *
 * @param byType the blocks, big-endian, by their type's four letters
 */
record ImageJBlocks(Map<String, List<byte[]>> byType) {
    static final ImageJBlocks NONE = new ImageJBlocks(Map.of());

    private static final int TAG_LENGTHS = 50838;
    private static final int TAG_BLOCKS = 50839;
    private static final String MAGIC = "IJIJ";
    private static final String RANGES = "rang";
    private static final String TABLES = "luts";
    private static final String LABELS = "labl";

    /** These are UTF-16. */
    private static final Set<String> TEXTS = Set.of("info", LABELS, "prop");

    /** Empty if the tags are damaged. */
    static Optional<ImageJBlocks> of(Ifd first, ByteOrder order) {
        byte[] bytes = first.bytes(TAG_BLOCKS);
        long[] lengths = first.numbers(TAG_LENGTHS);
        if (bytes == null) {
            return Optional.of(NONE);
        }
        if (lengths.length == 0
                || lengths[0] < Integer.BYTES
                || Arrays.stream(lengths).anyMatch(length -> length < 0 || length > bytes.length)
                || Arrays.stream(lengths).sum() > bytes.length) {
            return Optional.empty();
        }
        ByteBuffer list = ByteBuffer.wrap(bytes, 0, (int) lengths[0]).order(order);
        if (!letters(list.getInt()).equals(MAGIC)) {
            return Optional.empty();
        }
        Map<String, List<byte[]>> byType = new LinkedHashMap<>();
        int at = (int) lengths[0];
        for (int next = 1; list.remaining() >= 2 * Integer.BYTES; ) {
            String type = letters(list.getInt());
            for (int count = list.getInt(); count > 0; count--, next++) {
                if (next == lengths.length) {
                    return Optional.empty();
                }
                byte[] block = Arrays.copyOfRange(bytes, at, at + (int) lengths[next]);
                at += block.length;
                byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(bigEndian(type, block, order));
            }
        }
        return Optional.of(new ImageJBlocks(byType));
    }

    private static String letters(int code) {
        return new String(ByteBuffer.allocate(Integer.BYTES).putInt(code).array(), ISO_8859_1);
    }

    /** Texts and ranges are in the file's byte order. Selections have an order of their own, and tables are bytes. */
    private static byte[] bigEndian(String type, byte[] block, ByteOrder order) {
        ByteBuffer from = ByteBuffer.wrap(block).order(order);
        ByteBuffer to = ByteBuffer.wrap(block.clone());
        if (TEXTS.contains(type)) {
            to.asCharBuffer().put(from.asCharBuffer());
        } else if (type.equals(RANGES)) {
            to.asDoubleBuffer().put(from.asDoubleBuffer());
        }
        return to.array();
    }

    Optional<ColourTable> table(int channel) {
        return byType.getOrDefault(TABLES, List.of()).stream()
                .skip(channel)
                .findFirst()
                .filter(bytes -> bytes.length == 3 * ColourTable.ENTRIES)
                .map(bytes -> new ColourTable(
                        false,
                        IntStream.range(0, bytes.length)
                                .mapToObj(i -> (bytes[i] & 0xff) << 8)
                                .toList()));
    }

    ImageJBlocks withoutRanges() {
        return only(type -> !type.equals(RANGES));
    }

    /** The others belong to particular planes and channels. */
    ImageJBlocks ofFirstPlane() {
        Map<String, List<byte[]>> kept = only(TEXTS::contains).byType;
        kept.computeIfPresent(LABELS, (type, labels) -> labels.subList(0, 1));
        return new ImageJBlocks(kept);
    }

    /** A label can hold a whole DICOM header, with the patient's name, and the info a camera's GPS lines. */
    ImageJBlocks exported(Metadata wanted) {
        if (wanted != Metadata.NO_PLACE) {
            return only(type -> wanted == Metadata.ALL || type.equals(RANGES) || type.equals(TABLES));
        }
        Map<String, List<byte[]>> kept = new LinkedHashMap<>(byType);
        for (String type : List.of("info", LABELS)) {
            kept.computeIfPresent(
                    type,
                    (unused, texts) ->
                            texts.stream().map(ImageJBlocks::withoutPlace).toList());
        }
        return new ImageJBlocks(kept);
    }

    private static byte[] withoutPlace(byte[] text) {
        return Arrays.stream(new String(text, UTF_16BE).split("\n", -1))
                .filter(TiffHeader.PLACE_WORDS.asPredicate().negate())
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_16BE);
    }

    private ImageJBlocks only(Predicate<String> types) {
        Map<String, List<byte[]>> kept = new LinkedHashMap<>(byType);
        kept.keySet().removeIf(types.negate());
        return new ImageJBlocks(kept);
    }

    /** To a directory of a big-endian file. */
    void addTo(Ifd fields) {
        if (byType.isEmpty()) {
            return;
        }
        ByteBuffer list = ByteBuffer.allocate(4 + 8 * byType.size()).put(MAGIC.getBytes(ISO_8859_1));
        List<byte[]> blocks = new ArrayList<>(List.of(list.array()));
        byType.forEach((type, some) -> {
            list.put(type.getBytes(ISO_8859_1)).putInt(some.size());
            blocks.addAll(some);
        });
        ByteBuffer lengths = ByteBuffer.allocate(Integer.BYTES * blocks.size());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (byte[] block : blocks) {
            lengths.putInt(block.length);
            bytes.writeBytes(block);
        }
        fields.put(TAG_LENGTHS, new IfdField(IfdField.LONG, lengths.array()));
        fields.put(TAG_BLOCKS, new IfdField(IfdField.BYTE, bytes.toByteArray()));
    }
}

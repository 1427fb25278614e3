package acutance.codec.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;

import acutance.codec.Damage;
import acutance.text.FileProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a TIFF's planes lie, and what the file says of them.
 *
 * @param header null for an ordinary picture, and for pages that make no stack
 */
record StackLayout(@Nullable TiffHeader header, List<Place> places, List<String> notes) {
    private static final int TAG_MICRO_MANAGER = 51123;

    /**
     * Where a plane is.
     *
     * @param later how many planes after the directory's own it comes, where they follow on with no directories
     */
    record Place(Path file, long directory, int later) {}

    static StackLayout of(Path file, Pages pages) throws IOException {
        try {
            return described(file, pages);
        } catch (IllegalArgumentException impossible) {
            throw Damage.damaged(file, String.valueOf(impossible.getMessage()));
        }
    }

    private static StackLayout described(Path file, Pages pages) throws IOException {
        byte[] ome = null;
        String imageJ = null;
        String other = "";
        for (byte[] description : pages.descriptions()) {
            String text = new String(description, ISO_8859_1).replace("\0", "");
            if (text.startsWith(ImageJHeader.SIGNATURE)) {
                imageJ = text;
            } else if (OmeXml.isOne(text)) {
                ome = description;
            } else {
                other = text;
            }
        }
        Optional<StackLayout> set = ome == null ? Optional.empty() : OmeLayout.of(file, pages, ome);
        Optional<ImageJBlocks> read = ImageJBlocks.of(pages.first(), pages.order());
        ImageJBlocks blocks = read.orElse(ImageJBlocks.NONE);
        StackLayout layout;
        if (set.isPresent()) {
            layout = imageJ == null ? set.get() : set.get().alsoForImageJ(file, imageJ, blocks);
        } else if (imageJ != null) {
            int promised = ImageJHeader.promised(imageJ);
            List<Place> places = places(file, pages, promised);
            layout = new StackLayout(ImageJHeader.of(imageJ, places.size(), blocks), places, List.of())
                    .noting(
                            promised > 1 && promised != places.size(),
                            "its description is of " + promised + " planes, not its " + places.size()
                                    + ", so its axes are not kept");
        } else {
            long promised = PlainPages.promised(other, Math.max(1, pages.samplesInPlane()));
            List<Place> places =
                    places(file, pages, pages.broken() || other.contains("\"truncated\": true") ? promised : 0);
            boolean stack = places.size() > 1 && pages.alike();
            layout = new StackLayout(stack ? PlainPages.of(other, places.size()) : null, places, List.of())
                    .noting(pages.broken() && places.size() == 1, "it points to a further page that is missing");
        }
        return layout.noting(
                        ome != null && set.isEmpty(),
                        "its OME-XML is damaged or in a missing file, so its axes and calibration are not kept")
                .noting(read.isEmpty(), "its ImageJ labels and colour tables are damaged, and are left out")
                .noting(pages.page().get(TAG_MICRO_MANAGER) != null, "Micro-Manager's JSON for each plane is not kept");
    }

    private StackLayout alsoForImageJ(Path file, String description, ImageJBlocks blocks) {
        return header instanceof OmeHeader ome
                        && places.stream().allMatch(place -> place.file.equals(file))
                        && ImageJHeader.promised(description) == places.size()
                ? new StackLayout(ome.withImageJ(ImageJHeader.of(description, places.size(), blocks)), places, notes)
                : this;
    }

    private StackLayout noting(boolean applies, String note) {
        return applies
                ? new StackLayout(
                        header,
                        places,
                        Stream.concat(notes.stream(), Stream.of(note)).toList())
                : this;
    }

    /** ImageJ reads a stack from its first directory alone, and writes no others if it is over 4 GB. */
    private static List<Place> places(Path file, Pages pages, long promised) throws IOException {
        List<Long> positions = pages.positions();
        long start = pages.page().first(TAG_STRIP_OFFSETS, 0);
        long bytes = Pages.plainBytes(pages.page());
        // A program that rewrote the pages may have left the description of more.
        boolean followOn = bytes > 0 && (positions.size() == 1 ? positions.get(0) < start : pages.broken());
        if (promised > positions.size() && followOn) {
            long present = Math.max(0, Files.size(file) - start) / bytes;
            if (present < promised) {
                throw cutOff(file, promised, present);
            }
            if (positions.size() == 1 || positions.get(1) >= start + promised * bytes) {
                return IntStream.range(0, (int) Math.min(promised, Pages.MOST_DIRECTORIES + 1))
                        .mapToObj(later -> new Place(file, positions.get(0), Pages.checked(later)))
                        .toList();
            }
        }
        if (pages.broken() && promised > positions.size()) {
            throw cutOff(file, promised, positions.size());
        }
        if (pages.broken() && positions.size() > 1 && promised != positions.size()) {
            throw Damage.cutOff(file);
        }
        return positions.stream().map(position -> new Place(file, position, 0)).toList();
    }

    static FileProblem cutOff(Path file, long promised, long present) {
        return new FileProblem(
                file,
                "the stack is cut off after " + present + " of its " + promised + " planes; copy or download it again");
    }
}

package acutance.codec.tiff;

import acutance.text.FileNames;
import acutance.text.FileProblem;
import acutance.text.Quoting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/**
 * Follows an OME-TIFF's TiffData to its planes, in this file and in those beside it. Of several series, those are taken that have a
 * plane in this file and are like the largest of them.
 */
final class OmeLayout {
    private static final long MOST_COMPANION_BYTES = 256 << 20;

    private final Path file;
    private final String identity;
    private final Map<Path, Pages> opened = new HashMap<>();

    /** A TiffData: so many planes, from {@code index} on, in the directories from {@code directory} on. −1 stands for all. */
    private record Span(String fileName, int directory, int index, int count) {}

    private record Series(Element image, Element pixels, Axes axes, List<Span> spans) {
        long area() {
            return (long) OmeXml.count(pixels, "SizeX", 0) * OmeXml.count(pixels, "SizeY", 0);
        }

        String form() {
            return pixels.getAttribute("SizeX") + " " + area() + pixels.getAttribute("Type") + samples(pixels);
        }

        boolean isHere() {
            return spans.stream().anyMatch(span -> span.fileName.isEmpty());
        }
    }

    private record Found(OmeHeader.Plane plane, StackLayout.Place place) {}

    private OmeLayout(Path file, Pages pages, String identity) {
        this.file = file;
        this.identity = identity;
        opened.put(file, pages);
    }

    /** Empty if the XML is damaged or missing, or describes no plane of this file. */
    static Optional<StackLayout> of(Path file, Pages pages, byte[] description) throws IOException {
        Optional<Element> own = OmeXml.parse(OmeXml.text(description));
        if (own.isEmpty()) {
            return Optional.empty();
        }
        OmeLayout layout = new OmeLayout(file, pages, own.get().getAttribute("UUID"));
        List<Element> pointers = OmeXml.children(own.get(), "BinaryOnly");
        Optional<Element> root =
                pointers.isEmpty() ? own : layout.companion(pointers.get(0).getAttribute("MetadataFile"));
        return root.isEmpty() ? Optional.empty() : layout.follow(root.get());
    }

    /** The XML of a set may be in a file of its own, or in one of the TIFFs. */
    private Optional<Element> companion(String name) throws IOException {
        Optional<Path> other = beside(name);
        if (other.isPresent() && FileNames.extension(other.get()).matches("tiff?|tf[28]|btf")) {
            return Pages.read(other.get()).descriptions().stream()
                    .map(OmeXml::text)
                    .filter(OmeXml::isOne)
                    .findFirst()
                    .flatMap(OmeXml::parse);
        }
        return other.isEmpty() || Files.size(other.get()) > MOST_COMPANION_BYTES
                ? Optional.empty()
                : OmeXml.parse(OmeXml.text(Files.readAllBytes(other.get())));
    }

    /** Only the file's own folder is looked in, so that a picture cannot have files from elsewhere copied into its export. */
    private Optional<Path> beside(String name) {
        try {
            return Optional.of(file.resolveSibling(name.replaceFirst("(?s).*[/\\\\:]", "")))
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }

    private Optional<StackLayout> follow(Element root) throws IOException {
        // A file that is alone in its set may have been renamed.
        boolean alone = OmeXml.all(root, "UUID").stream()
                        .map(uuid -> uuid.getAttribute("FileName")
                                + uuid.getTextContent().strip())
                        .distinct()
                        .count()
                == 1;
        List<Element> images = OmeXml.children(root, "Image");
        List<Series> here = images.stream()
                .flatMap(image -> OmeXml.children(image, "Pixels").stream()
                        .limit(1)
                        .map(pixels -> series(image, pixels, alone, images.size() == 1)))
                .filter(Series::isHere)
                .toList();
        if (here.isEmpty()) {
            return Optional.empty();
        }
        String form =
                Collections.max(here, Comparator.comparingLong(Series::area)).form();
        List<Series> kept =
                here.stream().filter(series -> series.form().equals(form)).toList();
        List<Found> found = new ArrayList<>();
        for (int index = 0; index < kept.size(); index++) {
            found.addAll(planes(kept.get(index), index));
        }
        List<String> notes = new ArrayList<>();
        List<String> unlike = here.stream()
                .filter(series -> !series.form().equals(form))
                .map(series ->
                        Quoting.quoted(series.image.getAttribute(series.image.hasAttribute("Name") ? "Name" : "ID")))
                .toList();
        if (!unlike.isEmpty()) {
            notes.add("series of another size or type are left out: " + String.join(", ", unlike));
        }
        if (here.size() < images.size()) {
            notes.add("its OME-XML describes " + (images.size() - here.size())
                    + " more series in other files, left out here");
        }
        List<Long> chain = pagesOf(file).chain();
        long files = found.stream().map(one -> one.place.file()).distinct().count();
        if (files > 1) {
            notes.add("its planes are gathered from " + files + " files, so one run restores the whole set");
        } else {
            // The pages keep their order, for readers that know nothing of OME.
            Map<Long, Integer> ranks = new HashMap<>();
            chain.forEach(directory -> ranks.put(directory, ranks.size()));
            found.sort(Comparator.comparingInt(one -> ranks.getOrDefault(one.place.directory(), 0)));
        }
        int unlisted = pagesOf(file).positions().size() - found.size();
        if (files == 1 && kept.size() == here.size() && unlisted > 0) {
            notes.add(unlisted + " of its pages are not in its OME-XML, and are left out");
        }
        Set<Element> keptImages = kept.stream().map(Series::image).collect(Collectors.toSet());
        images.stream().filter(image -> !keptImages.contains(image)).forEach(OmeXml::remove);
        List<StackLayout.Place> places = found.stream().map(Found::place).toList();
        int own = places.stream().map(StackLayout.Place::file).toList().indexOf(file);
        if (own < 0) {
            return Optional.empty();
        }
        OmeHeader header = new OmeHeader(
                OmeXml.written(root),
                kept.stream().map(Series::axes).toList(),
                found.stream().map(Found::plane).toList(),
                own,
                null);
        return Optional.of(new StackLayout(header, places, notes));
    }

    private static int samples(Element pixels) {
        return OmeXml.children(pixels, "Channel").stream()
                .mapToInt(channel -> Math.max(1, OmeXml.count(channel, "SamplesPerPixel", 1)))
                .findFirst()
                .orElse(1);
    }

    private Series series(Element image, Element pixels, boolean alone, boolean onlyImage) {
        String order = pixels.getAttribute("DimensionOrder");
        Axes axes = new Axes(
                order.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)") ? order.substring(2) : Axes.IMAGEJ_ORDER,
                Math.max(1, OmeXml.count(pixels, "SizeC", 1) / samples(pixels)),
                OmeXml.count(pixels, "SizeZ", 1),
                OmeXml.count(pixels, "SizeT", 1));
        List<Span> spans = new ArrayList<>();
        for (Element data : OmeXml.children(pixels, "TiffData")) {
            int index = 0;
            for (char axis : axes.order().toCharArray()) {
                int position = OmeXml.count(data, "First" + axis, 0);
                if (position >= axes.size(axis)) {
                    throw new IllegalArgumentException("its OME-XML puts a plane outside its axes");
                }
                index += position * axes.stride(axis);
            }
            int count = OmeXml.count(
                    data, "PlaneCount", OmeXml.count(data, "NumPlanes", data.hasAttribute("IFD") ? 1 : -1));
            spans.add(new Span(alone ? "" : otherFile(data), OmeXml.count(data, "IFD", 0), index, count));
        }
        return new Series(image, pixels, axes, spans.isEmpty() && onlyImage ? List.of(new Span("", 0, 0, -1)) : spans);
    }

    /** The name of the file that a TiffData points to; empty for this one. */
    private String otherFile(Element data) {
        for (Element uuid : OmeXml.children(data, "UUID")) {
            String name = uuid.getAttribute("FileName");
            String id = uuid.getTextContent().strip();
            boolean own =
                    (!identity.isEmpty() && id.equals(identity)) || name.equals(String.valueOf(file.getFileName()));
            if (!own) {
                return name.isEmpty() ? id : name;
            }
        }
        return "";
    }

    private Collection<Found> planes(Series series, int number) throws IOException {
        Map<Integer, Found> planes = new TreeMap<>();
        for (Span span : series.spans) {
            Path holder = span.fileName.isEmpty()
                    ? file
                    : beside(span.fileName)
                            .orElseThrow(() -> new FileProblem(
                                    file,
                                    "its planes lie in several files, and " + Quoting.quoted(span.fileName)
                                            + " is missing; put the whole set in one folder, under its own names"));
            List<Long> chain = pagesOf(holder).chain();
            int left = series.axes.planes() - span.index;
            int count = Math.min(left, span.count >= 0 ? span.count : series.spans.size() == 1 ? left : chain.size());
            if ((long) span.directory + count > chain.size()) {
                throw StackLayout.cutOff(holder, (long) span.directory + count, chain.size());
            }
            for (int i = 0; i < count; i++) {
                planes.put(
                        span.index + i,
                        new Found(
                                new OmeHeader.Plane(number, span.index + i),
                                new StackLayout.Place(holder, chain.get(span.directory + i), 0)));
            }
        }
        return planes.values();
    }

    private Pages pagesOf(Path holder) throws IOException {
        Pages pages = opened.get(holder);
        if (pages == null) {
            pages = Pages.read(holder);
            opened.put(holder, pages);
        }
        return pages;
    }
}

package acutance.codec.imageio;

import acutance.codec.Damage;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.text.FileProblem;
import acutance.text.Quoting;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.w3c.dom.Element;

/** An ImageIO reader at work on a file's first picture. Whatever it throws, and any data that it guesses, is a fault. */
public final class Decoder implements AutoCloseable {
    /** How the decoders warn that they have made up part of the picture. */
    private static final List<String> GUESSES = List.of(
            "premature end",
            "truncated",
            "bad huffman",
            "instead of rst",
            "bad arithmetic",
            "nothing to decode",
            "unknown webp");

    /** How the decoders warn that they are unsure of the colours. Their other warnings are of tags that they did without. */
    private static final List<String> DOUBTS =
            List.of("incorrect colo", "look incorrect", "appear incorrect", "incompatible", "unknown adobe");

    private final Path file;
    private final ImageReader reader;
    private final SizeLimit limit;
    private final List<String> warnings = new ArrayList<>();

    public Decoder(Path file, ImageReader reader, ImageInputStream input, SizeLimit limit) {
        this.file = file;
        this.reader = reader;
        this.limit = limit;
        reader.setInput(input);
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
    }

    public static Decoder of(Path file, String format, byte[] bytes, SizeLimit limit) {
        ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
        return new Decoder(file, ImageIO.getImageReadersByFormatName(format).next(), input, limit);
    }

    public StoredPicture picture(Tags tags, List<String> notes) throws IOException {
        BufferedImage image = image();
        return noted(attempt(() -> Rasters.toStored(image, false, tags, notes)));
    }

    /** With a note if the decoder had doubts. */
    public StoredPicture noted(StoredPicture stored) {
        // Inks without a profile have a note of their own.
        return warnings.stream()
                        .filter(warning -> !warning.startsWith("no embedded icc"))
                        .anyMatch(warning -> DOUBTS.stream().anyMatch(warning::contains))
                ? stored.withNote("its colours are described unclearly, and may be wrong")
                : stored;
    }

    /** What the library says of the first picture, in its format's own tree. */
    public Element metadata() throws IOException {
        return attempt(() -> {
            IIOMetadata metadata = reader.getImageMetadata(0);
            return (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        });
    }

    public BufferedImage image() throws IOException {
        checkSize();
        return attempt(() -> reader.read(0));
    }

    /** The samples as stored: neither clamped nor converted. */
    public Raster raster() throws IOException {
        checkSize();
        return attempt(() -> reader.readRaster(0, null));
    }

    /** A note, if there is more than the one picture. */
    public List<String> firstOf(String pages) throws IOException {
        int count = attempt(() -> reader.getNumImages(true));
        return count > 1 ? List.of("first of " + count + " " + pages) : List.of();
    }

    private void checkSize() throws IOException {
        limit.check(file, attempt(() -> reader.getWidth(0)), attempt(() -> reader.getHeight(0)));
    }

    /** Runs a step of the library's. On a damaged file it can throw anything. */
    public <T> T attempt(Callable<T> step) throws FileProblem {
        T result;
        try {
            result = step.call();
        } catch (Exception failure) {
            throw refusal(failure);
        }
        for (String warning : warnings) {
            if (GUESSES.stream().anyMatch(warning::contains)) {
                throw Damage.damaged(file, "part of the picture is missing");
            }
        }
        return result;
    }

    private FileProblem refusal(Exception failure) {
        if (failure instanceof FileProblem worded) {
            return worded;
        }
        if (failure instanceof EOFException || failure.getCause() instanceof EOFException) {
            return Damage.cutOff(file);
        }
        String said = failure instanceof IOException ? failure.getMessage() : null;
        String detail = said == null || said.contains("Exception") ? "" : " (" + Quoting.excerpt(said, 100) + ")";
        return new FileProblem(
                file,
                "the file is damaged, or of a kind that cannot be read" + detail + "; save it again as PNG",
                failure);
    }

    @Override
    public void close() {
        reader.dispose();
    }
}

package acutance.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A line that is neither blank nor a comment, with the space around it removed.
 *
 * @param number counted from 1, over all the lines
 */
public record TextLine(int number, String text) {
    /** Twice the largest PSF written at full precision. */
    private static final int MAX_CHARACTERS = 52_000_000;

    public static List<TextLine> read(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 13];
        try (Reader reader = TextFiles.open(file)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > MAX_CHARACTERS) {
                    throw new FileProblem(file, "it is over the limit for a PSF or settings; check the file's name");
                }
            }
        } catch (IOException failure) {
            throw FileProblem.reading(file, failure);
        }
        return of(text.toString());
    }

    public static List<TextLine> of(String text) {
        List<TextLine> kept = new ArrayList<>();
        // No-break spaces come with text pasted from a page, and Ctrl+Z ends a DOS file.
        Iterator<String> lines =
                text.replace('\u00A0', ' ').replace('\032', ' ').lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().strip();
            if (!line.isEmpty() && !isComment(line)) {
                kept.add(new TextLine(number, line));
            }
        }
        return kept;
    }

    /** A spreadsheet's #DIV/0! or #N/A in a first cell must not hide the row. */
    private static boolean isComment(String line) {
        return line.startsWith("%")
                || line.startsWith("//")
                || (line.startsWith("#") && !line.matches("#([A-Z/0]++[!?]|N/A\\b).*"));
    }

    /** Without a comment at its end. */
    public TextLine uncommented() {
        int start = text.replace('\t', ' ').indexOf(" # ");
        return start < 0 ? this : new TextLine(number, text.substring(0, start).strip());
    }

    public FileProblem problem(Path file, String problem) {
        return new FileProblem(file, number, problem);
    }
}

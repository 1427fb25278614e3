package acutance.experiment.chart;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Text as filled outlines, from a bundled table. Java's own text drawing throws on a machine with no fonts, even for a
 * bundled font, and servers and containers are often such machines.
 */
final class Lettering {
    private static final double UNITS_PER_EM = 1000;
    private static final Map<Integer, Glyph> GLYPHS = load();

    private record Glyph(double advance, Path2D outline) {}

    private Lettering() {}

    static double width(String text, double size) {
        return text.codePoints().mapToDouble(code -> glyph(code).advance()).sum() * size / UNITS_PER_EM;
    }

    /** The text with the left end of its baseline at the origin. */
    static Path2D outline(String text, double size) {
        Path2D path = new Path2D.Double();
        AffineTransform pen = AffineTransform.getScaleInstance(size / UNITS_PER_EM, size / UNITS_PER_EM);
        text.codePoints().mapToObj(Lettering::glyph).forEach(glyph -> {
            path.append(glyph.outline().getPathIterator(pen), false);
            pen.translate(glyph.advance(), 0);
        });
        return path;
    }

    private static Glyph glyph(int code) {
        return Objects.requireNonNull(GLYPHS.getOrDefault(code, GLYPHS.get((int) '?')));
    }

    private static Map<Integer, Glyph> load() {
        var table = Objects.requireNonNull(Lettering.class.getResourceAsStream("glyphs.txt"));
        try (var reader = new BufferedReader(new InputStreamReader(table, StandardCharsets.UTF_8))) {
            Map<Integer, Glyph> glyphs = new HashMap<>();
            reader.lines().filter(line -> !line.startsWith("#")).forEach(line -> {
                String[] words = line.split(" ", -1);
                glyphs.put(Integer.valueOf(words[0]), new Glyph(Double.parseDouble(words[1]), path(words)));
            });
            return glyphs;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path2D path(String[] words) {
        Path2D path = new Path2D.Float();
        for (int i = 2; i < words.length; i++) {
            String[] numbers = words[i].substring(1).split(",", -1);
            double x = Double.parseDouble(numbers[0]);
            double y = Double.parseDouble(numbers[1]);
            switch (words[i].charAt(0)) {
                case 'M' -> path.moveTo(x, y);
                case 'L' -> path.lineTo(x, y);
                default -> path.quadTo(x, y, Double.parseDouble(numbers[2]), Double.parseDouble(numbers[3]));
            }
        }
        return path;
    }
}

package acutance.experiment.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.PathIterator;
import java.io.File;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the rows of glyphs.txt, which {@link Lettering} reads, from the TrueType font that its argument names. */
final class GlyphTable {
    private static final String BEYOND_ASCII = "ωκσ×·–−‖…²⁺λρ½≤₁₂";

    private GlyphTable() {}

    public static void main(String[] arguments) throws IOException, FontFormatException {
        Font font = Font.createFont(Font.TRUETYPE_FONT, new File(arguments[0])).deriveFont(1000f);
        for (int code : IntStream.concat(IntStream.range(32, 127), BEYOND_ASCII.codePoints())
                .toArray()) {
            GlyphVector glyph =
                    font.createGlyphVector(new FontRenderContext(null, true, true), Character.toString(code));
            StringBuilder row = new StringBuilder(
                    code + " " + Math.round(glyph.getGlyphMetrics(0).getAdvance()));
            float[] points = new float[6];
            for (PathIterator path = glyph.getOutline().getPathIterator(null); !path.isDone(); path.next()) {
                int kind = path.currentSegment(points);
                if (kind != PathIterator.SEG_CLOSE) {
                    row.append(' ').append("MLQ".charAt(kind));
                    row.append(IntStream.range(0, kind == PathIterator.SEG_QUADTO ? 4 : 2)
                            .mapToObj(i -> Integer.toString(Math.round(points[i])))
                            .collect(Collectors.joining(",")));
                }
            }
            System.out.println(row);
        }
    }
}

package acutance.experiment.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import acutance.solver.Phase;
import acutance.solver.SweepReport;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class ChartTest {
    @Test
    void aLogScaleSpacesDecadesEvenlyAndLeavesOutZero() {
        AxisScale scale = new AxisScale(ChartAxis.log(""), DoubleStream.of(0, 1e-6, 1, Double.NaN), 8);
        assertThat(scale.fraction(1e-3)).isCloseTo(0.5, within(1e-12));
        assertThat(scale.fraction(0)).isNaN();
        assertThat(Arrays.stream(scale.ticks()).mapToObj(tick -> Numerals.brief(tick, 11)))
                .containsExactly("1e-6", "1e-5", "1e-4", "0.001", "0.01", "0.1", "1");
    }

    @ParameterizedTest
    @EnumSource(ChartAxis.Kind.class)
    void anyDataFitsAndGetsAFewTicks(ChartAxis.Kind kind) {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double least =
                    kind == ChartAxis.Kind.WHOLE ? random.nextInt(50) + 1 : Math.pow(10, random.nextDouble(-15, 15));
            double most = least * (1 + Math.pow(10, random.nextDouble(-18, 12)));
            int room = random.nextInt(10);
            AxisScale scale =
                    new AxisScale(new ChartAxis("", kind, Double.NaN, Double.NaN), DoubleStream.of(least, most), room);
            assertThat(new double[] {0, scale.fraction(least), scale.fraction(most), 1})
                    .isSorted();
            assertThat(scale.ticks()).isSorted().hasSizeBetween(1, 3 * Math.max(2, room));
        }
    }

    @Test
    void thinningKeepsEverySpikeOfALongLine() {
        double[] x = IntStream.range(0, 10_000).mapToDouble(i -> i / 50.0).toArray();
        double[] y = new Random(2).doubles(x.length).toArray();
        y[1234] = 9;
        y[7777] = -9;
        assertThat(Thinning.keep(x, y, 0, x.length))
                .isSorted()
                .hasSizeLessThanOrEqualTo(4 * 200)
                .contains(0, 1234, 7777, 9999);
    }

    @ParameterizedTest
    @CsvSource({"0.012345, 0.0123", "12000, 12000", "1.2049e-7, 1.2e-7", "-2.5e9, -2.5e9", "0.99999, 1", "0, 0"})
    void numbersAreBrief(double value, String text) {
        assertThat(Numerals.brief(value, 3)).isEqualTo(text);
    }

    @Test
    void marksTheEndOfTheShiftAndTheFreeze() {
        List<Phase> phases = List.of(Phase.SHIFTED, Phase.SHIFTED, Phase.ADAPTIVE, Phase.FROZEN, Phase.FROZEN);
        List<SweepReport> history = IntStream.range(0, 5)
                .mapToObj(i -> new SweepReport(i + 1, 1, phases.get(i), 0, 0, 0, 0))
                .toList();
        assertThat(Marker.ofPhases(history, 3))
                .containsExactly(new Marker("shift ends", 3, 2), new Marker("ω frozen", 3, 4));
    }

    @Test
    void aLineThatHasEndedIsNotRead() {
        Series longer = new Series("long", 0, new double[] {1, 2, 3}, new double[] {7, 8, 9});
        Series shorter = new Series("short", 1, new double[] {1, 2}, new double[] {4, 5});
        Chart chart = new Chart("", ChartAxis.SWEEPS, ChartAxis.linear(""), List.of(longer, shorter));
        assertThat(Reading.at(chart, 2)).extracting(Reading::text).containsExactly("long: 8", "short: 5");
        assertThat(Reading.at(chart, 3)).extracting(Reading::text).containsExactly("long: 9");
    }

    @Test
    void aFallingLineIsDrawnFallingInItsColour() {
        Series line = new Series("", 1, new double[] {0, 100}, new double[] {1, 1e-8});
        Picture drawn = Sheet.of(new Chart("", ChartAxis.SWEEPS, ChartAxis.log("Error"), List.of(line)));
        assertThat(vermilionRow(drawn, 300)).isBetween(100, 250);
        assertThat(vermilionRow(drawn, 1200)).isBetween(600, 800);
    }

    @Test
    void textIsDrawnFromTheBundledOutlines() {
        Sheet sheet = new Sheet(60, 20, 1);
        sheet.text("ω = 1", 2, 10, Sheet.INK, false);
        float[] red = sheet.picture().plane(0);
        assertThat(IntStream.range(0, red.length).filter(i -> red[i] < 0.6).map(i -> i % 60))
                .hasSizeGreaterThan(20)
                .allMatch(column -> column <= 2 + sheet.textWidth("ω = 1"));
    }

    private static int vermilionRow(Picture picture, int column) {
        return IntStream.range(0, picture.height())
                .filter(row -> Math.round(255 * picture.plane(1)[row * picture.width() + column]) == 0x5E)
                .findFirst()
                .orElse(-1);
    }

    @Test
    void anSvgIsWellFormedAndItsWordsStayText() throws Exception {
        String name = "<a> & b";
        Series line = Series.of("Run", 0, List.of(1.0, 2.0, 3.0), x -> x, x -> x * x);
        String svg = Svg.of(new Chart(name, ChartAxis.SWEEPS, ChartAxis.log(""), List.of(line)));

        Element page = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                .getDocumentElement();
        assertThat(page.getTextContent()).contains(name, "Sweep");
        assertThat(svg)
                .containsPattern("<polyline points=\"(\\S+ ){2}\\S+\" fill=\"none\" stroke=\"#%06x\""
                        .formatted(Palette.argb(0) & 0xFFFFFF));
    }
}

package acutance.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of the program's own words and numbers, under a header. No cell holds a comma in CSV, or a bar. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(List<String> header) {
        rows.add(List.copyOf(header));
    }

    /** The input and the runs as people read them, with a star on the best of each column. */
    public static Table readable(List<Outcome> runs, List<Measure> measures) {
        Table table = new Table(row("Run", measures.stream().map(Measure::label), "Note"));
        Stream.ofNullable(runs.get(0).input())
                .forEach(input -> table.add(row("Input", measures.stream().map(measure -> measure.text(input)), "")));
        for (Outcome run : runs) {
            table.add(row(
                    run.choice().plainLabel(),
                    measures.stream().map(measure -> measure.text(run) + (measure.marks(run, runs) ? " *" : "")),
                    run.standing()));
        }
        return table;
    }

    public void add(List<String> row) {
        rows.add(List.copyOf(row));
    }

    public String csv() {
        return rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());
    }

    /** Markdown, padded so that it also reads as plain text. */
    public String markdown() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column ->
                        rows.stream().mapToInt(row -> row.get(column).length()).reduce(3, Math::max))
                .toArray();
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        return lines.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
    }

    private static List<String> row(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last))
                .flatMap(cells -> cells)
                .toList();
    }
}

package acutance.experiment;

import acutance.settings.ValueText;
import acutance.solver.Stop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs with every digit, for other programs. A column is there if any row knows it, and a figure that is not known is an empty
 * cell. Scripts rely on the columns' order, so a new one goes last.
 */
public enum RunCsv {
    /** Outside a study, where scripts count on it: the first row of a history is sweep 1, and of a summary the first run. */
    RUNS_ALONE,

    /** With the input as sweep 0. */
    WITH_INPUT;

    private record Entry(String name, String omega, String stop, Figures figures, String worse) {}

    public String history(Outcome run) {
        Map<String, Function<Figures, String>> columns = new LinkedHashMap<>();
        columns.put("sweep", row -> cell(Measure.SWEEPS, row));
        columns.put("omega", row -> cell(row.report().omega()));
        Stream.of(
                        Measure.OBJECTIVE,
                        Measure.STEP,
                        Measure.RESIDUAL,
                        Measure.SECONDS,
                        Measure.ERROR,
                        Measure.PSNR,
                        Measure.SSIM,
                        Measure.DISTANCE)
                .forEach(measure -> columns.put(ValueText.word(measure), row -> cell(measure, row)));
        columns.put("wolfe", row -> row.wolfe() == null ? "" : ValueText.word(row.wolfe()));
        return csv(
                columns,
                run.history().stream()
                        .filter(row -> this == WITH_INPUT || row.sweep() > 0)
                        .toList(),
                2);
    }

    public String summary(List<Outcome> runs) {
        List<Entry> rows = new ArrayList<>();
        Figures input = runs.get(0).input();
        if (this == WITH_INPUT && input != null) {
            rows.add(new Entry("input", "", "", input, ""));
        }
        for (Outcome run : runs) {
            Stop stop = run.stop();
            rows.add(new Entry(
                    run.choice().slug(),
                    run.choice().isFixed() ? cell(run.choice().omega()) : "",
                    stop == null ? "unfinished" : ValueText.word(stop),
                    run.last(),
                    input == null || Double.isNaN(input.psnr()) ? "" : run.isWorseThanInput() ? "yes" : "no"));
        }
        Map<String, Function<Entry, String>> columns = new LinkedHashMap<>();
        columns.put("run", Entry::name);
        columns.put("omega", Entry::omega);
        columns.put("stop", Entry::stop);
        Stream.of(Measure.values())
                .forEach(measure -> columns.put(ValueText.word(measure), row -> cell(measure, row.figures)));
        columns.put("worse_than_input", Entry::worse);
        return csv(columns, rows, 3);
    }

    /** @param always so many of the first columns are written even if they are empty */
    private static <T> String csv(Map<String, Function<T, String>> columns, List<T> rows, int always) {
        Map<String, Function<T, String>> known = new LinkedHashMap<>();
        columns.forEach((name, cell) -> {
            if (known.size() < always
                    || rows.stream().anyMatch(row -> !cell.apply(row).isEmpty())) {
                known.put(name, cell);
            }
        });
        Table table = new Table(List.copyOf(known.keySet()));
        rows.forEach(row ->
                table.add(known.values().stream().map(cell -> cell.apply(row)).toList()));
        return table.csv();
    }

    private static String cell(Measure measure, Figures row) {
        return measure == Measure.SWEEPS ? measure.text(row) : cell(measure.of(row));
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }
}

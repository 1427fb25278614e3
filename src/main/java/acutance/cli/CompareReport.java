package acutance.cli;

import acutance.blur.Psf;
import acutance.experiment.Figures;
import acutance.experiment.Measure;
import acutance.experiment.Outcome;
import acutance.experiment.Table;
import acutance.settings.ValueText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** What {@code compare} prints: a table with a remark under it, or a line of JSON for each run. */
record CompareReport(List<Outcome> runs, List<Measure> measures, Psf blur, double noise, String remark) {
    void printTable(PrintWriter out, Path folder) {
        Table.readable(runs, measures).markdown().replace('–', '-').lines().forEach(out::println);
        out.println(remark);
        out.println("* marks the best. The files are in " + folder);
    }

    void printJson(PrintWriter out) {
        runs.forEach(run -> out.println(json(run)));
    }

    private JsonLine json(Outcome run) {
        JsonLine line = new JsonLine()
                .add("run", run.choice().slug())
                .add("psf", blur.spec())
                .add("noise", noise)
                .add("stop", ValueText.word(Objects.requireNonNull(run.stop())))
                .add("sweeps", run.sweeps());
        Figures input = Objects.requireNonNull(run.input());
        boolean withTruth = !Double.isNaN(input.psnr());
        Measure.tabled(withTruth).stream()
                .filter(measure -> measure != Measure.SWEEPS)
                .forEach(measure -> line.add(ValueText.word(measure), measure.of(run)));
        if (withTruth) {
            line.add("input_psnr", input.psnr())
                    .add("input_ssim", input.ssim())
                    .add("worse_than_input", run.isWorseThanInput());
        }
        run.leastError()
                .ifPresent(least -> line.add("least_error_sweep", least.sweep()).add("least_error_psnr", least.psnr()));
        return run.isRace() ? line.add("distance", run.last().distance()) : line;
    }
}

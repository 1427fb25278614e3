package acutance.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.io.OutputFile;
import acutance.restore.Progress;
import acutance.solver.SweepReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes a run's history, one row a sweep. Numbers are in full, with a point, in every locale. */
public final class HistoryCsv {
    private HistoryCsv() {}

    /** The column {@code error} is there when the run had an original to compare with. */
    public static void write(Path file, boolean replace, List<Progress> history) throws IOException {
        boolean errors = !history.isEmpty() && history.get(0).error().isPresent();
        StringBuilder text = new StringBuilder("sweep,omega,objective,step,residual,seconds");
        text.append(errors ? ",error\n" : "\n");
        for (Progress progress : history) {
            SweepReport row = progress.report();
            text.append(row.sweep());
            for (double value :
                    new double[] {row.omega(), row.objective(), row.step(), row.residual(), row.seconds()}) {
                text.append(',').append(value);
            }
            if (errors) {
                text.append(',').append(progress.error().orElse(Double.NaN));
            }
            text.append('\n');
        }
        OutputFile.write(file, replace, out -> out.write(text.toString().getBytes(UTF_8)));
    }
}

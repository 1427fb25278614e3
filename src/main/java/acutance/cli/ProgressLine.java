package acutance.cli;

import acutance.job.FileJob;
import acutance.solver.SweepReport;
import java.io.PrintWriter;

/** One line on a terminal, redrawn in place and wiped at the end. Anywhere else it writes nothing. */
final class ProgressLine implements AutoCloseable, FileJob.Listener {
    private static final double REDRAW_SECONDS = 0.1;

    private final PrintWriter err;
    private final String label;
    private final boolean visible;
    private int drawn;
    private double nextRedraw;

    ProgressLine(PrintWriter err, String label, boolean visible) {
        this.err = err;
        this.label = label;
        this.visible = visible;
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher says. Failing that, the console stands in. */
    @SuppressWarnings("SystemConsoleNull")
    static ProgressLine onTerminal(PrintWriter err, String label) {
        String told = System.getProperty("acutance.terminal");
        return new ProgressLine(err, label, told != null ? told.equals("true") : System.console() != null);
    }

    @Override
    public void stage(String text) {
        if (visible) {
            String line = label + text;
            err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            err.flush();
            drawn = line.length();
        }
    }

    @Override
    public void sweep(SweepReport report, int expected) {
        if (visible && report.seconds() >= nextRedraw) {
            nextRedraw = report.seconds() + REDRAW_SECONDS;
            long left = Math.round(report.seconds() / report.sweep() * (expected - report.sweep()));
            stage("sweep " + report.sweep() + (report.sweep() <= expected ? " of about " + expected : "")
                    + (left > 0 ? ", " + left + " s left" : ""));
        }
    }

    @Override
    public void close() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
        }
    }
}

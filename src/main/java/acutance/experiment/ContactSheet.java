package acutance.experiment;

import acutance.experiment.chart.Palette;
import acutance.experiment.chart.Sheet;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.io.ShownRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The input, the original and every run of a comparison on one labelled page, pixel for pixel. */
final class ContactSheet {
    /** Larger pictures show their middle: shrinking would hide the very differences that the sheet is for. */
    private static final int LONGEST_SIDE = 1024;

    private static final int LEAST_CELL_WIDTH = 256;
    private static final int NEUTRAL = 0xFFD0D7DE;

    private record Cell(Picture picture, int colour, String title, String detail) {}

    private ContactSheet() {}

    static Picture of(Comparison comparison, List<Outcome> runs, ShownRange range) {
        Subject subject = comparison.subject();
        Region region = subject.region();
        int width = Math.min(region.width(), LONGEST_SIDE);
        int height = Math.min(region.height(), LONGEST_SIDE);
        Region middle = new Region((region.width() - width) / 2, (region.height() - height) / 2, width, height);
        Region placed = new Region(region.x() + middle.x(), region.y() + middle.y(), width, height);

        List<Cell> cells = new ArrayList<>();
        String part = placed.equals(subject.input().bounds())
                ? ""
                : width + " × " + height + " at " + placed.x() + ", " + placed.y();
        Picture truth = subject.truth();
        String before = truth == null
                ? ""
                : String.format(
                        Locale.ROOT, "%.2f dB", Quality.psnr(subject.input().crop(region), truth.crop(region)));
        cells.add(new Cell(subject.input().crop(placed), NEUTRAL, part.isEmpty() ? "Input" : "Input, " + part, before));
        if (truth != null) {
            cells.add(new Cell(truth.crop(placed), NEUTRAL, "Original", ""));
        }
        for (int i = 0; i < runs.size(); i++) {
            Outcome run = runs.get(i);
            String detail = run.sweeps()
                    + (run.sweeps() == 1 ? " sweep · " : " sweeps · ")
                    + (truth == null
                            ? "residual " + Measure.RESIDUAL.text(run)
                            : Measure.PSNR.text(run) + " dB · SSIM " + Measure.SSIM.text(run));
            cells.add(new Cell(
                    comparison.run(i).picture(middle, 1),
                    Palette.argb(run.colour()),
                    run.choice().label(),
                    detail));
        }
        return page(cells, width, height, range);
    }

    private static Picture page(List<Cell> cells, int width, int height, ShownRange range) {
        int cellWidth = Math.max(width, LEAST_CELL_WIDTH);
        double scale = Math.min(2, 1.15 * cellWidth / LEAST_CELL_WIDTH);
        int gap = (int) (10 * scale);
        int caption = (int) (42 * scale);
        int rows = (int) Math.sqrt(cells.size());
        int columns = (cells.size() + rows - 1) / rows;
        int across = cellWidth + gap;
        int down = height + caption + gap;
        Sheet sheet = new Sheet(gap + columns * across, gap + rows * down, scale);
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            double x = (gap + i % columns * across) / scale;
            int row = i / columns;
            double y = (gap + row * down + height) / scale;
            sheet.box(x, y + 2, cellWidth / scale, 3, 0, cell.colour());
            sheet.text(cell.title(), x, y + 16, Sheet.INK, false);
            sheet.text(cell.detail(), x, y + 32, 0xFF57606A, false);
        }
        Picture page = sheet.picture();
        for (int i = 0; i < cells.size(); i++) {
            paste(cells.get(i).picture(), range, page, gap + i % columns * across, gap + i / columns * down);
        }
        return page;
    }

    private static void paste(Picture picture, ShownRange range, Picture page, int left, int top) {
        for (int channel = 0; channel < page.channels(); channel++) {
            float[] plane = picture.plane(Math.min(channel, picture.channels() - 1));
            for (int y = 0; y < picture.height(); y++) {
                for (int x = 0; x < picture.width(); x++) {
                    double shown = (plane[y * picture.width() + x] - range.black()) / (range.white() - range.black());
                    page.plane(channel)[(top + y) * page.width() + left + x] = (float) Math.max(0, Math.min(1, shown));
                }
            }
        }
    }
}

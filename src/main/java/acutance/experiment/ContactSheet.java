package acutance.experiment;

import acutance.experiment.chart.Palette;
import acutance.experiment.chart.Sheet;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.ShownRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The input, the original and every run of a comparison on one labelled page, pixel for pixel. */
final class ContactSheet {
    /** Larger pictures show their middle: shrinking would hide the very differences that the sheet is for. */
    private static final int LONGEST_SIDE = 1024;

    private static final int LEAST_CELL_WIDTH = 256;
    private static final int NEUTRAL = 0xFFD0D7DE;

    private record Cell(Picture picture, int colour, String title, String detail) {}

    private ContactSheet() {}

    static Picture of(Comparison comparison, List<Outcome> runs, ShownRange range) {
        Picture input = comparison.problem().input();
        Picture truth = comparison.problem().truth();
        int width = Math.min(input.width(), LONGEST_SIDE);
        int height = Math.min(input.height(), LONGEST_SIDE);
        Region middle = new Region((input.width() - width) / 2, (input.height() - height) / 2, width, height);

        List<Cell> cells = new ArrayList<>();
        String title = middle.equals(input.bounds()) ? "Input" : "Input, the middle " + width + " × " + height;
        cells.add(new Cell(
                input.crop(middle),
                NEUTRAL,
                title,
                detail(Objects.requireNonNull(runs.get(0).input()))));
        if (truth != null) {
            cells.add(new Cell(truth.crop(middle), NEUTRAL, "Original", ""));
        }
        for (Outcome run : runs) {
            cells.add(new Cell(
                    comparison.picture(run.colour(), run.sweeps()).crop(middle),
                    Palette.argb(run.colour()),
                    run.choice().label() + (run.isWorseThanInput() ? ": worse than the input" : ""),
                    detail(run.last())));
        }
        return page(cells, width, height, range);
    }

    private static String detail(Figures row) {
        return "Sweep " + row.sweep() + " · "
                + (Double.isNaN(row.psnr())
                        ? "residual " + Measure.RESIDUAL.text(row)
                        : Measure.PSNR.text(row) + " dB · SSIM " + Measure.SSIM.text(row));
    }

    private static Picture page(List<Cell> cells, int width, int height, ShownRange range) {
        int cellWidth = Math.max(width, LEAST_CELL_WIDTH);
        double scale = Math.min(2, 1.15 * cellWidth / LEAST_CELL_WIDTH);
        int gap = (int) (10 * scale);
        int caption = (int) (42 * scale);
        int rows = (int) Math.sqrt(cells.size());
        int columns = (cells.size() + rows - 1) / rows;
        int across = cellWidth + gap;

        // A small picture is enlarged by a whole factor, to fill its cell.
        int zoom = Math.max(1, LEAST_CELL_WIDTH / Math.max(width, height));
        int down = zoom * height + caption + gap;
        Sheet sheet = new Sheet(gap + columns * across, gap + rows * down, scale);
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            double x = (gap + i % columns * across) / scale;
            int row = i / columns;
            double y = (gap + row * down + zoom * height) / scale;
            sheet.box(x, y + 2, cellWidth / scale, 3, 0, cell.colour());
            sheet.text(cell.title(), x, y + 16, Sheet.INK, false);
            sheet.text(cell.detail(), x, y + 32, 0xFF57606A, false);
        }
        Picture page = sheet.picture();
        for (int i = 0; i < cells.size(); i++) {
            paste(cells.get(i).picture(), zoom, range, page, gap + i % columns * across, gap + i / columns * down);
        }
        return page;
    }

    private static void paste(Picture picture, int zoom, ShownRange range, Picture page, int left, int top) {
        for (int channel = 0; channel < page.channels(); channel++) {
            float[] plane = picture.plane(Math.min(channel, picture.channels() - 1));
            for (int y = 0; y < zoom * picture.height(); y++) {
                for (int x = 0; x < zoom * picture.width(); x++) {
                    double shown = (plane[y / zoom * picture.width() + x / zoom] - range.black())
                            / (range.white() - range.black());
                    page.plane(channel)[(top + y) * page.width() + left + x] = (float) Math.max(0, Math.min(1, shown));
                }
            }
        }
    }
}

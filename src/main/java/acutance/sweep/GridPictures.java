package acutance.sweep;

import acutance.blur.Axis;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.operator.Grid;
import acutance.parallel.Workers;

/** Copies pictures into planes in the layout of {@link Grid}, and out of them. */
record GridPictures(RowBlocks rows) {
    /** A smaller copy is not worth sharing among threads. */
    private static final int LEAST_SHARED = 1 << 20;

    /** Fills the frame from a plane of its size. */
    void writeFrame(float[] from, float[] plane) {
        Grid grid = rows.grid();
        int width = grid.across.size();
        rows.workers().forEach(grid.down.size(), y -> grid.write(plane, 0, y, from, y * width, width));
    }

    /** Fills the unknowns from one channel of a picture: as large as they are, or as the frame, and then continued outwards. */
    void writeUnknowns(Picture picture, int channel, float[] plane) {
        Grid grid = rows.grid();
        Axis across = grid.across;
        float[] from = picture.plane(channel);
        int width = picture.width();
        if (width == across.unknowns() && picture.height() == grid.down.unknowns()) {
            rows.forEach(y -> grid.write(plane, across.first(), y, from, (y - grid.down.first()) * width, width));
            return;
        }
        rows.forEach(y -> {
            int at = Math.max(0, Math.min(y, picture.height() - 1)) * width;
            grid.write(plane, 0, y, from, at, width);
            for (int x = across.first(); x < 0; x++) {
                plane[grid.row(y) + grid.column(x)] = from[at];
            }
            for (int x = width; x <= across.last(); x++) {
                plane[grid.row(y) + grid.column(x)] = from[at + width - 1];
            }
        });
    }

    /** Every stride-th pixel of a region of the frame. Any thread may ask, even once the solve is cancelled. */
    Picture readFrame(float[][] planes, Region region, int stride) {
        return read(planes, region.x(), region.y(), region, stride);
    }

    /** The same of a region that is counted from the first unknown. */
    Picture readUnknowns(float[][] planes, Region region) {
        Grid grid = rows.grid();
        return read(planes, grid.across.first() + region.x(), grid.down.first() + region.y(), region, 1);
    }

    private Picture read(float[][] planes, int left, int top, Region size, int stride) {
        int width = (size.width() + stride - 1) / stride;
        int height = (size.height() + stride - 1) / stride;
        float[][] copies = new float[planes.length][width * height];
        Workers.of(width * height < LEAST_SHARED ? 1 : rows.workers().threads()).forEach(height, row -> {
            for (int c = 0; c < planes.length; c++) {
                rows.grid().read(planes[c], left, top + row * stride, stride, copies[c], row * width, width);
            }
        });
        return new Picture(width, height, copies);
    }
}

package acutance.image;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How much of each pixel is restored: none under black, all under white, and a share under grey. It is never changed. A mask
 * that is painted over shares the untouched rows with the one before, so a long history of strokes takes little memory.
 */
public final class Mask {
    /** No mask: the whole picture is restored. */
    public static final Mask NONE = new Mask(0, new byte[0][], "");

    /** Gives a pixel's new level, from 0 to 1. */
    public interface Paint {
        double level(int x, int y, float old);
    }

    private final int width;
    private final byte[][] rows;
    private final String source;

    /** The least box around all that is not black: one or none, and null until it is asked for. */
    private volatile @Nullable List<Region> covered;

    private Mask(int width, byte[][] rows, String source) {
        this.width = width;
        this.rows = rows;
        this.source = source;
    }

    /** All black, to be painted on. */
    public static Mask black(int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a mask needs at least one pixel");
        }
        byte[][] rows = new byte[height][];
        Arrays.fill(rows, new byte[width]);
        return new Mask(width, rows, "");
    }

    /** From a picture's brightness, times its opacity. */
    public static Mask of(Picture picture) {
        float[] grey = Colour.gray(picture).plane(0);
        float[] alpha = picture.alpha();
        int width = picture.width();
        return black(width, picture.height())
                .painted(
                        picture.bounds(),
                        (x, y, old) -> grey[y * width + x] * (alpha == null ? 1 : alpha[y * width + x]));
    }

    /** With new levels in a region, which are kept to 8 bits. */
    public Mask painted(Region region, Paint paint) {
        byte[][] changed = rows.clone();
        for (int y = region.y(); y < region.y() + region.height(); y++) {
            changed[y] = rows[y].clone();
            for (int x = region.x(); x < region.x() + region.width(); x++) {
                changed[y][x] = (byte) Math.round(255 * Math.max(0, Math.min(1, paint.level(x, y, at(x, y)))));
            }
        }
        return new Mask(width, changed, "");
    }

    public Mask cropped(Region part) {
        return isNone()
                ? this
                : black(part.width(), part.height())
                        .painted(
                                new Region(0, 0, part.width(), part.height()),
                                (x, y, old) -> at(part.x() + x, part.y() + y));
    }

    /** The same, known to lie in a file. */
    public Mask from(String path) {
        return new Mask(width, rows, path);
    }

    /** The path of the file that holds it; empty if none does. */
    public String source() {
        return source;
    }

    public boolean isNone() {
        return rows.length == 0;
    }

    /** Only for a mask that is not {@link #NONE}. */
    public Region bounds() {
        return new Region(0, 0, width, rows.length);
    }

    /** From 0 to 1. */
    public float at(int x, int y) {
        return (rows[y][x] & 0xff) / 255f;
    }

    public Picture picture() {
        float[] plane = new float[width * rows.length];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = at(i % width, i / width);
        }
        return new Picture(width, rows.length, plane);
    }

    /** The least box around all that is not black; empty if everything is. */
    public Optional<Region> covered() {
        List<Region> known = covered;
        if (known == null) {
            known = leastBox();
            covered = known;
        }
        return known.stream().findFirst();
    }

    private List<Region> leastBox() {
        IntSummaryStatistics across = new IntSummaryStatistics();
        IntSummaryStatistics down = new IntSummaryStatistics();
        byte[] black = new byte[width];
        for (int y = 0; y < rows.length; y++) {
            int first = Arrays.mismatch(rows[y], black);
            if (first >= 0) {
                int last = width - 1;
                while (rows[y][last] == 0) {
                    last--;
                }
                across.accept(first);
                across.accept(last);
                down.accept(y);
            }
        }
        return down.getCount() == 0
                ? List.of()
                : List.of(new Region(
                        across.getMin(),
                        down.getMin(),
                        across.getMax() - across.getMin() + 1,
                        down.getMax() - down.getMin() + 1));
    }

    /** Refuses a mask that cannot serve for a picture, with a message for users. */
    public void checkFor(Picture picture) {
        if (!isNone() && !bounds().equals(picture.bounds())) {
            throw new IllegalArgumentException("the mask is " + width + " x " + rows.length + " and the picture "
                    + picture.width() + " x " + picture.height() + "; use a mask of the picture's size");
        }
        if (!isNone() && covered().isEmpty()) {
            throw new IllegalArgumentException(
                    "the mask is all black, so nothing would be restored; paint the subject white");
        }
    }

    /** By the levels, wherever they came from. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mask mask && Arrays.deepEquals(rows, mask.rows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, rows.length, covered());
    }
}

package acutance.volume;

import acutance.image.Picture;
import acutance.image.Region;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Grey planes through focus, each row by row from the top left. NaN stands for no data. The arrays are shared, not copied. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Volume(int width, int height, float[][] planes) {
    static Volume blank(int width, int height, int depth) {
        return new Volume(width, height, new float[depth][width * height]);
    }

    public int depth() {
        return planes.length;
    }

    public Region bounds() {
        return new Region(0, 0, width, height);
    }

    public Picture plane(int z) {
        return new Picture(width, height, planes[z]);
    }

    Volume crop(Region region) {
        return new Volume(
                region.width(),
                region.height(),
                IntStream.range(0, depth())
                        .mapToObj(z -> plane(z).crop(region).plane(0))
                        .toArray(float[][]::new));
    }

    /** The cut through a row of every plane, with z running down. */
    public Picture atRow(int y) {
        return cut(y * width, 1, width);
    }

    /** Likewise through a column. */
    public Picture atColumn(int x) {
        return cut(x, width, height);
    }

    private Picture cut(int first, int stride, int length) {
        float[] values = new float[length * depth()];
        for (int i = 0; i < values.length; i++) {
            values[i] = planes[i / length][first + i % length * stride];
        }
        return new Picture(length, depth(), values);
    }

    /** The greatest value through focus, at each pixel. */
    public Picture projected() {
        float[] most = new float[width * height];
        Arrays.fill(most, Float.NEGATIVE_INFINITY);
        for (float[] plane : planes) {
            for (int i = 0; i < most.length; i++) {
                most[i] = plane[i] > most[i] ? plane[i] : most[i];
            }
        }
        return new Picture(width, height, most);
    }
}

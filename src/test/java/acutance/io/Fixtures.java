package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.codec.RowPacker;
import acutance.image.Picture;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Random;

public final class Fixtures {
    private Fixtures() {}

    public static Path path(String name) {
        try {
            return Path.of(Fixtures.class.getResource(name).toURI());
        } catch (URISyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Random values that are exact at this depth. */
    public static Picture random(Random random, int width, int height, int channels, boolean alpha, int depth) {
        float[][] planes = new float[channels][];
        for (int channel = 0; channel < channels; channel++) {
            planes[channel] = plane(random, width * height, depth);
        }
        return new Picture(width, height, planes).withAlpha(alpha ? plane(random, width * height, depth) : null);
    }

    private static float[] plane(Random random, int length, int depth) {
        float[] plane = new float[length];
        for (int i = 0; i < length; i++) {
            plane[i] = random.nextInt(1 << depth) / ((1 << depth) - 1f);
        }
        return plane;
    }

    public static void assertSame(Picture actual, Picture expected, float tolerance) {
        assertThat(actual.bounds()).isEqualTo(expected.bounds());
        float[][] actualPlanes = RowPacker.planesOf(actual);
        float[][] expectedPlanes = RowPacker.planesOf(expected);
        assertThat(actualPlanes.length).as("planes").isEqualTo(expectedPlanes.length);
        float worst = 0;
        for (int plane = 0; plane < actualPlanes.length; plane++) {
            for (int i = 0; i < actualPlanes[plane].length; i++) {
                worst = Math.max(worst, Math.abs(actualPlanes[plane][i] - expectedPlanes[plane][i]));
            }
        }
        assertThat(worst).as("greatest difference").isCloseTo(0, within(tolerance));
    }
}

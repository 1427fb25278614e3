package acutance.overlay;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.FloodFill;
import acutance.numeric.Planes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Finds what is far sharper than the rest of a picture, and in ink's colours: a time stamp, a logo, a hot or dead pixel. The
 * burnt-out trail of a lamp is found too, and only a kernel can tell it apart: see {@link Footprint}.
 *
 * <p>As in Canny's hysteresis, a mark starts at a <em>tip</em>, where the second difference is large in every direction, and
 * takes in the connected pixels where it is large in any. A streak leaves edges sharp along itself, but no tips.
 */
final class Marks {
    /** A pixel that stands out from both neighbours in every direction: brighter if the sign is 1, and darker if −1. */
    record Tip(int at, int channel, int sign) {}

    /** Its pixels are in picture order. */
    record Mark(List<Integer> pixels, List<Tip> tips) {}

    /** Ink is this near to white or black in some channel. */
    private static final float INK = 0.15f;

    /** The least share of a mark's sharp pixels that are ink. Of a hot pixel's it is a fifth. */
    private static final double LEAST_INK = 0.1;

    /** A second difference is large above this, and above a multiple of what nine pixels in ten stay under. */
    private static final float LEAST_SHARPNESS = 0.2f;

    private static final float OVER_USUAL = 3.5f;

    /** The inside of a thick mark is as even as this, and has at most so many pixels for each of its outline's. */
    private static final float EVEN = 0.04f;

    private static final int MOST_INSIDE = 8;

    /** Sharp pixels this near to a mark belong to it. A thin dash between two digits has no tip of its own. */
    private static final int GAP = 5;

    private final Picture picture;
    private final Region inner;
    private final int width;
    private final int[] directions;
    private final float limit;
    private final BitSet taken = new BitSet();

    private Marks(Picture picture, Region inner) {
        this.picture = picture;
        this.inner = inner;
        width = picture.width();
        directions = new int[] {1, width, width + 1, width - 1};
        SplittableRandom random = new SplittableRandom(1);
        float[] usual = new float[4000];
        for (int i = 0; i < usual.length; i++) {
            usual[i] = sharpness(
                    (inner.y() + random.nextInt(inner.height())) * width + inner.x() + random.nextInt(inner.width()));
        }
        limit = Math.max(LEAST_SHARPNESS, OVER_USUAL * Planes.quantile(usual, 0.9));
    }

    static List<Mark> find(Picture picture, Region area) {
        if (area.width() < 16 || area.height() < 16) {
            return List.of();
        }
        return new Marks(picture, new Region(area.x() + 1, area.y() + 1, area.width() - 2, area.height() - 2)).all();
    }

    private List<Mark> all() {
        List<Mark> marks = new ArrayList<>();
        for (int channel = 0; channel < picture.channels(); channel++) {
            for (int y = inner.y(); y < inner.y() + inner.height(); y++) {
                int end = y * width + inner.x() + inner.width();
                for (int at = nextSharp(channel, end - inner.width(), end);
                        at < end;
                        at = nextSharp(channel, at + 1, end)) {
                    if (!taken.get(at) && tipSign(channel, at) != 0) {
                        grow(at).ifPresent(marks::add);
                    }
                }
            }
        }
        return marks;
    }

    /** The one loop that sees every pixel. */
    private int nextSharp(int channel, int from, int end) {
        float[] plane = picture.plane(channel);
        int at = from;
        while (at < end && Math.abs(2 * plane[at] - plane[at - 1] - plane[at + 1]) <= limit) {
            at++;
        }
        return at;
    }

    /** 0 if it is no tip. */
    private int tipSign(int channel, int at) {
        float[] plane = picture.plane(channel);
        int sign = inkSign(plane[at]);
        for (int step : directions) {
            if (sign * (2 * plane[at] - plane[at - step] - plane[at + step]) <= limit) {
                return 0;
            }
        }
        return sign;
    }

    private static int inkSign(float value) {
        return value > 1 - INK ? 1 : value < INK ? -1 : 0;
    }

    private float sharpness(int at) {
        float most = 0;
        for (int channel = 0; channel < picture.channels(); channel++) {
            float[] plane = picture.plane(channel);
            most = Math.max(most, Math.abs(2 * plane[at] - plane[at - 1] - plane[at + 1]));
            most = Math.max(most, Math.abs(2 * plane[at] - plane[at - width] - plane[at + width]));
        }
        return most;
    }

    /** Empty if too little of it is ink: then it is a part of the scene that is in focus. */
    private Optional<Mark> grow(int start) {
        FloodFill flood = new FloodFill(inner, width, taken);
        List<Integer> pixels = flood.from(start, GAP, at -> sharpness(at) > limit);
        List<Tip> tips = new ArrayList<>();
        for (int at : pixels) {
            for (int channel = 0; channel < picture.channels(); channel++) {
                if (tipSign(channel, at) != 0) {
                    tips.add(new Tip(at, channel, tipSign(channel, at)));
                }
            }
        }
        Tip purest = Collections.max(
                tips, Comparator.comparingDouble(tip -> tip.sign * (picture.plane(tip.channel)[tip.at] - 0.5)));
        int outline = pixels.size();
        float[] plane = picture.plane(purest.channel);
        if (pixels.stream().filter(at -> inkSign(plane[at]) == purest.sign).count() < LEAST_INK * outline) {
            return Optional.empty();
        }
        if (!flood.grow(pixels, 1, at -> isAlike(at, purest.at), Integer.MAX_VALUE, (1 + MOST_INSIDE) * outline)) {
            // It ran out into a sky or a page of the same colour.
            List<Integer> beyond = pixels.subList(outline, pixels.size());
            beyond.forEach(taken::clear);
            beyond.clear();
        }
        return Optional.of(new Mark(pixels, tips));
    }

    private boolean isAlike(int at, int other) {
        for (int channel = 0; channel < picture.channels(); channel++) {
            if (Math.abs(picture.plane(channel)[at] - picture.plane(channel)[other]) > EVEN) {
                return false;
            }
        }
        return true;
    }
}

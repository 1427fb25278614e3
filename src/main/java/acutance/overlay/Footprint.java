package acutance.overlay;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.numeric.Planes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a lamp's trail from a mark that was never blurred. Whatever lit a pixel lit the rest of the kernel too, so the kernel
 * can be laid over a lamp's tip in some way that leaves all its strong taps on bright pixels. This is a morphological opening.
 */
final class Footprint {
    private static final int MOST_TAPS = 48;
    private static final int MOST_TIPS = 24;

    /** Taps below this share of the strongest are left out. */
    private static final double FAINT = 0.08;

    /** A tap's pixel must have this share of the light that it should, and this share of the taps must agree. */
    private static final double ENOUGH_LIGHT = 0.3;

    private static final double ENOUGH_TAPS = 0.85;

    private record Tap(int x, int y, double weight) {}

    private final List<Tap> taps;
    private final List<Tap> probes;
    private final int reach;
    private final int stride;
    private final Map<Integer, Tap> strong = new HashMap<>();

    Footprint(Kernel kernel) {
        List<Tap> all = new ArrayList<>();
        for (int y = 0; y < kernel.height(); y++) {
            for (int x = 0; x < kernel.width(); x++) {
                all.add(new Tap(x, y, kernel.tap(x, y)));
            }
        }
        double strongest = all.stream().mapToDouble(Tap::weight).max().orElseThrow();
        all.removeIf(tap -> tap.weight < FAINT * strongest);
        stride = kernel.width() + 1;
        all.forEach(tap -> strong.put(tap.y * stride + tap.x, tap));
        taps = spread(all, 20 * MOST_TAPS);
        probes = spread(all, MOST_TAPS);
        reach = Math.max(3, kernel.extent() / 2);
    }

    private static <T> List<T> spread(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    /** Whether the kernel could have drawn at least half of a mark's bright tips, and of its dark ones. A few of either have no say. */
    boolean explains(Marks.Mark mark, Picture picture) {
        List<Marks.Tip> ridges = withoutFlanks(mark.tips(), picture.width());
        return ridges.stream().collect(Collectors.partitioningBy(tip -> tip.sign() > 0)).values().stream()
                .filter(tips -> 4 * tips.size() > ridges.size())
                .map(tips -> spread(tips, MOST_TIPS))
                .allMatch(tips ->
                        2 * tips.stream().filter(tip -> explains(tip, picture)).count() >= tips.size());
    }

    /** Beside a bright line or point lie dark tips of half its sharpness, and the other way round. They are only the ground. */
    private static List<Marks.Tip> withoutFlanks(List<Marks.Tip> tips, int width) {
        Map<Integer, Float> signed = new HashMap<>();
        tips.forEach(tip -> signed.put(tip.at(), tip.sign() * tip.excess()));
        return tips.stream()
                .filter(tip -> IntStream.range(0, 9)
                        .map(i -> tip.at() + (i / 3 - 1) * width + i % 3 - 1)
                        .noneMatch(at -> -tip.sign() * signed.getOrDefault(at, 0f) > Math.sqrt(2) * tip.excess()))
                .toList();
    }

    private boolean explains(Marks.Tip tip, Picture picture) {
        float[] around = new float[81];
        for (int i = 0; i < around.length; i++) {
            around[i] = value(picture, tip, (i % 9 - 4) * reach / 3, (i / 9 - 4) * reach / 3);
        }
        float[] beside = new float[9];
        for (int i = 0; i < beside.length; i++) {
            beside[i] = value(picture, tip, i % 3 - 1, i / 3 - 1);
        }
        // A hot pixel may lie on a bright patch.
        float ground = Math.max(Planes.quantile(around, 0.2), Planes.quantile(beside, 0.2));
        float height = value(picture, tip, 0, 0) - ground;
        for (Tap own : taps) {
            Predicate<Tap> dark = tap -> value(picture, tip, tap.x - own.x, tap.y - own.y) - ground
                    < ENOUGH_LIGHT * height * Math.min(1, tap.weight / own.weight);
            // The nearest taps count apart, or a scratch would pass for the rim of any bright patch near it.
            if (around(own).filter(dark).count() <= 1
                    && probes.stream().filter(dark).count() <= (1 - ENOUGH_TAPS) * probes.size()) {
                return true;
            }
        }
        return false;
    }

    private Stream<Tap> around(Tap own) {
        return IntStream.range(0, 9)
                .mapToObj(i -> strong.get((own.y + i / 3 - 1) * stride + own.x + i % 3 - 1))
                .filter(Objects::nonNull);
    }

    /** Signed so that the tip is high. */
    private static float value(Picture picture, Marks.Tip tip, int dx, int dy) {
        int x = Math.max(0, Math.min(picture.width() - 1, tip.at() % picture.width() + dx));
        int y = Math.max(0, Math.min(picture.height() - 1, tip.at() / picture.width() + dy));
        return tip.sign() * picture.plane(tip.channel())[y * picture.width() + x];
    }
}

package acutance.restore;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.ToneCurve;
import acutance.parallel.Workers;
import acutance.prior.Constant;
import acutance.prior.Constants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Fits each {@link Constant} of one prior to a folder of sharp pictures, for the best mean gain, and prints its value. Run by
 * {@code src/bench/run fit FOLDER [edges|patches]}. It is a compass search from the present values, and takes some minutes.
 */
public final class PriorFit {
    private static final int SIDE = 240;

    /** A move must gain this many decibels, so that a constant which hardly matters stays where it is. */
    private static final double LEAST_GAIN = 0.004;

    private static final List<Psf> BLURS = List.of(
            Psf.parse("gaussian:1.2"),
            Psf.parse("disk:4"),
            Psf.parse("motion:15,25"),
            Shakes.hook(19),
            Psf.parse("gaussian:2.5"),
            Psf.parse("disk:8"),
            Psf.parse("motion:9,100"));

    private static final double[] NOISES = {0.003, 0.01, 0.025};
    private static final double[] PHOTONS = {20_000, 5000, 1500};
    private static final float[] QUALITIES = {0.95f, 0.8f, 0.9f, 0.85f};

    /** Each is as likely as the others. */
    private enum Origin {
        GREY,
        COLOUR,
        JPEG,
        DAY,
        NIGHT
    }

    private record Case(Photo photo, Plan plan) {
        double gain(Constants constants, Workers workers) {
            Restoration restoration = new Restorer(workers).start(photo.blurred(), plan.withConstants(constants), null);
            restoration.run(progress -> {});
            return photo.gain(restoration.picture());
        }
    }

    private final List<Case> cases = new ArrayList<>();

    /** Every scene in every origin. The blurs, noises and qualities take turns, in cycles of different lengths. */
    PriorFit(List<Picture> scenes, Prior prior) {
        for (Picture scene : scenes) {
            for (Origin origin : Origin.values()) {
                int turn = cases.size();
                Psf psf = BLURS.get(turn % BLURS.size());
                Photo photo = photograph(crop(scene, turn), origin, psf, turn);
                RestoreSettings settings = RestoreSettings.DEFAULT.toBuilder()
                        .psf(psf)
                        .prior(prior)
                        .linear(origin == Origin.DAY || origin == Origin.NIGHT)
                        .build();
                cases.add(new Case(photo, new Restorer().plan(photo.blurred(), settings)));
            }
        }
    }

    public static void main(String[] args) throws IOException {
        Prior prior = args.length > 1 ? Prior.valueOf(args[1].toUpperCase(Locale.ROOT)) : Prior.EDGES;
        List<Constant> free = Stream.of(Constant.values())
                .filter(constant -> constant.name().matches("PATCH.*|MU.*") == (prior == Prior.PATCHES))
                .toList();
        Constants fitted = new PriorFit(QualityBenchmark.read(Path.of(args[0])), prior)
                .fit(Constants.FITTED, free, System.out::println);
        free.forEach(constant -> System.out.printf(Locale.ROOT, "%s %.3g%n", constant, fitted.get(constant)));
    }

    Constants fit(Constants start, List<Constant> free, Consumer<String> log) {
        Constants best = start;
        double most = gain(best);
        log.accept(String.format(Locale.ROOT, "%d cases: %+.3f dB", cases.size(), most));
        for (double step : new double[] {1, 0.5}) {
            for (Constant constant : free) {
                double before = most;
                for (int sign = 1; sign >= -1 && most == before; sign -= 2) {
                    for (double gain;
                            (gain = gain(best.moved(constant, sign * step))) > most + LEAST_GAIN;
                            most = gain) {
                        best = best.moved(constant, sign * step);
                    }
                }
                log.accept(String.format(Locale.ROOT, "%s %.3g: %+.3f dB", constant, best.get(constant), most));
            }
        }
        return best;
    }

    private double gain(Constants constants) {
        double[] gains = new double[cases.size()];
        Workers.allCores().forEach(gains.length, i -> gains[i] = cases.get(i).gain(constants, Workers.of(1)));
        return Arrays.stream(gains).average().orElseThrow();
    }

    private static Picture crop(Picture scene, int turn) {
        int width = Math.min(SIDE, scene.width());
        int height = Math.min(SIDE, scene.height());
        SplittableRandom random = new SplittableRandom(turn);
        return scene.crop(new Region(
                random.nextInt(scene.width() - width + 1), random.nextInt(scene.height() - height + 1), width, height));
    }

    private static Photo photograph(Picture scene, Origin origin, Psf psf, int turn) {
        double noise = NOISES[turn % NOISES.length];
        double photons = PHOTONS[turn % PHOTONS.length];
        float quality = QUALITIES[turn % QUALITIES.length];
        return switch (origin) {
            case GREY -> Photo.of(Colour.gray(scene), psf, noise);
            case COLOUR -> Photo.of(scene, psf, noise);
            case JPEG -> Photo.of(scene, psf, noise).asJpeg(quality);
            case DAY -> Photo.byCamera(ToneCurve.SRGB.toLight(scene), psf, photons, quality);
            case NIGHT -> Photo.byCamera(Photo.withLamps(scene, 4), psf, photons, quality);
        };
    }
}

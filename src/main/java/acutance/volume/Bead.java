package acutance.volume;

import acutance.blur.PsfCleaner;
import acutance.numeric.FloodFill;
import acutance.numeric.Planes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes a PSF of a stack through a bead. Its plane in focus is judged as a flat PSF is, and a clean one is left exactly as it is. */
public final class Bead {
    /** The widths of the Gaussians that bring out ever fainter haze, in pixels. */
    private static final double[] SMOOTHINGS = {1, 2, 4, 8};

    /** Light is believed where it stands so many standard deviations above the pedestal. */
    private static final double SIGNIFICANT = 4;

    /** It is far off centre if its focus lies this share of its depth from the middle. */
    private static final double FAR = 0.2;

    private Bead() {}

    public static VolumePsf cleaned(Volume stack) {
        List<String> notes = new ArrayList<>();
        Volume bead = stack;
        int focus = focus(bead);
        if (flat(bead, focus).isCornered()) {
            // Some programs wrap only the planes' own axes.
            bead = moved(stack, stack.width() / 2, stack.height() / 2, focus == 0 ? stack.depth() / 2 : 0);
            focus = focus(bead);
            notes.add("the PSF was centred on a corner, and has been recentred");
        }
        Optional<PsfCleaner.Pedestal> pedestal = flat(bead, focus).pedestal();
        if (pedestal.isPresent()) {
            notes.add(pedestal.get().note());
            return VolumePsf.of(
                    centred(lifted(bead, pedestal.get()), pedestal.get().peak(), focus), notes);
        }
        if (Math.abs(focus - bead.depth() / 2) > FAR * bead.depth()) {
            notes.add("the PSF's focus lies " + Math.abs(focus - bead.depth() / 2)
                    + " planes off centre, and moves the stack as far");
        }
        notes.addAll(flat(bead, focus).cleaned().notes());
        return VolumePsf.of(bead, notes);
    }

    private static PsfCleaner flat(Volume bead, int z) {
        float[] plane = bead.planes()[z];
        return new PsfCleaner(
                bead.width(),
                bead.height(),
                IntStream.range(0, plane.length).mapToDouble(i -> plane[i]).toArray());
    }

    private static int focus(Volume bead) {
        double[] peaks = new double[bead.depth()];
        Arrays.setAll(peaks, z -> flat(bead, z).focus());
        return IntStream.range(0, peaks.length)
                .boxed()
                .max(Comparator.comparingDouble(z -> peaks[z]))
                .orElseThrow();
    }

    private static Volume moved(Volume bead, int across, int down, int deep) {
        Volume moved = Volume.blank(bead.width(), bead.height(), bead.depth());
        for (int z = 0; z < bead.depth(); z++) {
            for (int i = 0; i < bead.planes()[z].length; i++) {
                moved.planes()[(z + deep) % bead.depth()][
                                (i / bead.width() + down) % bead.height() * bead.width()
                                        + (i + across) % bead.width()] =
                        bead.planes()[z][i];
            }
        }
        return moved;
    }

    /**
     * Off its pedestal. Far from focus the light is fainter than the noise, yet as much in all, so it cannot just be cut away: each
     * voxel takes the least smoothing under which it stands out.
     */
    private static Volume lifted(Volume bead, PsfCleaner.Pedestal pedestal) {
        Volume light = Volume.blank(bead.width(), bead.height(), bead.depth());
        for (int z = 0; z < bead.depth(); z++) {
            float[] plane = light.planes()[z];
            for (int k = SMOOTHINGS.length - 1; k >= -1; k--) {
                float[] values = k < 0
                        ? bead.planes()[z]
                        : Planes.smoothed(bead.plane(z), SMOOTHINGS[k]).plane(0);
                // A Gaussian leaves 1 / (2√π·σ) of white noise. The coarser value is the better guess, unless this one
                // differs from it.
                double noise = pedestal.noise() / (k < 0 ? 1 : 2 * Math.sqrt(Math.PI) * SMOOTHINGS[k]);
                for (int i = 0; i < plane.length; i++) {
                    double above = values[i] - pedestal.level();
                    plane[i] = Math.abs(above - plane[i]) > SIGNIFICANT * noise ? (float) Math.max(0, above) : plane[i];
                }
            }
        }
        return light;
    }

    /** What is connected with the peak, in the least box whose middle that is. Other beads in the field are left out. */
    private static Volume centred(Volume light, int peak, int focus) {
        int width = light.width();
        float[] most = light.projected().plane(0);
        List<Integer> spot = new FloodFill(width, light.height()).from(peak, 1, i -> most[i] > 0);
        int reachX = spot.stream()
                .mapToInt(i -> Math.abs(i % width - peak % width))
                .max()
                .orElseThrow();
        int reachY = spot.stream()
                .mapToInt(i -> Math.abs(i / width - peak / width))
                .max()
                .orElseThrow();
        int reachZ = Math.max(focus, light.depth() - 1 - focus);
        Volume box = Volume.blank(2 * reachX + 1, 2 * reachY + 1, 2 * reachZ + 1);
        for (int z = 0; z < light.depth(); z++) {
            for (int i : spot) {
                box.planes()[z - focus + reachZ][
                                (i / width - peak / width + reachY) * box.width() + i % width - peak % width + reachX] =
                        light.planes()[z][i];
            }
        }
        return box;
    }
}

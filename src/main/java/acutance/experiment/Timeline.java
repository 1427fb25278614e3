package acutance.experiment;

import acutance.image.Picture;
import acutance.image.Region;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;

/**
 * The pictures of a comparison's runs after earlier sweeps, in 16 bits. When its room is used up it keeps only every second,
 * then every fourth, and so on. One thread records, and any may read.
 */
public final class Timeline {
    private final long room;
    private final NavigableMap<Integer, List<Frame>> frames = new ConcurrentSkipListMap<>();
    private int every = 1;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Frame(int width, int height, char[][] planes) {
        static Frame of(Picture picture) {
            char[][] planes = new char[picture.channels()][picture.width() * picture.height()];
            for (int c = 0; c < planes.length; c++) {
                float[] plane = picture.plane(c);
                for (int i = 0; i < plane.length; i++) {
                    planes[c][i] = (char) (plane[i] * 65535 + 0.5f);
                }
            }
            return new Frame(picture.width(), picture.height(), planes);
        }

        Picture picture() {
            float[][] values = new float[planes.length][width * height];
            for (int c = 0; c < planes.length; c++) {
                for (int i = 0; i < values[c].length; i++) {
                    values[c][i] = planes[c][i] / 65535f;
                }
            }
            return new Picture(width, height, values);
        }
    }

    /** @param room in bytes */
    public Timeline(long room) {
        this.room = room;
    }

    /** Notes the comparison as it stands after this sweep. */
    public void record(int sweep, Comparison comparison) {
        Region region = comparison.subject().region();
        long most = room
                / ((long) Character.BYTES
                        * comparison.size()
                        * comparison.subject().input().channels()
                        * region.width()
                        * region.height());
        if (most < 2 || sweep % every != 0) {
            return;
        }
        frames.put(
                sweep,
                IntStream.range(0, comparison.size())
                        .mapToObj(run -> Frame.of(comparison.run(run).picture()))
                        .toList());
        if (frames.size() > most) {
            every *= 2;
            frames.keySet().removeIf(kept -> kept % every != 0);
        }
    }

    public boolean isEmpty() {
        return frames.isEmpty();
    }

    /** The last sweep on record up to this one. Sweep 0 must have been recorded. */
    public int nearest(int sweep) {
        return Objects.requireNonNull(frames.floorKey(sweep));
    }

    /** Each run's picture after the {@link #nearest} sweep. */
    public List<Picture> pictures(int sweep) {
        return Objects.requireNonNull(frames.floorEntry(sweep)).getValue().stream()
                .map(Frame::picture)
                .toList();
    }
}

package acutance.restore;

import acutance.blur.PsfKind;
import acutance.image.Region;
import acutance.text.Numbers;
import acutance.text.Quoting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Which blurs to look for, when none is given. */
public final class Search {
    /** Any: none at all, a Gaussian, a disk, a streak, a shake, or the stars of a star field. */
    public static final Search ANY = new Search(null, List.of());

    /** A kernel of any shape and any size. */
    public static final Search SHAKE = new Search(PsfKind.SHAKE, List.of());

    /** The mean of the lone, unclipped stars, beads or lamps in the picture. */
    public static final Search POINTS = new Search(PsfKind.POINTS, List.of());

    private final @Nullable PsfKind kind;

    /** Those that follow the colon of its spec. */
    private final List<Integer> numbers;

    private Search(@Nullable PsfKind kind, List<Integer> numbers) {
        this.kind = kind;
        this.numbers = numbers;
    }

    /** A kernel of any shape, at most so many pixels across. */
    public static Search shake(int size) {
        int most = (int) PsfKind.SHAKE.parameters().get(0).most();
        if (size < 3 || size > most) {
            throw new IllegalArgumentException(
                    "a shake's size must lie between 3 and " + most + " pixels, not " + size);
        }
        return new Search(PsfKind.SHAKE, List.of(size));
    }

    /** The one point of light at or near a pixel. */
    public static Search point(int x, int y) {
        if (x < 0 || y < 0) {
            throw new IllegalArgumentException("a point must lie at or after 0,0");
        }
        return new Search(PsfKind.POINTS, List.of(x, y));
    }

    /** Reads {@code auto}, {@code shake[:SIZE]} or {@code points[:X,Y]}. Empty for any other value of {@code --psf}. */
    public static Optional<Search> parse(String spec) {
        PsfKind kind = PsfKind.named(spec).orElse(null);
        if (kind != PsfKind.SHAKE && kind != PsfKind.POINTS) {
            return spec.strip().equalsIgnoreCase("auto") ? Optional.of(ANY) : Optional.empty();
        }
        int colon = spec.indexOf(':');
        if (colon < 0) {
            return Optional.of(kind == PsfKind.SHAKE ? SHAKE : POINTS);
        }
        if (kind == PsfKind.SHAKE) {
            return Optional.of(shake(Numbers.whole(spec.substring(colon + 1))));
        }
        String[] place = spec.substring(colon + 1).split(",", -1);
        if (place.length != 2) {
            throw new IllegalArgumentException(Quoting.quoted(spec) + " is not a point; write points:X,Y");
        }
        return Optional.of(point(Numbers.whole(place[0]), Numbers.whole(place[1])));
    }

    public boolean isShake() {
        return kind == PsfKind.SHAKE;
    }

    public boolean isPoints() {
        return kind == PsfKind.POINTS;
    }

    /** A shake's. Empty if the size is to be found too. */
    public OptionalInt size() {
        return numbers.size() == 1 ? OptionalInt.of(numbers.get(0)) : OptionalInt.empty();
    }

    /** The pixel of the one point that is to be used, if one was named. */
    public Optional<Region> pixel() {
        return numbers.size() == 2 ? Optional.of(new Region(numbers.get(0), numbers.get(1), 1, 1)) : Optional.empty();
    }

    /** As a value of {@code --psf}. */
    public String spec() {
        return kind == null
                ? "auto"
                : kind.spec(numbers.stream().mapToDouble(Integer::doubleValue).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Search search && kind == search.kind && numbers.equals(search.numbers);
    }

    @Override
    public int hashCode() {
        return spec().hashCode();
    }

    @Override
    public String toString() {
        return spec();
    }
}

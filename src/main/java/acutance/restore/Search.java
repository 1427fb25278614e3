package acutance.restore;

import acutance.blur.PsfKind;
import acutance.image.Region;
import acutance.text.Numbers;
import acutance.text.Quoting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which blurs to look for, when none is given. */
public final class Search {
    /** Any: none at all, a Gaussian, a disk, a streak, a shake, or the stars of a star field. */
    public static final Search ANY = new Search(null, List.of());

    /** A kernel of any shape and any size. */
    public static final Search SHAKE = new Search(PsfKind.SHAKE, List.of());

    /** The mean of the lone, unclipped stars, beads or lamps in the picture. */
    public static final Search POINTS = new Search(PsfKind.POINTS, List.of());

    /** Out of focus, with the radius that fits best. */
    public static final Search DISK = new Search(PsfKind.DISK, List.of());

    /** The Gaussian that fits best. */
    public static final Search GAUSSIAN = new Search(PsfKind.GAUSSIAN, List.of());

    /** Straight motion, with the length and the angle that fit best. */
    public static final Search MOTION = new Search(PsfKind.MOTION, List.of());

    private static final int LEAST_STREAK = 2;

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
        return at(PsfKind.POINTS, List.of(x, y));
    }

    /** The shake that a lamp's trail at or near a pixel shows, refined from the picture. */
    public static Search trail(int x, int y) {
        return at(PsfKind.TRAIL, List.of(x, y));
    }

    /** The straight motion that a streak between two pixels shows, refined from the picture. */
    public static Search streak(int x, int y, int endX, int endY) {
        if (Math.hypot((double) endX - x, (double) endY - y) < LEAST_STREAK) {
            throw new IllegalArgumentException("a streak's ends must lie at least " + LEAST_STREAK + " pixels apart");
        }
        return at(PsfKind.TRAIL, List.of(x, y, endX, endY));
    }

    private static Search at(PsfKind kind, List<Integer> place) {
        if (place.stream().anyMatch(number -> number < 0)) {
            throw new IllegalArgumentException("a point must lie at or after 0,0");
        }
        return new Search(kind, place);
    }

    /**
     * Reads {@code auto}, {@code shake[:SIZE]}, {@code points[:X,Y]}, {@code trail:X,Y[,X2,Y2]}, or {@code disk}, {@code gaussian}
     * or {@code motion} with no size. Empty for any other value of {@code --psf}.
     */
    public static Optional<Search> parse(String spec) {
        PsfKind kind = PsfKind.named(spec).orElse(null);
        String after = spec.substring(spec.indexOf(':') + 1);
        if (kind == PsfKind.TRAIL || (kind == PsfKind.POINTS && spec.contains(":"))) {
            String[] parts = after.split(",", -1);
            if (parts.length != 2 && !(parts.length == 4 && kind == PsfKind.TRAIL)) {
                throw new IllegalArgumentException(
                        Quoting.quoted(spec) + " is not a point; write " + kind.spec() + ":X,Y");
            }
            List<Integer> place = Stream.of(parts).map(Numbers::whole).toList();
            return Optional.of(
                    parts.length == 2
                            ? at(kind, place)
                            : streak(place.get(0), place.get(1), place.get(2), place.get(3)));
        }
        if (kind == PsfKind.SHAKE && spec.contains(":")) {
            return Optional.of(shake(Numbers.whole(after)));
        }
        return Stream.of(ANY, SHAKE, POINTS, DISK, GAUSSIAN, MOTION)
                .filter(search -> search.spec().equalsIgnoreCase(spec.strip()))
                .findFirst();
    }

    @Nullable
    PsfKind kind() {
        return kind;
    }

    /** Whether what it finds has a formula, which it would lose if it varied over the frame. */
    boolean findsFormula() {
        return end().isPresent() || (kind != null && kind.hasFormula());
    }

    /** The same places in a picture that is so many times the size. */
    public Search scaled(double factor) {
        return pixel().isEmpty()
                ? this
                : new Search(
                        kind,
                        numbers.stream().map(number -> (int) (factor * number)).toList());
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

    /** The pixel of the one point or trail that is to be used, if one was named. */
    public Optional<Region> pixel() {
        return pixelFrom(0);
    }

    /** A streak's other end. */
    public Optional<Region> end() {
        return pixelFrom(2);
    }

    private Optional<Region> pixelFrom(int first) {
        return numbers.size() < first + 2
                ? Optional.empty()
                : Optional.of(new Region(numbers.get(first), numbers.get(first + 1), 1, 1));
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

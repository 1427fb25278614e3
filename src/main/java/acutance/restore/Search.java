package acutance.restore;

import acutance.blur.PsfKind;
import acutance.text.Numbers;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Which blurs to look for, when none is given. */
public final class Search {
    /** Any: none at all, a Gaussian, a disk, a streak or a shake. */
    public static final Search ANY = new Search(false, 0);

    /** A kernel of any shape and any size. */
    public static final Search SHAKE = new Search(true, 0);

    private final boolean shake;
    private final int size;

    private Search(boolean shake, int size) {
        this.shake = shake;
        this.size = size;
    }

    /** A kernel of any shape, at most so many pixels across. */
    public static Search shake(int size) {
        int most = (int) PsfKind.SHAKE.parameters().get(0).most();
        if (size < 3 || size > most) {
            throw new IllegalArgumentException(
                    "a shake's size must lie between 3 and " + most + " pixels, not " + size);
        }
        return new Search(true, size);
    }

    /** Reads {@code auto} or {@code shake[:SIZE]}. Empty for any other value of {@code --psf}. */
    public static Optional<Search> parse(String spec) {
        if (PsfKind.named(spec).filter(PsfKind.SHAKE::equals).isEmpty()) {
            return spec.strip().equalsIgnoreCase("auto") ? Optional.of(ANY) : Optional.empty();
        }
        int colon = spec.indexOf(':');
        return Optional.of(colon < 0 ? SHAKE : shake(Numbers.whole(spec.substring(colon + 1))));
    }

    public boolean isShake() {
        return shake;
    }

    /** Empty if the size is to be found too. */
    public OptionalInt size() {
        return size == 0 ? OptionalInt.empty() : OptionalInt.of(size);
    }

    /** As a value of {@code --psf}. */
    public String spec() {
        return !shake ? "auto" : size == 0 ? "shake" : PsfKind.SHAKE.spec(size);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Search search && shake == search.shake && size == search.size;
    }

    @Override
    public int hashCode() {
        return Objects.hash(shake, size);
    }

    @Override
    public String toString() {
        return spec();
    }
}

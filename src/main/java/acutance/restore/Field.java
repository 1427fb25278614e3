package acutance.restore;

import acutance.blur.BlurField;
import acutance.blur.Depth;
import acutance.text.Quoting;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the blur changes over the frame: to be found out, not at all, surely, or in a way that is known. */
public final class Field {
    /** A blur that is sought may vary, if that explains the picture better. One that is given is uniform. */
    public static final Field AUTO = new Field("auto", null);

    public static final Field UNIFORM = new Field("uniform", null);

    /** The variation that fits best is used, however little it gains. */
    public static final Field VARYING = new Field("varying", null);

    /** Each part is sharpened by as much as it is out of focus. */
    public static final Field DEPTH = new Field("depth", null);

    private final String word;
    private final @Nullable BlurField known;

    private Field(String word, @Nullable BlurField known) {
        this.word = word;
        this.known = known;
    }

    /** One that was found before. It is used in place of the blur, which then only names its kind. */
    public static Field of(BlurField known) {
        return new Field(VARYING.word, known);
    }

    /** Reads a value of {@code --field}. */
    public static Field parse(String text) {
        return Stream.of(AUTO, UNIFORM, VARYING, DEPTH)
                .filter(field -> field.word.equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        Quoting.quoted(text) + " is not known; use one of auto, uniform, varying, depth"));
    }

    public Optional<BlurField> known() {
        return Optional.ofNullable(known);
    }

    /** What to ask for to have a known field found again. Any other is itself. */
    public Field asked() {
        return known == null ? this : known instanceof Depth ? DEPTH : VARYING;
    }

    boolean isVarying() {
        return word.equals(VARYING.word) || word.equals(DEPTH.word);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field field && word.equals(field.word) && Objects.equals(known, field.known);
    }

    @Override
    public int hashCode() {
        return Objects.hash(word, known);
    }

    /** As a value of {@code --field}. */
    @Override
    public String toString() {
        return word;
    }
}

package acutance.codec;

import acutance.text.FileProblem;
import java.nio.file.Path;

/** The words in which every reader refuses a broken file. */
public final class Damage {
    private Damage() {}

    public static FileProblem cutOff(Path file) {
        return new FileProblem(file, "the file is cut off before its end; copy or download it again");
    }

    public static FileProblem damaged(Path file, String detail) {
        return new FileProblem(file, "the file is damaged (" + detail + "); copy or save it again");
    }
}

package acutance;
import java.nio.ByteOrder;
import java.util.List;
import java.nio.file.Path;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import acutance.io.OutputFile;

/** The files from which src/train reads what the program made. */
public final class FloatFiles {
    private FloatFiles() {}

    /** One after another, in little-endian floats. */
    public static void write(List<float[]> parts, Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * parts.stream().mapToInt(part -> part.length).sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer floats = bytes.asFloatBuffer();
        parts.forEach(floats::put);
        OutputFile.write(file, out -> out.write(bytes.array()));
    }
}

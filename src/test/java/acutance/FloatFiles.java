package acutance;

import acutance.io.OutputFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.List;

/** The files from which src/train reads what the program made. */
public final class FloatFiles {
    private FloatFiles() {}

    /** One after another, in little-endian floats. */
    public static void write(List<float[]> parts, Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES
                        * parts.stream().mapToInt(part -> part.length).sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer floats = bytes.asFloatBuffer();
        parts.forEach(floats::put);
        OutputFile.write(file, out -> out.write(bytes.array()));
    }
}

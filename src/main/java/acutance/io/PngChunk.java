package acutance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** One chunk of a PNG. Its data is the whole of the buffer's array. */
record PngChunk(String type, ByteBuffer data) {
    static final String SIGNATURE = "\211PNG\r\n\032\n";

    /** How the text chunk with the recorded settings begins. */
    static final String SETTINGS_KEYWORD = "Acutance settings\0";

    PngChunk(String type, byte[] data) {
        this(type, ByteBuffer.wrap(data));
    }

    void writeTo(DataOutputStream out) throws IOException {
        byte[] name = type.getBytes(ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data.array());
        out.writeInt(data.capacity());
        out.write(name);
        out.write(data.array());
        out.writeInt((int) checksum.getValue());
    }
}

package acutance.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.zip.CRC32;

/** One chunk of a PNG. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record PngChunk(String type, byte[] data) {
    public static final String SIGNATURE = "\211PNG\r\n\032\n";

    public void writeTo(DataOutputStream out) throws IOException {
        byte[] name = type.getBytes(ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}

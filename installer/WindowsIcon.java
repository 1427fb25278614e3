import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** {@code java WindowsIcon.java IN.png OUT.ico}: an icon file that holds one PNG of 256 pixels, the most it can. */
final class WindowsIcon {
    private static final int SIDE = 256;
    private static final int HEADER_BYTES = 22;

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Image scaled = ImageIO.read(new File(args[0])).getScaledInstance(SIDE, SIDE, Image.SCALE_AREA_AVERAGING);
        BufferedImage icon = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
        icon.getGraphics().drawImage(scaled, 0, 0, null);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(icon, "png", png);

        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + png.size()).order(ByteOrder.LITTLE_ENDIAN);
        // An icon, of one picture. A size of 0 stands for 256; then one plane of 32 bits.
        file.putShort((short) 0).putShort((short) 1).putShort((short) 1);
        file.putInt(0).putShort((short) 1).putShort((short) 32);
        file.putInt(png.size()).putInt(HEADER_BYTES).put(png.toByteArray());
        Files.write(Path.of(args[1]), file.array());
    }
}

package acutance.io;

import acutance.image.Picture;

/** The values, on a picture's 0..1 scale, to show as black and as white. For the screen only: exports ignore it. */
public record ShownRange(float black, float white) {
    public static final ShownRange FULL = new ShownRange(0, 1);

    /** Cameras put 8, 10, 12 or 14 bits into the low end of a 16-bit sample. */
    static ShownRange ofBitsInUse(Picture picture) {
        int greatest = Math.round(ofExtremes(picture).white * 65535);
        for (int bits = 8; bits <= 14; bits += 2) {
            if (greatest < 1 << bits) {
                return new ShownRange(0, ((1 << bits) - 1) / 65535f);
            }
        }
        return FULL;
    }

    static ShownRange ofExtremes(Picture picture) {
        float least = 1;
        float greatest = 0;
        for (int channel = 0; channel < picture.channels(); channel++) {
            for (float value : picture.plane(channel)) {
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
        }
        return least < greatest ? new ShownRange(least, greatest) : FULL;
    }
}

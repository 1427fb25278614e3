package acutance.io;

import acutance.codec.Cicp;
import acutance.codec.ColourTable;
import acutance.codec.Header;
import acutance.codec.Scale;
import acutance.codec.StoredPicture;
import acutance.codec.fits.FitsWriter;
import acutance.image.Metadata;
import java.util.ArrayList;
import java.util.List;

/** Says what a format has to give up of a picture's numbers, and of what its header says about them. */
final class Losses {
    private Losses() {}

    static List<String> of(StoredPicture stored, OutputFormat format, Metadata wanted) {
        Scale scale = stored.scale();
        List<String> losses = new ArrayList<>();
        if (format == OutputFormat.FITS && FitsWriter.outgrewIntegers(stored)) {
            losses.add("its integers cannot hold the result, so it is written as 32-bit floats");
        } else if (format.keepsNumbers() ? stored.isTooBright() : stored.exceeds(1)) {
            losses.add("its brightest points are clipped; write FITS to keep their light");
        }
        if (!format.keepsNumbers() && scale != null && !scale.isIdentity()) {
            losses.add(meaning(scale) + "; write a TIFF to keep the numbers");
        }
        ColourTable table = stored.tags().table();
        if (table != null && isApplied(table, stored, format)) {
            losses.add("its colour table or inversion is applied; write a TIFF to keep the numbers");
        } else if (table != null && format != OutputFormat.TIFF) {
            losses.add("its colour table or inversion is left out; write a TIFF to keep it");
        }
        Header header = stored.tags().header();
        if (header != null && format.takes(header)) {
            losses.addAll(header.losses(wanted));
        } else if (StoredPicture.isMosaic(stored.picture(), stored.tags())) {
            losses.add("it is still a Bayer mosaic, and only FITS keeps the name of its pattern");
        }
        boolean hdr = Cicp.of(stored.tags()).filter(Cicp::isHdr).isPresent();
        if (hdr && stored.tags().dropsProfile(stored.picture().channels())) {
            losses.add("in grey it has no HDR profile, so other programs may show it pale");
        }
        if (format == OutputFormat.JPEG && stored.depth() > 8) {
            losses.add("a JPEG holds 8 bits; write a PNG or TIFF to keep the depth");
        }
        if (format == OutputFormat.JPEG && stored.picture().alpha() != null) {
            losses.add("a JPEG has no transparency, so the picture lies on white; write a PNG or TIFF to keep it");
        }
        return losses;
    }

    static String meaning(Scale scale) {
        return "black stands for " + (float) scale.black() + " and white for " + (float) scale.white();
    }

    /** PNG and JPEG are for looking at, so they show what any reader of the TIFF shows. A map beside deep numbers is ImageJ's alone. */
    static boolean isApplied(ColourTable table, StoredPicture stored, OutputFormat format) {
        return !format.keepsNumbers() && (table.map().isEmpty() || stored.depth() == 8);
    }
}

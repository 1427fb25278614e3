package acutance.codec.tiff;

import acutance.codec.ForeignFormats;
import acutance.codec.Header;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.metadata.Ifd;
import acutance.codec.metadata.Iptc;
import acutance.codec.metadata.PhotoData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** An opened TIFF. Its directories and its description are read once, and its planes when they are asked for. */
public final class TiffFile {
    static final int TAG_XMP = 700;
    static final int TAG_IPTC = 33723;

    private static final int TAG_PHOTOSHOP = 34377;

    private final Ifd first;
    private final long firstPosition;
    private final StackLayout layout;
    private final Tags tags;

    private TiffFile(Pages pages, StackLayout layout) {
        this.layout = layout;
        first = pages.first();
        firstPosition = pages.chain().get(0);
        tags = Tags.NONE.withPhoto(photo(first)).withHeader(layout.header());
    }

    /** Empty if it is camera raw. */
    public static Optional<TiffFile> open(Path file) throws IOException {
        Pages pages = Pages.read(file);
        return pages.raw() || (ForeignFormats.hasRawName(file) && pages.first().get(Pages.TAG_SUB_IFDS) != null)
                ? Optional.empty()
                : Optional.of(new TiffFile(pages, StackLayout.of(file, pages)));
    }

    private static PhotoData photo(Ifd first) {
        byte[] xmp = first.bytes(TAG_XMP);
        byte[] iptc = first.get(TAG_IPTC) != null ? first.bytes(TAG_IPTC) : first.bytes(TAG_PHOTOSHOP);
        PhotoData photo = xmp == null ? PhotoData.NONE : PhotoData.NONE.withXmp(xmp);
        return iptc == null ? photo : photo.withIptc(Iptc.unwrapped(iptc));
    }

    public int planes() {
        return layout.places().size();
    }

    public StoredPicture plane(int index, SizeLimit limit) throws IOException {
        return TiffReader.read(layout.places().get(index), limit, tags, layout.notes());
    }

    /** The first plane in the file itself, with a note if there are more. */
    StoredPicture firstPlane(SizeLimit limit) throws IOException {
        Header header = layout.header();
        int index = header == null ? 0 : header.ownPlane();
        StoredPicture stored = plane(index, limit);
        if (header == null
                && layout.places().get(index).directory() != firstPosition
                && !stored.tags().photo().hasExif()) {
            // The photographer's data is with the thumbnail.
            stored = stored.withTags(stored.tags().withPhoto(tags.photo().withExif(first)));
        }
        return planes() == 1
                ? stored
                : stored.withNote(
                        index == 0 ? "first of " + planes() + " pages" : "page " + (index + 1) + " of " + planes());
    }
}

package acutance.codec.camera;

import acutance.codec.Attachment;
import acutance.codec.Cicp;
import acutance.codec.Damage;
import acutance.codec.StoredPicture;
import acutance.codec.camera.HeifItems.Item;
import acutance.codec.camera.HeifItems.Reference;
import acutance.codec.metadata.IfdReader;
import acutance.codec.metadata.Orientation;
import acutance.codec.metadata.PhotoData;
import acutance.text.FileProblem;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a HEIC or AVIF file says about its primary picture. The converter decodes the pixels, and loses most of this. */
public final class HeifFile {
    private static final Set<String> PICTURES =
            Set.of("hvc1", "av01", "avc1", "vvc1", "jpeg", "j2k1", "unci", "grid", "iden", "iovl");
    private static final Orientation QUARTER_LEFT = new Orientation(true, false, true);

    private final IsoBox file;
    private final HeifItems tables;
    private final List<String> notes = new ArrayList<>();
    private final Optional<Cicp> space;
    private final Optional<byte[]> profile;
    private final PhotoData photo;

    private HeifFile(byte[] bytes) {
        file = IsoBox.whole(bytes);
        tables = new HeifItems(file);
        space = colour("nclx").map(IsoBox::body).map(in -> new Cicp(in.getChar(4), in.getChar(6)));
        profile = colour("prof").or(() -> colour("rICC")).map(box -> box.bytes(4));
        noteTheRest();
        photo = photo().turned(orientation());
    }

    public static HeifFile of(Path file, String kind, byte[] bytes) throws FileProblem {
        try {
            return new HeifFile(bytes);
        } catch (NoSuchElementException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException damaged) {
            throw Damage.damaged(file, "this " + kind + " file has no whole list of its pictures");
        }
    }

    /**
     * The file with every other item marked as hidden. The converter writes all pictures that are not, and does not say which is
     * the primary one. Tiles and transparency serve it still.
     */
    public byte[] primaryAlone() {
        byte[] copy = file.bytes(0);
        for (Item item : tables.items) {
            if (item.id() != tables.primary) {
                copy[item.flags()] |= 1;
            }
        }
        return copy;
    }

    /** The converter's picture, with the file's colour space and the photographer's data. */
    public StoredPicture describing(StoredPicture converted) {
        StoredPicture stored = converted.withTags(converted.tags().withPhoto(photo));
        // An ICC profile beside HDR code points is for programs without HDR.
        if (profile.isPresent() && space.filter(Cicp::isHdr).isEmpty()) {
            stored = stored.withTags(stored.tags().withProfile(profile.get()));
        } else if (space.isPresent() && !space.get().equals(Cicp.SRGB)) {
            stored = space.get().tagging(stored);
        }
        for (String note : notes) {
            stored = stored.withNote(note);
        }
        return stored;
    }

    /** A grid may leave it to its tiles. */
    private Optional<IsoBox> colour(String kind) {
        Stream<Long> tiles =
                references("dimg").filter(tile -> tile.from() == tables.primary).map(Reference::to);
        return Stream.concat(Stream.of(tables.primary), tiles.limit(1))
                .flatMap(id -> tables.propertiesOf(id).stream())
                .filter(box -> box.type().equals("colr") && box.text().startsWith(kind))
                .findFirst();
    }

    /** EXIF's own orientation has no force here. */
    private Orientation orientation() {
        Orientation turn = Orientation.UPRIGHT;
        for (IsoBox box : tables.propertiesOf(tables.primary)) {
            if (box.type().equals("irot")) {
                for (int quarters = box.body().get() & 3; quarters > 0; quarters--) {
                    turn = turn.then(QUARTER_LEFT);
                }
            } else if (box.type().equals("imir")) {
                boolean leftToRight = (box.body().get() & 1) != 0;
                turn = turn.then(new Orientation(leftToRight, !leftToRight, false));
            }
        }
        return turn;
    }

    private PhotoData photo() {
        // A gain map has XMP of its own. Data that describes nothing is taken to be the primary picture's.
        Set<Long> own = references("cdsc")
                .filter(link -> link.to() == tables.primary)
                .map(Reference::from)
                .collect(Collectors.toSet());
        Set<Long> linked = references("cdsc").map(Reference::from).collect(Collectors.toSet());
        PhotoData found = PhotoData.NONE;
        for (Item item : tables.items) {
            try {
                boolean applies = own.contains(item.id()) || !linked.contains(item.id());
                if (applies && item.type().equals("Exif")) {
                    // It opens with the distance to the TIFF header.
                    byte[] block = tables.data(item.id());
                    found = found.withExif(IfdReader.ofExif(
                            Arrays.copyOfRange(block, 4 + ByteBuffer.wrap(block).getInt(), block.length)));
                } else if (applies && item.xmp()) {
                    found = found.withXmp(tables.data(item.id()));
                }
            } catch (NoSuchElementException
                    | BufferUnderflowException
                    | IndexOutOfBoundsException
                    | IllegalArgumentException
                    | ArithmeticException damaged) {
                notes.add("its " + (item.xmp() ? "XMP" : "EXIF") + " data is damaged, and was left out");
            }
        }
        return found;
    }

    private void noteTheRest() {
        Set<Long> serving = Stream.of(
                        references("thmb").map(Reference::from),
                        references("auxl").map(Reference::from),
                        references("dimg").map(Reference::to))
                .flatMap(ids -> ids)
                .collect(Collectors.toSet());
        long others = tables.items.stream()
                .filter(item -> PICTURES.contains(item.type()) && !item.hidden())
                .filter(item -> item.id() != tables.primary && !serving.contains(item.id()))
                .count();
        if (others > 0) {
            notes.add("the primary one of " + (others + 1) + " pictures");
        }
        String auxiliary = tables.items.stream()
                .flatMap(item -> tables.propertiesOf(item.id()).stream())
                .filter(box -> box.type().equals("auxC"))
                .map(IsoBox::text)
                .collect(Collectors.joining());
        if (auxiliary.contains("hdrgainmap")
                || tables.items.stream().anyMatch(item -> item.type().equals("tmap"))) {
            notes.add(Attachment.GAIN_MAP.note());
        }
        if (auxiliary.contains("auxiliary:depth") || auxiliary.contains("hevc:2015:auxid:2")) {
            notes.add(Attachment.DEPTH_MAP.note());
        }
        if (file.first(0, "moov").isPresent() || file.first(0, "mpvd").isPresent()) {
            notes.add(Attachment.CLIP.note());
        }
    }

    private Stream<Reference> references(String type) {
        return tables.references.stream().filter(reference -> reference.type().equals(type));
    }
}

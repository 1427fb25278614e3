package acutance.io;

import acutance.codec.Damage;
import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import acutance.codec.fits.FitsReader;
import acutance.codec.tiff.TiffFile;
import acutance.codec.tiff.TiffWriter;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;

/** The pictures in one file: a TIFF's pages, a FITS cube's planes, or the only one. */
record Slices(int count, TiffWriter.Source source) {
    static Slices of(Path file, SizeLimit limit) throws IOException {
        PictureReader.Format format = PictureReader.formatOf(file);
        try {
            if (format == PictureReader.Format.FITS) {
                FitsReader cube = FitsReader.open(file, limit);
                return new Slices(cube.planes(), cube::plane);
            }
            TiffFile tiff =
                    format == PictureReader.Format.TIFF ? TiffFile.open(file).orElse(null) : null;
            return tiff == null
                    ? new Slices(1, index -> PictureReader.read(file, limit))
                    : new Slices(tiff.planes(), index -> PictureReader.guarded(file, () -> tiff.plane(index, limit)));
        } catch (EOFException early) {
            throw Damage.cutOff(file);
        }
    }

    StoredPicture read(int index) throws IOException {
        return source.page(index);
    }
}

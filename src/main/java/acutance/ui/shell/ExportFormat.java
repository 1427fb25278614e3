package acutance.ui.shell;

import acutance.codec.Header;
import acutance.image.FileFormat;
import acutance.io.PictureFile;
import acutance.text.FileNames;
import acutance.ui.mode.FileKind;
import acutance.ui.model.Document;
import acutance.ui.model.Preferences.Folder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The formats on the Export menu. */
enum ExportFormat {
    PNG_8("PNG, 8 bits", "png"),
    PNG_16("PNG, 16 bits", "png"),
    TIFF("TIFF", "tif"),
    JPEG("JPEG", "jpg"),
    FITS("FITS", "fits");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    /** The one that loses nothing of this file. */
    static ExportFormat keeping(PictureFile file) {
        Header header = file.tags().header();
        if (header != null && header.kind() == Header.Kind.FITS) {
            return FITS;
        }
        if (header != null || file.needsTiff()) {
            return TIFF;
        }
        return file.depth() > 8 ? PNG_16 : PNG_8;
    }

    /** The one that was chosen before. */
    static ExportFormat of(FileFormat chosen, Document open) {
        if (chosen == FileFormat.AUTO) {
            return keeping(open.file());
        }
        String extension =
                chosen.extension(FileNames.extension(Objects.requireNonNullElse(open.path(), Path.of("pasted.png"))));
        return extension.startsWith("f")
                ? FITS
                : extension.startsWith("j")
                        ? JPEG
                        : extension.startsWith("t") ? TIFF : open.file().depth() > 8 ? PNG_16 : PNG_8;
    }

    FileFormat fileFormat() {
        return switch (this) {
            case PNG_8, PNG_16 -> FileFormat.PNG;
            case TIFF -> FileFormat.TIF;
            case JPEG -> FileFormat.JPG;
            case FITS -> FileFormat.FITS;
        };
    }

    String title() {
        return title;
    }

    String extension() {
        return extension;
    }

    /** An extension that the user types decides the format, as it does on the command line. */
    FileKind kind() {
        List<String> extensions = Stream.of(extension, "png", "tif", "tiff", "jpg", "jpeg", "fits", "fit")
                .distinct()
                .toList();
        return new FileKind("PNG, TIFF, JPEG or FITS", extensions, Folder.EXPORTS);
    }

    PictureFile atItsDepth(PictureFile file) {
        return switch (this) {
            case PNG_8 -> file.withDepth(8);
            case PNG_16 -> file.withDepth(16);
            case TIFF, JPEG, FITS -> file;
        };
    }
}

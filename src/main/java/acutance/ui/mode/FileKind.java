package acutance.ui.mode;

import acutance.io.PictureFile;
import acutance.io.PsfFiles;
import acutance.ui.model.Preferences.Folder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A kind of file that is opened or saved.
 *
 * @param extensions in lower case, without the dot; the first is added to a saved name that has none of them
 * @param folder which remembered folder its dialog begins in
 */
public record FileKind(String name, List<String> extensions, Folder folder) {
    public static final FileKind PICTURES = new FileKind("Pictures", PictureFile.EXTENSIONS, Folder.PICTURES);
    public static final FileKind PSF = new FileKind(
            "PSF pictures and tables",
            List.of("png", "tif", "tiff", "bmp", "fits", "fit", "txt", "csv", "tsv"),
            Folder.SETTINGS);
    public static final FileKind SAVED_PSF =
            new FileKind("PSF table or picture", PsfFiles.WRITTEN_EXTENSIONS, Folder.SETTINGS);
    public static final FileKind SETTINGS = new FileKind("Settings", List.of("acutance", "txt"), Folder.SETTINGS);
    public static final FileKind PNG = new FileKind("PNG", List.of("png"), Folder.EXPORTS);
    public static final FileKind SVG = new FileKind("SVG", List.of("svg"), Folder.EXPORTS);
    public static final FileKind CSV = new FileKind("CSV", List.of("csv"), Folder.EXPORTS);

    public boolean matches(Path file) {
        String fileName = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> fileName.endsWith("." + extension));
    }
}

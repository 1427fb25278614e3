package acutance.ui.shell;

import acutance.ui.mode.FileKind;
import acutance.ui.mode.FilePicker;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The operating system's own file dialogs. */
public final class SystemFilePicker implements FilePicker {
    private static final boolean IS_MAC_OR_WINDOWS =
            System.getProperty("os.name", "").matches("(Mac|Windows).*");

    /** JavaFX on macOS and Windows knows only "*.*". On Linux that would hide files with no extension. */
    private static final String ALL_FILES = IS_MAC_OR_WINDOWS ? "*.*" : "*";

    private final Window main;

    public SystemFilePicker(Window main) {
        this.main = main;
    }

    @Override
    public List<Path> open(String title, FileKind kind, @Nullable Path folder, boolean several) {
        FileChooser chooser = chooser(title, kind, folder);
        chooser.getExtensionFilters().add(new ExtensionFilter("All files", ALL_FILES));
        if (!several) {
            return Stream.ofNullable(chooser.showOpenDialog(owner()))
                    .map(File::toPath)
                    .toList();
        }
        List<File> files = chooser.showOpenMultipleDialog(owner());
        return files == null ? List.of() : files.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> save(String title, FileKind kind, @Nullable Path folder, String name) {
        FileChooser chooser = chooser(title, kind, folder);
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner())).map(File::toPath);
    }

    @Override
    public Optional<Path> folder(String title, @Nullable Path folder) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder == null ? null : folder.toFile());
        return Optional.ofNullable(chooser.showDialog(owner())).map(File::toPath);
    }

    /** A dialog of ours, if that is where the user is. Under some X11 window managers, a window that owns a file dialog, even through another, is no longer maximised. */
    private @Nullable Window owner() {
        Window owner = Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(main);
        return !IS_MAC_OR_WINDOWS && main instanceof Stage stage && stage.isMaximized() ? null : owner;
    }

    private static FileChooser chooser(String title, FileKind kind, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder == null ? null : folder.toFile());
        // Cameras write .JPG, and patterns are case-sensitive on Linux.
        List<String> patterns = kind.extensions().stream()
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new ExtensionFilter(kind.name(), patterns));
        return chooser;
    }
}

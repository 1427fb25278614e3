package acutance.ui.model;

import acutance.io.OutputFile;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.settings.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/**
 * What the window remembers between starts, in a properties file. Whatever is missing or damaged takes its default, and
 * keys that a later release wrote are kept.
 */
public final class Preferences {
    private static final int MOST_RECENT = 8;
    private static final long LARGEST_FILE = 1 << 20;

    private static final List<Setting> EXPORT_CHOICES = List.of(Setting.FORMAT, Setting.QUALITY, Setting.METADATA);

    private final Path file;
    private final Properties values;
    private final BooleanProperty dark;
    private final BooleanProperty charts;
    private final BooleanProperty livePreview;
    private final BooleanProperty maximized;

    /** The folders that are remembered, each for its own kind of file. */
    public enum Folder {
        PICTURES("folder.pictures"),
        EXPORTS("folder.exports"),
        SETTINGS("folder.settings");

        private final String key;

        Folder(String key) {
            this.key = key;
        }
    }

    public Preferences(Path file) {
        this.file = file;
        values = read(file);
        values.putIfAbsent("version", "1");
        dark = flag("dark", true);
        charts = flag("charts", false);
        livePreview = flag("live-preview", true);
        maximized = flag("maximized", false);
    }

    /** Where each system keeps such files. */
    public static Path usualFile(String system, Path home, Map<String, String> environment) {
        Path folder;
        if (system.startsWith("Windows")) {
            folder = absolute(environment.getOrDefault("APPDATA", ""))
                    .orElse(home)
                    .resolve("Acutance");
        } else if (system.startsWith("Mac")) {
            folder = home.resolve("Library/Application Support/Acutance");
        } else {
            folder = absolute(environment.getOrDefault("XDG_CONFIG_HOME", ""))
                    .orElse(home.resolve(".config"))
                    .resolve("acutance");
        }
        return folder.resolve("preferences.properties");
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    public BooleanProperty chartsProperty() {
        return charts;
    }

    public BooleanProperty livePreviewProperty() {
        return livePreview;
    }

    public BooleanProperty maximizedProperty() {
        return maximized;
    }

    public int width() {
        return length("width", 1360);
    }

    public int height() {
        return length("height", 860);
    }

    public void setSize(double width, double height) {
        values.setProperty("width", Long.toString(Math.round(width)));
        values.setProperty("height", Long.toString(Math.round(height)));
    }

    /** The settings with the format, quality and metadata that were last chosen for an export. */
    public RestoreSettings withExportChoices(RestoreSettings settings) {
        RestoreSettings chosen = settings;
        for (Setting setting : EXPORT_CHOICES) {
            try {
                chosen = setting.applied(
                        chosen,
                        values.getProperty("export." + setting.key(), setting.valueIn(RestoreSettings.DEFAULT)));
            } catch (IOException | IllegalArgumentException damaged) {
                // It stays as it is.
            }
        }
        return chosen;
    }

    public <T> void setExportChoice(Option<T> option, T value) {
        RestoreSettings chosen = withExportChoices(RestoreSettings.DEFAULT).toBuilder()
                .set(option, value)
                .build();
        EXPORT_CHOICES.forEach(setting -> values.setProperty("export." + setting.key(), setting.valueIn(chosen)));
    }

    /** From loaded settings, those that are not at their defaults. */
    public void takeExportChoices(RestoreSettings loaded) {
        for (Setting setting : EXPORT_CHOICES) {
            if (!setting.valueIn(loaded).equals(setting.valueIn(RestoreSettings.DEFAULT))) {
                values.setProperty("export." + setting.key(), setting.valueIn(loaded));
            }
        }
    }

    /** Empty if there is none, or it has gone. */
    public Optional<Path> folder(Folder kind) {
        return path(kind.key).filter(Files::isDirectory);
    }

    public void setFolder(Folder kind, Path folder) {
        values.setProperty(kind.key, folder.toAbsolutePath().toString());
    }

    /** The latest first. */
    public List<Path> recent() {
        return IntStream.rangeClosed(1, MOST_RECENT)
                .mapToObj(rank -> path("recent." + rank))
                .flatMap(Optional::stream)
                .toList();
    }

    public void addRecent(Path picture) {
        setRecent(Stream.concat(Stream.of(picture.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .toList());
    }

    public void setRecent(List<Path> pictures) {
        for (int rank = 1; rank <= MOST_RECENT; rank++) {
            if (rank <= pictures.size()) {
                values.setProperty("recent." + rank, pictures.get(rank - 1).toString());
            } else {
                values.remove("recent." + rank);
            }
        }
    }

    public void save() throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        OutputFile.write(file, out -> values.store(out, "Acutance preferences"));
    }

    private static Properties read(Path file) {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= LARGEST_FILE) {
                values.load(in);
            }
            return values;
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            return new Properties();
        }
    }

    private BooleanProperty flag(String key, boolean usual) {
        boolean changed = Boolean.toString(!usual).equals(values.getProperty(key));
        BooleanProperty flag = new SimpleBooleanProperty(usual != changed);
        flag.addListener((observable, old, now) -> values.setProperty(key, now.toString()));
        return flag;
    }

    private int length(String key, int usual) {
        String text = values.getProperty(key, "");
        return text.matches("[1-9][0-9]{2,4}") ? Integer.parseInt(text) : usual;
    }

    private Optional<Path> path(String key) {
        return absolute(values.getProperty(key, ""));
    }

    private static Optional<Path> absolute(String text) {
        try {
            return Optional.of(Path.of(text)).filter(Path::isAbsolute);
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }
}

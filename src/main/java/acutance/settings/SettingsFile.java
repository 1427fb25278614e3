package acutance.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Mask;
import acutance.io.MaskFiles;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.io.PsfFiles;
import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.text.FileProblem;
import acutance.text.Quoting;
import acutance.text.TextLine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Restore settings as lines of {@code name = value}, in a file of their own or inside a PNG. A measured PSF, a known field and a mask are written out in full, so that the settings do not depend on another file.
 * Each further area follows a line {@code [area]}, and the window's snapshot a line {@code [snapshot]}.
 */
public final class SettingsFile {
    static final int FORMAT = 1;
    static final String VERSION = "version";
    static final String TABLE = "table";
    static final String PSF_SOURCE = "psf-source";
    static final String ROW = "-row";
    static final String AREA = "[area]";
    static final String SNAPSHOT = "[snapshot]";

    /** Settings, and those of an earlier try that the window shows beside them. */
    public record WithSnapshot(
            RestoreSettings settings, @Nullable RestoreSettings snapshot) {}

    private SettingsFile() {}

    /** From a settings file, or from a PNG that Acutance wrote. What it leaves out keeps its default. */
    public static RestoreSettings read(Path file) throws IOException {
        return readWithSnapshot(file).settings();
    }

    public static WithSnapshot readWithSnapshot(Path file) throws IOException {
        if (!PictureFile.isPicture(file)) {
            return new SettingsParser(file).parse(TextLine.read(file));
        }
        String recorded = PictureFile.read(file).recordedSettings().orElse(null);
        if (recorded == null) {
            throw new FileProblem(file, "this picture records no settings; use a PNG that Acutance wrote");
        }
        return new SettingsParser(file).parse(TextLine.of(recorded));
    }

    public static void write(Path file, RestoreSettings settings) throws IOException {
        write(file, new WithSnapshot(settings, null));
    }

    public static void write(Path file, WithSnapshot both) throws IOException {
        String text =
                text(both.settings) + (both.snapshot == null ? "" : "\n" + SNAPSHOT + "\n" + areas(both.snapshot));
        OutputFile.write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** As it stands in a file, or in a PNG. */
    public static String text(RestoreSettings settings) {
        return "# Acutance settings\n" + VERSION + " = " + FORMAT + "\n" + areas(settings);
    }

    private static String areas(RestoreSettings settings) {
        // Without repairs, the text stays one that earlier releases read.
        List<Setting> written = Stream.of(Setting.values())
                .filter(setting -> !List.of(Setting.FADE, Setting.CALM).contains(setting)
                        || !rows(setting, settings).isEmpty())
                .toList();
        return lines(settings, written)
                + Areas.of(settings).stream()
                        .skip(1)
                        .map(area -> "\n" + AREA + "\n" + lines(area, Setting.OF_AN_AREA))
                        .collect(Collectors.joining());
    }

    private static String lines(RestoreSettings settings, List<Setting> written) {
        StringBuilder text = new StringBuilder();
        StringBuilder tables = new StringBuilder();
        if (settings.psf() instanceof Psf.Measured measured
                && !PsfKind.of(measured).hasFormula()) {
            tables.append(PSF_SOURCE + " = " + Quoting.excerpt(measured.source(), Integer.MAX_VALUE) + "\n");
        }
        for (Setting setting : written) {
            List<String> rows = rows(setting, settings);
            text.append(setting.key() + " = " + (rows.isEmpty() ? setting.valueIn(settings) : TABLE) + "\n");
            rows.forEach(row -> tables.append(setting.key() + ROW + " = " + row + "\n"));
        }
        return text.append(tables).toString();
    }

    /** None for a value that fits on its line. */
    private static List<String> rows(Setting setting, RestoreSettings settings) {
        Psf psf = settings.psf();
        if (setting == Setting.PSF && psf != null && !PsfKind.of(psf).hasFormula()) {
            return PsfFiles.rows(psf.kernel(), " ");
        }
        if (setting == Setting.FIELD) {
            return settings.get(Option.FIELD).known().map(FieldText::rows).orElse(List.of());
        }
        Option<Mask> mask = Setting.MASKS.get(setting);
        return mask == null || settings.get(mask).isNone() ? List.of() : MaskFiles.lines(settings.get(mask));
    }
}

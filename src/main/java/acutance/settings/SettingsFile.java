package acutance.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Mask;
import acutance.io.MaskFiles;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.io.PsfFiles;
import acutance.io.PsfTable;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.text.FileProblem;
import acutance.text.Numbers;
import acutance.text.Quoting;
import acutance.text.TextLine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Restore settings as lines of {@code name = value}, in a file of their own or inside a PNG. A measured PSF, a known field and a mask are written out in full, so that the settings do not depend on another file.
 */
public final class SettingsFile {
    private static final int FORMAT = 1;
    private static final String VERSION = "version";
    private static final String TABLE = "table";
    private static final String PSF_SOURCE = "psf-source";
    private static final String PSF_ROW = "psf-row";

    private static final String FIELD_ROW = "field-row";
    private static final String MASK_ROW = "mask-row";

    /** The names that may stand on many lines. */
    private static final List<String> ROWS = List.of(PSF_ROW, FIELD_ROW, MASK_ROW);

    private record Entry(String key, TextLine value) {}

    private SettingsFile() {}

    /** From a settings file, or from a PNG that Acutance wrote. What it leaves out keeps its default. */
    public static RestoreSettings read(Path file) throws IOException {
        if (!PictureFile.isPicture(file)) {
            return parse(file, TextLine.read(file));
        }
        String recorded = PictureFile.read(file).recordedSettings().orElse(null);
        if (recorded == null) {
            throw new FileProblem(file, "this picture records no settings; use a PNG that Acutance wrote");
        }
        return parse(file, TextLine.of(recorded));
    }

    public static void write(Path file, RestoreSettings settings) throws IOException {
        OutputFile.write(file, out -> out.write(text(settings).getBytes(UTF_8)));
    }

    /** As it stands in a file, or in a PNG. */
    public static String text(RestoreSettings settings) {
        StringBuilder text = new StringBuilder("# Acutance settings\n" + VERSION + " = " + FORMAT + "\n");
        for (Setting setting : Setting.values()) {
            boolean table = (setting == Setting.PSF
                            && settings.psf() != null
                            && !PsfKind.of(settings.psf()).hasFormula())
                    || (setting == Setting.FIELD
                            && settings.get(Option.FIELD).known().isPresent())
                    || (setting == Setting.MASK && !settings.get(Option.MASK).isNone());
            text.append(setting.key() + " = " + (table ? TABLE : setting.valueIn(settings)) + "\n");
        }
        if (settings.psf() instanceof Psf.Measured measured
                && !PsfKind.of(measured).hasFormula()) {
            text.append(PSF_SOURCE + " = " + Quoting.excerpt(measured.source(), Integer.MAX_VALUE) + "\n");
            PsfFiles.rows(measured.kernel(), " ").forEach(row -> text.append(PSF_ROW + " = " + row + "\n"));
        }
        settings.get(Option.FIELD).known().stream()
                .flatMap(field -> FieldText.rows(field).stream())
                .forEach(row -> text.append(FIELD_ROW + " = " + row + "\n"));
        Mask mask = settings.get(Option.MASK);
        if (!mask.isNone()) {
            MaskFiles.lines(mask).forEach(row -> text.append(MASK_ROW + " = " + row + "\n"));
        }
        return text.toString();
    }

    private static RestoreSettings parse(Path file, List<TextLine> lines) throws IOException {
        List<Entry> entries = entries(file, lines);
        Map<String, TextLine> values = new HashMap<>();
        Map<String, List<TextLine>> rows = new HashMap<>();
        for (Entry entry : entries) {
            if (ROWS.contains(entry.key)) {
                rows.computeIfAbsent(entry.key, key -> new ArrayList<>()).add(entry.value);
            } else if (values.put(entry.key, entry.value) != null) {
                throw entry.value.problem(file, entry.key + " is set twice; keep one");
            }
        }
        RestoreSettings settings = RestoreSettings.DEFAULT;
        for (Setting setting : Setting.values()) {
            TextLine value = values.get(setting.key());
            if (value != null && setting == Setting.PSF && value.text().equalsIgnoreCase(TABLE)) {
                TextLine source = values.get(PSF_SOURCE);
                Psf psf = new Psf.Measured(
                        PsfTable.parse(file, rows.getOrDefault(PSF_ROW, List.of())),
                        source == null ? file.toString() : source.text());
                settings = settings.toBuilder().psf(psf).build();
            } else if (value != null
                    && (setting == Setting.FIELD || setting == Setting.MASK)
                    && value.text().equalsIgnoreCase(TABLE)) {
                settings = withTable(
                        file,
                        setting,
                        settings,
                        value,
                        rows.getOrDefault(setting == Setting.FIELD ? FIELD_ROW : MASK_ROW, List.of()));
            } else if (value != null) {
                settings = applied(file, setting, settings, value);
            }
        }
        return settings;
    }

    private static RestoreSettings withTable(
            Path file, Setting setting, RestoreSettings settings, TextLine value, List<TextLine> rows)
            throws FileProblem {
        if (rows.isEmpty()) {
            throw value.problem(
                    file, "this table has no rows; add lines of " + setting.key() + "-row, or remove this one");
        }
        try {
            RestoreSettings.Builder builder = settings.toBuilder();
            return (setting == Setting.FIELD
                            ? builder.set(Option.FIELD, Field.of(FieldText.parse(file, rows)))
                            : builder.set(
                                    Option.MASK,
                                    MaskFiles.fromLines(
                                            rows.stream().map(TextLine::text).toList())))
                    .build();
        } catch (IllegalArgumentException wrong) {
            throw value.problem(file, String.valueOf(wrong.getMessage()));
        }
    }

    private static RestoreSettings applied(Path file, Setting setting, RestoreSettings settings, TextLine value)
            throws IOException {
        try {
            String text = value.text();
            if (setting == Setting.PSF && PsfFiles.namesFile(text)) {
                text = PsfFiles.PREFIX + file.resolveSibling(PsfFiles.pathIn(text));
            }
            if (setting == Setting.MASK && !text.isEmpty() && !text.equalsIgnoreCase(MaskFiles.NONE)) {
                text = file.resolveSibling(text).toString();
            }
            return setting.applied(settings, text);
        } catch (IllegalArgumentException wrong) {
            throw value.problem(file, setting.key() + ": " + Quoting.excerpt(String.valueOf(wrong.getMessage()), 200));
        }
    }

    /** Lines before the first setting are a title, unless they have the look of one. */
    private static List<Entry> entries(Path file, List<TextLine> lines) throws FileProblem {
        List<Entry> entries = new ArrayList<>();
        for (TextLine line : lines) {
            Entry entry = split(line);
            if (entry != null && isKnown(entry.key)) {
                checkVersion(file, entry);
                entries.add(entry);
            } else if (entry != null && (!entries.isEmpty() || line.text().contains("="))) {
                throw line.problem(file, Quoting.quoted(entry.key) + " is not a setting; correct or remove the line");
            } else if (!entries.isEmpty() || isKnown(line.text().split("\\s", 2)[0])) {
                throw line.problem(file, Quoting.quoted(line.text()) + " is not a setting; write name = value");
            }
        }
        if (entries.isEmpty()) {
            throw new FileProblem(file, "there are no settings in it; write lines such as prior = edges");
        }
        return entries;
    }

    private static @Nullable Entry split(TextLine line) {
        String[] halves = line.text().split("[=:]", 2);
        if (halves.length < 2) {
            return null;
        }
        String key = halves[0].strip().toLowerCase(Locale.ROOT);
        String value = halves[1].strip();
        // In a path, # is a letter like any other.
        if (!key.equals(PSF_SOURCE) && !value.contains(PsfFiles.PREFIX)) {
            value = new TextLine(line.number(), value).uncommented().text();
        }
        if (value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"")) {
            value = value.substring(1, value.length() - 1);
        }
        return new Entry(key, new TextLine(line.number(), value));
    }

    private static boolean isKnown(String key) {
        for (Setting setting : Setting.values()) {
            if (setting.key().equals(key)) {
                return true;
            }
        }
        return key.equals(VERSION) || key.equals(PSF_SOURCE) || ROWS.contains(key);
    }

    private static void checkVersion(Path file, Entry entry) throws FileProblem {
        if (entry.key.equals(VERSION) && Numbers.parse(entry.value.text()) != FORMAT) {
            throw entry.value.problem(
                    file,
                    "these settings are in format " + Quoting.quoted(entry.value.text()) + " and this Acutance reads "
                            + FORMAT + "; use a newer Acutance");
        }
    }
}

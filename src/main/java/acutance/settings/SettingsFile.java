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
import acutance.restore.Areas;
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
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Restore settings as lines of {@code name = value}, in a file of their own or inside a PNG. A measured PSF, a known field and a mask are written out in full, so that the settings do not depend on another file.
 * Each further area follows a line {@code [area]}, and the window's snapshot a line {@code [snapshot]}.
 */
public final class SettingsFile {
    private static final int FORMAT = 1;
    private static final String VERSION = "version";
    private static final String TABLE = "table";
    private static final String PSF_SOURCE = "psf-source";
    private static final String ROW = "-row";
    private static final String AREA = "[area]";
    private static final String SNAPSHOT = "[snapshot]";

    /** The settings that may be written out in rows. */
    private static final List<Setting> TABLES =
            List.of(Setting.PSF, Setting.FIELD, Setting.MASK, Setting.FADE, Setting.CALM);

    /** Settings, and those of an earlier try that the window shows beside them. */
    public record WithSnapshot(
            RestoreSettings settings, @Nullable RestoreSettings snapshot) {}

    private record Entry(String key, TextLine value) {}

    private SettingsFile() {}

    /** From a settings file, or from a PNG that Acutance wrote. What it leaves out keeps its default. */
    public static RestoreSettings read(Path file) throws IOException {
        return readWithSnapshot(file).settings();
    }

    public static WithSnapshot readWithSnapshot(Path file) throws IOException {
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

    private static WithSnapshot parse(Path file, List<TextLine> lines) throws IOException {
        List<List<TextLine>> tries = sections(lines, SNAPSHOT);
        if (tries.size() > 2) {
            throw tries.get(2).get(0).problem(file, "this is a second snapshot; keep one");
        }
        return new WithSnapshot(
                parseAreas(file, tries.get(0)), tries.size() == 1 ? null : parseAreas(file, tries.get(1)));
    }

    /** Each after the first begins with its heading. */
    private static List<List<TextLine>> sections(List<TextLine> lines, String heading) {
        List<List<TextLine>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        for (TextLine line : lines) {
            if (line.uncommented().text().equalsIgnoreCase(heading)) {
                sections.add(new ArrayList<>());
            }
            sections.get(sections.size() - 1).add(line);
        }
        return sections;
    }

    private static RestoreSettings parseAreas(Path file, List<TextLine> lines) throws IOException {
        List<RestoreSettings> areas = new ArrayList<>();
        for (List<TextLine> section : sections(lines, AREA)) {
            RestoreSettings area = parseArea(file, section);
            if (!areas.isEmpty() && (area.get(Option.MASK).isNone() || !area.equals(Areas.own(area)))) {
                throw section.get(0)
                        .problem(
                                file,
                                "an area needs a mask, and takes only "
                                        + Setting.OF_AN_AREA.stream()
                                                .map(Setting::key)
                                                .collect(Collectors.joining(", ")));
            }
            areas.add(area);
        }
        return Areas.joined(areas, areas.get(0));
    }

    private static RestoreSettings parseArea(Path file, List<TextLine> lines) throws IOException {
        List<Entry> entries = entries(file, lines);
        Map<String, TextLine> values = new HashMap<>();
        Map<String, List<TextLine>> rows = new HashMap<>();
        for (Entry entry : entries) {
            if (isRow(entry.key)) {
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
                        PsfTable.parse(file, rows.getOrDefault(setting.key() + ROW, List.of())),
                        source == null ? file.toString() : source.text());
                settings = settings.toBuilder().psf(psf).build();
            } else if (value != null && TABLES.contains(setting) && value.text().equalsIgnoreCase(TABLE)) {
                settings = withTable(file, setting, settings, value, rows.getOrDefault(setting.key() + ROW, List.of()));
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
                                    Objects.requireNonNull(Setting.MASKS.get(setting)),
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
            if (Setting.MASKS.containsKey(setting) && !text.isEmpty() && !text.equalsIgnoreCase(MaskFiles.NONE)) {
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
        return key.equals(VERSION) || key.equals(PSF_SOURCE) || isRow(key);
    }

    private static boolean isRow(String key) {
        return TABLES.stream().anyMatch(table -> key.equals(table.key() + ROW));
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

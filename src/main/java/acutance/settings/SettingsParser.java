package acutance.settings;

import static acutance.settings.SettingsFile.AREA;
import static acutance.settings.SettingsFile.FORMAT;
import static acutance.settings.SettingsFile.PSF_SOURCE;
import static acutance.settings.SettingsFile.ROW;
import static acutance.settings.SettingsFile.SNAPSHOT;
import static acutance.settings.SettingsFile.TABLE;
import static acutance.settings.SettingsFile.VERSION;

import acutance.blur.Psf;
import acutance.io.MaskFiles;
import acutance.io.PsfFiles;
import acutance.io.PsfTable;
import acutance.restore.Areas;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.settings.SettingsFile.WithSnapshot;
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
import org.jspecify.annotations.Nullable;

/** Reads the lines of a {@link SettingsFile}. Paths in them start at its folder. */
record SettingsParser(Path file) {
    /** The settings that may be written out in rows. */
    private static final List<Setting> TABLES =
            List.of(Setting.PSF, Setting.FIELD, Setting.MASK, Setting.FADE, Setting.CALM);

    private record Entry(String key, TextLine value) {}

    WithSnapshot parse(List<TextLine> lines) throws IOException {
        List<List<TextLine>> tries = sections(lines, SNAPSHOT);
        if (tries.size() > 2) {
            throw tries.get(2).get(0).problem(file, "this is a second snapshot; keep one");
        }
        return new WithSnapshot(parseAreas(tries.get(0)), tries.size() == 1 ? null : parseAreas(tries.get(1)));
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

    private RestoreSettings parseAreas(List<TextLine> lines) throws IOException {
        List<RestoreSettings> areas = new ArrayList<>();
        for (List<TextLine> section : sections(lines, AREA)) {
            RestoreSettings area = parseArea(section);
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

    private RestoreSettings parseArea(List<TextLine> lines) throws IOException {
        List<Entry> entries = entries(lines);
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
                settings = withTable(setting, settings, value, rows.getOrDefault(setting.key() + ROW, List.of()));
            } else if (value != null) {
                settings = applied(setting, settings, value);
            }
        }
        return settings;
    }

    private RestoreSettings withTable(Setting setting, RestoreSettings settings, TextLine value, List<TextLine> rows)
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

    private RestoreSettings applied(Setting setting, RestoreSettings settings, TextLine value) throws IOException {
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
    private List<Entry> entries(List<TextLine> lines) throws FileProblem {
        List<Entry> entries = new ArrayList<>();
        for (TextLine line : lines) {
            Entry entry = split(line);
            if (entry != null && isKnown(entry.key)) {
                checkVersion(entry);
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

    private void checkVersion(Entry entry) throws FileProblem {
        if (entry.key.equals(VERSION) && Numbers.parse(entry.value.text()) != FORMAT) {
            throw entry.value.problem(
                    file,
                    "these settings are in format " + Quoting.quoted(entry.value.text()) + " and this Acutance reads "
                            + FORMAT + "; use a newer Acutance");
        }
    }
}

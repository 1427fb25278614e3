package acutance.settings;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.io.PsfFiles;
import acutance.restore.Algorithm;
import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The command line that makes a picture, quoted for this system's shell: PowerShell on Windows, and otherwise sh. */
public final class CommandText {
    private CommandText() {}

    /**
     * Gives only what differs from the defaults. Paths are absolute, so that it works from any folder.
     *
     * @param more further arguments, not yet quoted, such as "--depth" and "16"
     */
    public static String deblur(Path input, Path output, RestoreSettings settings, String... more) {
        List<String> arguments = arguments(input, output, settings);
        arguments.addAll(List.of(more));
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        // A launcher says where it is, since it need not be on the PATH.
        arguments.add(0, System.getProperty("acutance.command", "acutance"));
        return arguments.stream()
                .map(argument -> windows ? forPowerShell(argument) : forSh(argument))
                .collect(Collectors.joining(" ", windows ? "& " : "", ""));
    }

    /** Whether they hold something that no option can say: paint, further areas, or a shake or a varying blur that was found before. */
    public static boolean needsSettingsFile(RestoreSettings settings) {
        Psf psf = settings.psf();
        return Setting.MASKS.values().stream()
                        .map(settings::get)
                        .anyMatch(mask -> !mask.isNone() && mask.source().isEmpty())
                || !settings.get(Option.AREAS).equals(Areas.NONE)
                || (psf != null && !PsfKind.of(psf).hasFormula() && PsfKind.of(psf) != PsfKind.FILE)
                || settings.get(Option.FIELD).known().isPresent();
    }

    static List<String> arguments(Path input, Path output, RestoreSettings settings) {
        List<String> plain = options(settings, RestoreSettings.DEFAULT);
        List<String> paper = options(settings, RestoreSettings.PAPER);
        paper.add(0, "--paper");
        List<String> arguments = new ArrayList<>(List.of("deblur", absolute(input), "-o", absolute(output)));
        arguments.addAll(paper.size() < plain.size() ? paper : plain);
        return arguments;
    }

    private static List<String> options(RestoreSettings settings, RestoreSettings base) {
        List<String> options = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            String value = setting.valueIn(settings);
            boolean idle = setting == Setting.OMEGA && settings.algorithm() != Algorithm.PSOR;
            if (idle || value.equals(setting.valueIn(base))) {
                continue;
            }
            options.add("--" + setting.key());
            if (setting == Setting.PSF
                    && settings.psf() instanceof Psf.Measured measured
                    && PsfKind.of(measured) == PsfKind.FILE) {
                options.add(PsfFiles.PREFIX + absolute(Path.of(measured.source())));
            } else if (!setting.isFlag()) {
                options.add(value);
            }
        }
        return options;
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().toString();
    }

    static String forSh(String argument) {
        return argument.matches("[\\w./:,+-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }

    /** A bare comma would make a list, and PowerShell takes curly quotes for quotes too. */
    static String forPowerShell(String argument) {
        return argument.matches("[\\w./:\\\\-]+") ? argument : "'" + argument.replaceAll("['‘’‚‛]", "$0$0") + "'";
    }
}

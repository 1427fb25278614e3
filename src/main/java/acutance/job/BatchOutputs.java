package acutance.job;

import acutance.image.FileFormat;
import acutance.text.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names the outputs of a batch. */
public final class BatchOutputs {
    private BatchOutputs() {}

    /**
     * One output in {@code folder} for each input, in order: no two alike, and none of them an input. An output takes
     * its input's name, with "-sharp" if it would lie beside its input and a number if the name is taken. Whether the files exist already is not asked.
     */
    public static List<Path> name(List<Path> inputs, Path folder, FileFormat format) {
        Path place = real(folder);
        Set<String> taken = new HashSet<>();
        for (Path input : inputs) {
            taken.add(key(real(input)));
        }
        List<Path> outputs = new ArrayList<>();
        for (Path input : inputs) {
            String name = String.valueOf(input.getFileName());
            String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
            // Readers take a TIFF for OME by this ending.
            String ome = stem.toLowerCase(Locale.ROOT).endsWith(".ome") ? stem.substring(stem.length() - 4) : "";
            stem = stem.substring(0, stem.length() - ome.length());
            stem += place.equals(real(input).getParent()) ? "-sharp" : "";
            String extension = format.extension(FileNames.extension(input));
            String ending = (extension.startsWith("tif") ? ome : "") + "." + extension;
            String output = stem + ending;
            for (int number = 2; !taken.add(key(real(place.resolve(output)))); number++) {
                output = stem + "-" + number + ending;
            }
            outputs.add(folder.resolve(output));
        }
        return outputs;
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** Windows, macOS and memory cards take names that differ only in case, or in how an accent is coded, as one. */
    private static String key(Path path) {
        return Normalizer.normalize(path.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}

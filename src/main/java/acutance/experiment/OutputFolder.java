package acutance.experiment;

import acutance.experiment.chart.Chart;
import acutance.experiment.chart.Sheet;
import acutance.experiment.chart.Svg;
import acutance.image.Picture;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Files that go into one folder. Each is made only when it is written, so their places can be checked first. */
public final class OutputFolder {
    private final Map<String, Content> files = new LinkedHashMap<>();

    private interface Content {
        void write(Path file) throws IOException;
    }

    public OutputFolder png(String stem, Supplier<PictureFile> picture) {
        return add(stem + ".png", file -> picture.get().write(file));
    }

    public OutputFolder picture(String stem, Supplier<Picture> picture) {
        return png(stem, () -> PictureFile.of(picture.get()));
    }

    public OutputFolder chart(String stem, Supplier<Chart> chart) {
        return picture(stem, () -> Sheet.of(chart.get())).text(stem + ".svg", () -> Svg.of(chart.get()));
    }

    public OutputFolder text(String name, Supplier<String> text) {
        return add(
                name, file -> OutputFile.write(file, out -> out.write(text.get().getBytes(StandardCharsets.UTF_8))));
    }

    /** Adds the files of another folder, each with a prefix on its name. */
    public OutputFolder include(String prefix, OutputFolder other) {
        other.files.forEach((name, content) -> add(prefix + name, content));
        return this;
    }

    public int size() {
        return files.size();
    }

    /** Makes the folder, and refuses if a file cannot be written there, or exists and may not be replaced. */
    public void check(Path folder, boolean replace) throws IOException {
        OutputFile.createFolder(folder);
        for (String name : files.keySet()) {
            OutputFile.check(folder.resolve(name), replace);
        }
    }

    public void write(Path folder) throws IOException {
        OutputFile.createFolder(folder);
        for (Map.Entry<String, Content> file : files.entrySet()) {
            file.getValue().write(folder.resolve(file.getKey()));
        }
    }

    private OutputFolder add(String name, Content content) {
        files.put(name, content);
        return this;
    }
}

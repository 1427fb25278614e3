package acutance.ui.shell;

import acutance.image.FileFormat;
import acutance.image.Metadata;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.NumberSlider.Scale;
import acutance.ui.model.Preferences;
import java.util.List;
import javafx.scene.layout.VBox;

/** The format, a JPEG's quality and the photographer's data, for Export and Batch alike. They are remembered. */
final class ExportChoices extends VBox {
    ExportChoices(Preferences preferences) {
        super(8);
        RestoreSettings now = preferences.withExportChoices(RestoreSettings.DEFAULT);
        Choice<FileFormat> format = new Choice<>(
                List.of(FileFormat.values()),
                ExportChoices::title,
                value -> preferences.setExportChoice(Option.FORMAT, value));
        format.setId("export-format");
        format.show(now.get(Option.FORMAT));
        NumberSlider quality = new NumberSlider(
                        "JPEG quality",
                        "",
                        new Scale(50, 100, 1, 1, 100),
                        "Higher keeps more detail, in a larger file",
                        value -> preferences.setExportChoice(Option.QUALITY, (int) Math.round(value)))
                .withId("export-quality");
        quality.show(now.get(Option.QUALITY));
        Choice<Metadata> metadata = new Choice<>(
                List.of(Metadata.values()),
                ExportChoices::title,
                value -> preferences.setExportChoice(Option.METADATA, value));
        metadata.setId("export-metadata");
        metadata.show(now.get(Option.METADATA));
        getChildren()
                .addAll(
                        Controls.row("Format", format, "Lossless is PNG, but TIFF and FITS for those that came so"),
                        quality,
                        Controls.row(
                                "Camera data",
                                metadata,
                                "EXIF, XMP and IPTC: the camera, the date, captions and ratings"));
        getStyleClass().add("export-choices");
    }

    private static String title(FileFormat format) {
        return switch (format) {
            case AUTO -> "Lossless";
            case PNG -> "PNG";
            case TIF -> "TIFF";
            case JPG -> "JPEG";
            case FITS -> "FITS";
            case SAME -> "As the input";
        };
    }

    private static String title(Metadata kept) {
        return switch (kept) {
            case NO_PLACE -> "Keep, remove location";
            case ALL -> "Keep all";
            case NONE -> "Leave out";
        };
    }
}

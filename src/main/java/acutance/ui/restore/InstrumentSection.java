package acutance.ui.restore;

import acutance.blur.Microscope;
import acutance.image.Voxel;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.restore.Volumetric;
import acutance.text.Numbers;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import acutance.ui.model.SettingsHistory;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What only a telescope's or a microscope's data need. */
final class InstrumentSection extends VBox {
    InstrumentSection(Session session) {
        SettingsHistory history = session.settings();
        NumberField width = NumberField.optional(
                1,
                50,
                value -> history.change(settings -> settings.set(
                        Option.STAR_WIDTH, value == null ? OptionalDouble.empty() : OptionalDouble.of(value))));
        NumberField across = NumberField.optional(
                1e-4,
                1e4,
                value -> history.change(settings -> settings.set(
                        Option.VOXEL,
                        new Voxel(
                                value == null ? 0 : value,
                                history.get().get(Option.VOXEL).z()))));
        NumberField deep = NumberField.optional(
                1e-4,
                1e4,
                value -> history.change(settings -> settings.set(
                        Option.VOXEL, new Voxel(history.get().get(Option.VOXEL).xy(), value == null ? 0 : value))));
        Choice<Volumetric> volume = new Choice<>(
                List.of(Volumetric.values()),
                value -> value == Volumetric.AUTO
                        ? "3-D with a 3-D PSF"
                        : value == Volumetric.YES ? "Always 3-D" : "Plane by plane",
                value -> history.change(settings -> settings.set(Option.VOLUME, value)));
        width.setId("star-width");
        across.setId("voxel-xy");
        deep.setId("voxel-z");
        volume.setId("volume");
        Stream.of(width, across, deep).forEach(field -> field.getStyleClass().add("wide"));
        HBox stars = Controls.row(
                "Star width, px",
                width,
                "The FWHM to which stars are brought. Leave it empty for a little over half of theirs.");
        HBox pixel = Controls.row("Pixel size, µm", across, "In the specimen. Leave it empty to take the file's.");
        HBox step = Controls.row("Z step, µm", deep, "The distance between planes. Leave it empty to take the file's.");
        HBox stack = Controls.row(
                "Stack",
                volume,
                "Most of a widefield plane's blur is light from other planes, which only 3-D deconvolution puts back.");
        getChildren().addAll(Controls.heading("Instrument"), stars, stack, pixel, step);
        getStyleClass().add("section");
        Runnable update = () -> {
            RestoreSettings settings = history.area();
            Document open = session.documentProperty().get();
            boolean hasDepth = open != null && open.hasDepth();
            Voxel stated = open == null ? Voxel.UNKNOWN : open.file().voxel();
            OptionalDouble asked = settings.get(Option.STAR_WIDTH);
            show(
                    width,
                    asked.orElse(0),
                    "Auto",
                    session.findings()
                            .ofArea()
                            .map(plan -> plan.starWidth().orElse(0))
                            .orElse(0.0));
            show(across, settings.get(Option.VOXEL).xy(), "Not in the file", stated.xy());
            show(deep, settings.get(Option.VOXEL).z(), "Not in the file", stated.z());
            volume.show(settings.get(Option.VOLUME));
            Controls.show(stars, !hasDepth || asked.isPresent());
            Controls.show(pixel, hasDepth || Microscope.of(settings.psf()).isPresent());
            Controls.show(step, hasDepth);
            Controls.show(stack, hasDepth || settings.get(Option.VOLUME) == Volumetric.YES);
        };
        history.onChange(update);
        session.documentProperty().addListener((observable, old, now) -> update.run());
        session.findings().planProperty().addListener((observable, old, now) -> update.run());
    }

    /** Each number is 0 if there is none. */
    private static void show(NumberField field, double set, String unknown, double automatic) {
        field.show(set == 0 ? null : set);
        field.setPromptText(automatic == 0 ? unknown : "Auto: " + Numbers.format(automatic, 3));
    }
}

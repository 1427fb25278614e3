package acutance.ui.shell;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.ui.blur.BlurSliders;
import acutance.ui.blur.PsfView;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.NumberSlider.Scale;
import acutance.ui.controls.Segments;
import acutance.ui.mode.Dialogs;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Asks for a blur and a noise level to put on a sharp picture. */
final class SimulateDialog {
    private final PsfView drawing = new PsfView();
    private final BlurSliders sliders = new BlurSliders((control, psf) -> set(psf));
    private final Segments<PsfKind> kinds = new Segments<>(this::choose);
    private Psf blur = new Psf.Gaussian(2);
    private double noise = 0.01;

    private SimulateDialog() {}

    static void show(Dialogs dialogs, Opening opening) {
        new SimulateDialog().ask(dialogs, opening);
    }

    private void ask(Dialogs dialogs, Opening opening) {
        for (PsfKind kind : Stream.of(PsfKind.values())
                .filter(kind -> kind.hasFormula() && !kind.isMicroscope())
                .toList()) {
            kinds.add(kind, kind.title(), "The kind of blur to put on the picture");
        }
        NumberSlider noiseSlider = new NumberSlider(
                        "Noise",
                        "",
                        new Scale(0, 0.1, 0.001, 0, 1),
                        "The standard deviation of the grain to add, on the scale 0 to 1",
                        value -> noise = value)
                .withId("added-noise");
        noiseSlider.show(noise);
        set(blur);
        VBox numbers = new VBox(6, sliders, noiseSlider);
        // Room for the kind that has the most sliders.
        numbers.setMinHeight(150);
        HBox.setHgrow(numbers, Priority.ALWAYS);
        ButtonType apply = new ButtonType("Blur", ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialogs.create(
                "Simulate blur",
                new VBox(
                        12,
                        Dialogs.paragraph(
                                "Blurs the sharp picture and keeps it as the original, so that the chart can show the true error. No file is changed."),
                        kinds,
                        new HBox(14, drawing, numbers)),
                apply,
                ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(apply).setId("simulate");
        dialog.setOnHidden(event -> {
            if (apply.equals(dialog.getResult())) {
                opening.simulate(blur, noise);
            }
        });
        dialog.show();
    }

    private void choose(PsfKind kind) {
        set(kind.like(blur));
    }

    private void set(Psf psf) {
        blur = psf;
        kinds.show(PsfKind.of(psf));
        sliders.show(psf);
        drawing.show(psf.kernel());
    }
}

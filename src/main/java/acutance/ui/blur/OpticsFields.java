package acutance.ui.blur;

import acutance.blur.Parameter;
import acutance.blur.PsfKind;
import acutance.text.Numbers;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import java.util.function.DoubleConsumer;
import javafx.scene.layout.VBox;

/** An Airy pattern's size from the optics: its first dark ring lies at 1.22·λ·N. */
final class OpticsFields extends VBox {
    private final DoubleConsumer receiver;

    /** The f-number, the wavelength in nanometres, and the pixel's size in micrometres. */
    private final double[] values = {8, 550, 2.4};

    /** The receiver gets the radius in pixels. */
    OpticsFields(DoubleConsumer receiver) {
        super(6);
        this.receiver = receiver;
        add(
                0,
                "aperture",
                "Aperture, f/",
                0.5,
                300,
                "The focal length over the aperture. For a microscope: the magnification over twice the NA");
        add(1, "wavelength", "Wavelength, nm", 100, 30_000, "Green light has 550 nm");
        add(2, "pixel-size", "Pixel size, µm", 0.1, 100, "On the sensor, times any binning");
    }

    private void add(int index, String id, String title, double least, double most, String help) {
        NumberField field = NumberField.of(least, most, value -> {
            values[index] = value;
            double radius = Numbers.round(1.22 * values[0] * values[1] / 1000 / values[2], 3);
            receiver.accept(Math.max(
                    Parameter.LEAST_SIZE,
                    Math.min(PsfKind.AIRY.parameters().get(0).most(), radius)));
        });
        field.setId(id);
        field.setPrefColumnCount(5);
        field.show(values[index]);
        getChildren().add(Controls.row(title, field, help));
    }
}

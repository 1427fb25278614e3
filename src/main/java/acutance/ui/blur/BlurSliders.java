package acutance.ui.blur;

import acutance.blur.Psf;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.NumberSlider.Scale;
import acutance.ui.controls.Numbers;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The sizes and angle of one blur. Only those that its kind has are shown. */
public final class BlurSliders extends VBox {
    private static final Scale SIGMA = Scale.logarithmic(0.3, 20, 0.01, 166);
    private static final Scale ANGLE = new Scale(0, 180, 1, -360, 360);
    private static final String ANGLE_HELP = "The direction of the blur, anticlockwise from horizontal";

    private final BiConsumer<String, Psf> receiver;
    private final NumberSlider sigma;
    private final NumberSlider across;
    private final NumberSlider tilt;
    private final NumberSlider radius;
    private final NumberSlider length;
    private final NumberSlider angle;
    private final CheckBox oval = new CheckBox("Oval");
    private Psf.Gaussian gaussian = new Psf.Gaussian(2);
    private Psf.Motion motion = new Psf.Motion(10, 0);

    /** The receiver gets the name of the control that moved, and the new blur. */
    public BlurSliders(BiConsumer<String, Psf> receiver) {
        super(6);
        this.receiver = receiver;
        sigma = slider(
                "sigma",
                "Width σ",
                "px",
                SIGMA,
                "How far the blur spreads: the Gaussian's standard deviation",
                value -> new Psf.Gaussian(value, oval.isSelected() ? gaussian.sigmaAcross() : value, gaussian.angle()));
        across = slider(
                "across",
                "Across",
                "px",
                SIGMA,
                "How far it spreads at right angles to the angle",
                value -> new Psf.Gaussian(gaussian.sigma(), value, gaussian.angle()));
        tilt = slider(
                "tilt",
                "Angle",
                "°",
                ANGLE,
                ANGLE_HELP,
                value -> new Psf.Gaussian(gaussian.sigma(), gaussian.sigmaAcross(), value));
        radius = slider(
                "radius",
                "Radius",
                "px",
                Scale.logarithmic(0.5, 50, 0.01, 500),
                "The radius of the disk that a point of light has become",
                Psf.Disk::new);
        length = slider(
                "length",
                "Length",
                "px",
                Scale.logarithmic(2, 150, 0.01, 1000),
                "The length of the streak that a point of light has become",
                value -> new Psf.Motion(value, motion.angle()));
        angle = slider("angle", "Angle", "°", ANGLE, ANGLE_HELP, value -> new Psf.Motion(motion.length(), value));
        Controls.explained(oval, "The blur spreads further one way than the other");
        oval.setOnAction(event -> {
            double width = gaussian.sigma();
            double narrower = Math.max(0.01, Numbers.round(width / 2, 3));
            receiver.accept("oval", new Psf.Gaussian(width, oval.isSelected() ? narrower : width, 0));
        });
        getChildren().addAll(sigma, across, tilt, oval, radius, length, angle);
        show(null);
    }

    public void show(@Nullable Psf psf) {
        BlurKind kind = BlurKind.of(psf);
        if (psf instanceof Psf.Gaussian shown) {
            // A slider must not vanish under the pointer as one width is dragged past the other.
            boolean dragging =
                    oval.isSelected() && (sigma.isFocusWithin() || across.isFocusWithin() || tilt.isFocusWithin());
            gaussian = shown;
            oval.setSelected(dragging || shown.sigma() != shown.sigmaAcross());
            sigma.show(shown.sigma());
            across.show(shown.sigmaAcross());
            tilt.show(shown.angle());
        } else if (psf instanceof Psf.Disk shown) {
            radius.show(shown.radius());
        } else if (psf instanceof Psf.Motion shown) {
            motion = shown;
            length.show(shown.length());
            angle.show(shown.angle());
        }
        Controls.show(sigma, kind == BlurKind.GAUSSIAN);
        Controls.show(oval, kind == BlurKind.GAUSSIAN);
        Controls.show(across, kind == BlurKind.GAUSSIAN && oval.isSelected());
        Controls.show(tilt, kind == BlurKind.GAUSSIAN && oval.isSelected());
        Controls.show(radius, kind == BlurKind.DISK);
        Controls.show(length, kind == BlurKind.MOTION);
        Controls.show(angle, kind == BlurKind.MOTION);
        Controls.show(this, kind != BlurKind.AUTOMATIC && kind != BlurKind.MEASURED);
    }

    private NumberSlider slider(
            String id, String name, String unit, Scale scale, String help, Function<Double, Psf> blur) {
        return new NumberSlider(name, unit, scale, help, value -> receiver.accept(id, blur.apply(value))).withId(id);
    }
}

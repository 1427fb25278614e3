package acutance.ui.blur;

import acutance.blur.Parameter;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.text.Numbers;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.NumberSlider.Scale;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A slider for each parameter of each kind of blur. Only those of the blur in hand are shown. */
public final class BlurSliders extends VBox {
    private final BiConsumer<String, Psf> receiver;
    private final Map<PsfKind, List<NumberSlider>> sliders = new EnumMap<>(PsfKind.class);

    /** Shows the Gaussian's optional parameters. */
    private final CheckBox oval = new CheckBox("Oval");

    private final OpticsFields optics;
    private double[] values = {};

    /** The receiver gets the name of the control that moved, and the new blur. */
    public BlurSliders(BiConsumer<String, Psf> receiver) {
        super(6);
        this.receiver = receiver;
        optics = new OpticsFields(radius -> receiver.accept("optics", PsfKind.AIRY.make(radius)));
        for (PsfKind kind : PsfKind.values()) {
            if (kind.hasFormula()) {
                sliders.put(
                        kind,
                        IntStream.range(0, kind.parameters().size())
                                .mapToObj(i -> slider(kind, i))
                                .toList());
            }
        }
        sliders.values().forEach(getChildren()::addAll);
        Controls.explained(oval, "The blur spreads further one way than the other");
        oval.setOnAction(event -> {
            double narrower = Math.max(Parameter.LEAST_SIZE, Numbers.round(values[0] / 2, 3));
            receiver.accept("oval", new Psf.Gaussian(values[0], oval.isSelected() ? narrower : values[0], 0));
        });
        getChildren().addAll(oval, optics);
        show(null);
    }

    public void show(@Nullable Psf psf) {
        PsfKind shown = psf == null ? null : PsfKind.of(psf);
        values = psf == null ? new double[0] : PsfKind.of(psf).values(psf);
        if (psf instanceof Psf.Gaussian gaussian) {
            // A slider must not vanish under the pointer as one width is dragged past the other.
            boolean dragging = oval.isSelected() && isFocusWithin() && !oval.isFocused();
            oval.setSelected(dragging || gaussian.sigma() != gaussian.sigmaAcross());
        }
        sliders.forEach((kind, row) -> {
            for (int i = 0; i < row.size(); i++) {
                // A third slider would push the controls below it down, and a rim's softness hardly shows.
                Controls.show(row.get(i), kind == shown && i < (kind == PsfKind.LENS ? 2 : countInUse(kind)));
                if (kind == shown) {
                    row.get(i).show(values[i]);
                }
            }
        });
        Controls.show(oval, shown == PsfKind.GAUSSIAN);
        Controls.show(optics, shown == PsfKind.AIRY);
        Controls.show(this, shown != null && shown.hasFormula());
    }

    private int countInUse(PsfKind kind) {
        return oval.isSelected() && kind == PsfKind.GAUSSIAN ? kind.parameters().size() : kind.required();
    }

    private NumberSlider slider(PsfKind kind, int index) {
        Parameter parameter = kind.parameters().get(index);
        Consumer<Double> moved = value -> {
            double[] next = Arrays.copyOf(values, countInUse(kind));
            next[index] = value;
            if (kind.isMicroscope()) {
                // No lens gathers more than the medium lets through.
                next[0] = Math.min(next[0], Numbers.round(next[2] - 0.01, 4));
            }
            receiver.accept(parameter.id(), kind.make(next));
        };
        double from = parameter.usualLeast();
        double to = parameter.usualMost();
        double most = parameter.most();
        NumberSlider slider =
                switch (parameter.unit()) {
                    case PIXELS ->
                        new NumberSlider(
                                parameter.title(),
                                "px",
                                Scale.logarithmic(from, to, Parameter.LEAST_SIZE, most),
                                parameter.help(),
                                moved);
                    case NONE ->
                        new NumberSlider(
                                parameter.title(),
                                "",
                                kind.isMicroscope()
                                        ? new Scale(from, to, to > 100 ? 5 : 0.005, from, most)
                                        : new Scale(from, to, 0.1, 1.1, most),
                                parameter.help(),
                                moved);
                    case DEGREES ->
                        new NumberSlider(
                                parameter.title(), "°", new Scale(from, to, 1, -most, most), parameter.help(), moved);
                };
        return slider.withId(parameter.id());
    }
}

package acutance.ui.controls;

import acutance.text.Numbers;
import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A name, a slider over the usual values, and a field for typing any allowed one. */
public final class NumberSlider extends HBox {
    private static final int SLIDER_DIGITS = 3;

    private final Scale scale;
    private final Slider slider = new Slider(0, 1, 0);
    private final NumberField field;
    private boolean showing;

    /**
     * The values of a slider.
     *
     * @param from the left end of the slider
     * @param to its right end
     * @param step what it rounds to; 0 makes it logarithmic
     * @param least the least that may be typed
     * @param greatest the greatest
     */
    public record Scale(double from, double to, double step, double least, double greatest) {
        public static Scale logarithmic(double from, double to, double least, double greatest) {
            return new Scale(from, to, 0, least, greatest);
        }

        double valueAt(double position) {
            return step == 0
                    ? Numbers.round(from * Math.pow(to / from, position), SLIDER_DIGITS)
                    : Numbers.round(from + Math.rint(position * (to - from) / step) * step, 2 * SLIDER_DIGITS);
        }

        double positionOf(double value) {
            return step == 0 ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
        }
    }

    /** The receiver hears of the user's changes only. */
    public NumberSlider(String name, String unit, Scale scale, String help, Consumer<Double> receiver) {
        this.scale = scale;
        field = Controls.explained(
                NumberField.of(scale.least(), scale.greatest(), value -> {
                    receiver.accept(value);
                    show(value);
                }),
                help);
        field.setAccessibleText(name);
        slider.setAccessibleText(name);
        slider.getStyleClass().add(Styles.SMALL);
        slider.setMinWidth(40);
        slider.setPrefWidth(40);
        slider.setBlockIncrement(scale.step() == 0 ? 0.01 : scale.step() / (scale.to() - scale.from()));
        slider.valueProperty().addListener((observable, old, position) -> {
            if (!showing) {
                double value = scale.valueAt(position.doubleValue());
                field.show(value);
                receiver.accept(value);
            }
        });
        Label label = Controls.explained(new Label(name), help);
        label.setLabelFor(field);
        label.getStyleClass().add("slider-name");
        Label unitLabel = new Label(unit);
        unitLabel.getStyleClass().add("unit");
        setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(label, Controls.explained(slider, help), field, unitLabel);
        getStyleClass().add("number-slider");
    }

    /** Shows a value without passing it on. */
    public void show(double value) {
        field.show(value);
        if (scale.valueAt(slider.getValue()) != value) {
            showing = true;
            slider.setValue(scale.positionOf(value));
            showing = false;
        }
    }

    /** Names the field, so that it can be looked up. */
    public NumberSlider withId(String id) {
        field.setId(id);
        return this;
    }
}

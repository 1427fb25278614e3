package acutance.ui.restore;

import acutance.image.Colour;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.Stretch;
import acutance.numeric.Planes;
import acutance.text.Numbers;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.NumberSlider.Scale;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;

/** The black and white points of the screen, over a histogram. Exports ignore them. */
final class DisplaySection extends VBox {
    private static final int BINS = 96;
    private static final double WIDTH = 288;
    private static final double HEIGHT = 44;

    private final Session session;
    private final ObjectProperty<Stretch> stretch;
    private final Polygon bars = new Polygon();
    private final Line blackMark = new Line(0, 0, 0, HEIGHT);
    private final Line whiteMark = new Line(0, 0, 0, HEIGHT);
    private final NumberField black;
    private final NumberField white;
    private final NumberSlider gamma;

    /** The values at the histogram's two ends. It runs by the square root, which gives the faint ones room. */
    private float least;

    private float span = 1;

    DisplaySection(Session session, ObjectProperty<Stretch> stretch) {
        this.session = session;
        this.stretch = stretch;
        black = point(
                "black-point", number -> set(fromNumber(number), stretch.get().white()));
        white = point("white-point", number -> set(stretch.get().black(), fromNumber(number)));
        gamma = new NumberSlider(
                        "Gamma",
                        "",
                        Scale.logarithmic(0.5, 5, 0.1, 10),
                        "Above 1 brings out what is faint",
                        value -> stretch.set(
                                new Stretch(stretch.get().black(), stretch.get().white(), value.floatValue())))
                .withId("gamma");
        Pane histogram = new Pane(bars, blackMark, whiteMark);
        histogram.setId("histogram");
        histogram.setMinSize(WIDTH, HEIGHT);
        histogram.setMaxSize(WIDTH, HEIGHT);
        histogram.setCursor(Cursor.H_RESIZE);
        histogram.setOnMousePressed(pressed -> {
            boolean dark = Math.abs(pressed.getX() - blackMark.getLayoutX())
                    < Math.abs(pressed.getX() - whiteMark.getLayoutX());
            histogram.setOnMouseDragged(event -> {
                float value = least + span * (float) Math.pow(Math.max(0, Math.min(1, event.getX() / WIDTH)), 2);
                set(dark ? value : stretch.get().black(), dark ? stretch.get().white() : value);
            });
        });
        getChildren()
                .addAll(
                        Controls.line(
                                Controls.heading("Display"),
                                Controls.spacer(),
                                Controls.small(
                                        "auto-display",
                                        "Auto",
                                        "Fit the points and the gamma to the picture",
                                        this::fit)),
                        histogram,
                        new HBox(
                                16,
                                Controls.row(
                                        "Black", black, "The value that is shown as black. Drag its line, or type it"),
                                Controls.row(
                                        "White", white, "The value that is shown as white. Drag its line, or type it")),
                        gamma);
        getStyleClass().add("section");
        session.documentProperty().addListener((observable, old, now) -> count());

        visibleProperty().addListener((observable, old, now) -> count());
        stretch.addListener((observable, old, now) -> mark());
    }

    private static NumberField point(String id, Consumer<Double> receiver) {
        NumberField field = NumberField.of(-Float.MAX_VALUE, Float.MAX_VALUE, receiver);
        field.setId(id);
        field.getStyleClass().add("point");
        return field;
    }

    private void set(float dark, float bright) {
        if (dark < bright) {
            stretch.set(new Stretch(dark, bright, stretch.get().gamma()));
        }
        mark();
    }

    private float fromNumber(double number) {
        PictureFile file =
                Objects.requireNonNull(session.documentProperty().get()).file();
        return (float) ((number - file.numberOf(0)) / (file.numberOf(1) - file.numberOf(0)));
    }

    private Optional<Picture> sample() {
        return Optional.ofNullable(session.documentProperty().get()).map(open -> Stretch.sample(open.picture()));
    }

    private void fit() {
        sample().map(Stretch::of).ifPresent(stretch::set);
    }

    /** Heights are logarithmic, or the sky would hide all else. */
    private void count() {
        Picture sample = isVisible() ? sample().orElse(null) : null;
        if (sample == null) {
            return;
        }
        float[] values = Colour.gray(sample).plane(0);
        least = Math.min(stretch.get().black(), Planes.quantile(values, 0));
        span = Math.max(1e-9f, stretch.get().white() - least);
        for (float value : values) {
            span = Math.max(span, value - least);
        }
        int[] counts = new int[BINS];
        for (float value : values) {
            counts[(int) Math.min(BINS - 1, BINS * position(value))]++;
        }
        double tallest = Math.log1p(Arrays.stream(counts).max().orElseThrow());
        List<Double> points = new ArrayList<>(List.of(WIDTH, HEIGHT, 0.0, HEIGHT));
        for (int bin = 0; bin < BINS; bin++) {
            double top = HEIGHT * (1 - Math.log1p(counts[bin]) / tallest);
            points.addAll(List.of(WIDTH * bin / BINS, top, WIDTH * (bin + 1) / BINS, top));
        }
        bars.getPoints().setAll(points);
        mark();
    }

    private double position(float value) {
        return Math.sqrt(Math.max(0, Math.min(1, (value - least) / span)));
    }

    private void mark() {
        Document open = session.documentProperty().get();
        Stretch now = stretch.get();
        if (open != null) {
            black.show(Numbers.round(open.file().numberOf(now.black()), 5));
            white.show(Numbers.round(open.file().numberOf(now.white()), 5));
        }
        gamma.show(Numbers.round(now.gamma(), 3));
        blackMark.setLayoutX(WIDTH * position(now.black()));
        whiteMark.setLayoutX(WIDTH * position(now.white()));
    }
}

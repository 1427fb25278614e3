package acutance.ui.study;

import acutance.experiment.Curve;
import acutance.experiment.Outcome;
import acutance.experiment.chart.Chart;
import acutance.experiment.study.Study;
import acutance.ui.chart.LinePlot;
import acutance.ui.controls.Controls;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** As many large charts as fit side by side. A chart's title is a menu of the other curves. */
final class ChartRow extends HBox {
    private static final double LEAST_WIDTH = 440;
    private static final int MOST = 3;
    private static final int FIRST_HORIZON = 25;

    private final StudyModel model;
    private final List<Curve> curves = new ArrayList<>();
    private final List<LinePlot> plots = new ArrayList<>();
    private final List<MenuButton> titles = new ArrayList<>();
    private @Nullable Study study;
    private @Nullable Page page;

    ChartRow(StudyModel model) {
        this.model = model;
        for (int i = 0; i < MOST; i++) {
            int place = i;
            LinePlot plot = new LinePlot(Curve.OMEGA.chart(List.of()));
            plot.setId("study-chart-" + (place + 1));
            MenuButton title = Controls.explained(new MenuButton(), "Choose what this chart shows");
            title.setId("study-curve-" + (place + 1));
            title.getStyleClass().addAll(Styles.FLAT, "chart-title");
            for (Curve curve : Curve.values()) {
                MenuItem item = new MenuItem(curve.title());
                item.setOnAction(event -> {
                    curves.set(place, curve);
                    draw();
                });

                title.getItems().add(item);
            }
            plot.setHeading(title);
            setHgrow(plot, Priority.ALWAYS);
            plots.add(plot);
            titles.add(title);
        }
        getChildren().addAll(plots);
        getStyleClass().add("curves");
        widthProperty()
                .subscribe(width -> Controls.show(plots.get(MOST - 1), width.doubleValue() >= MOST * LEAST_WIDTH));
        model.onChange(this::draw);
    }

    private void draw() {
        if (study != model.study() || page != model.page()) {
            study = model.study();
            page = model.page();
            curves.clear();
            curves.addAll(study.curves());
            if (page == Page.ONE_RUN) {
                // One run is watched for its ω, so that must be in view even where only two charts fit.
                Collections.swap(curves, 1, curves.indexOf(Curve.OMEGA));
            }
        }
        // The axis doubles as the playhead nears its end, so that a slow run does not squeeze the first sweeps
        // together.
        int horizon = FIRST_HORIZON * Integer.highestOneBit(2 * (model.sweep() / FIRST_HORIZON) + 1);
        List<Outcome> runs = model.page() == Page.SCAN
                ? List.of()
                : model.outcomes().stream().map(run -> run.after(horizon)).toList();
        for (int i = 0; i < MOST; i++) {
            Curve curve = curves.get(i);
            Chart chart = curve.chart(runs);
            titles.get(i).setText(curve.title());
            plots.get(i).setChart(chart.withoutLegend().reaching(model.sweep()));
        }
    }
}

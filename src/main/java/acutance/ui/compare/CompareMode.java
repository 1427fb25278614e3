package acutance.ui.compare;

import acutance.experiment.Comparison;
import acutance.experiment.Outcome;
import acutance.image.Region;
import acutance.restore.RestoreSettings;
import acutance.ui.compare.Round.Kind;
import acutance.ui.controls.Controls;
import acutance.ui.controls.Segments;
import acutance.ui.mode.Mode;
import acutance.ui.mode.Workspace;
import acutance.ui.viewer.Viewport;
import acutance.ui.viewer.ZoomBar;
import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Runs several choices of ω on the open picture, with the current settings. */
public final class CompareMode implements Mode {
    /** The most pixels in the part that is offered of a large picture. */
    private static final long OFFERED_PIXELS = 400_000;

    private final Workspace workspace;
    private final CompareModel model;
    private final Viewport viewport = new Viewport();
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final LineupBar lineup;
    private final ComparisonPage comparison;
    private final ScanPage scan;
    private final RegionPage region;
    private final BorderPane view;
    private final HBox tools;

    public CompareMode(Workspace workspace) {
        this.workspace = workspace;
        model = new CompareModel(
                Platform::runLater, workspace.notices(), workspace.document(), workspace.settings(), workspace.plan());
        lineup = new LineupBar(model.lineup());
        comparison = new ComparisonPage(model, viewport, run -> adopt(Kind.COMPARISON, run));
        scan = new ScanPage(model, run -> adopt(Kind.SCAN, run));
        region = new RegionPage(model);
        view = new BorderPane(new StackPane(comparison, scan, region));
        view.setMinSize(0, 0);
        view.setTop(runBar());
        view.setBottom(statusBar());

        tools = Controls.line(pages(), regionMenu());
        String styles = Objects.requireNonNull(CompareMode.class.getResource("compare.css"))
                .toExternalForm();
        view.getStylesheets().add(styles);
        tools.getStylesheets().add(styles);

        model.onChange(this::showPage);
        region.visibleProperty().addListener((observable, old, picking) -> {
            showPage();
            if (!picking) {
                focus();
            }
        });
        workspace.document().addListener((observable, old, open) -> Platform.runLater(this::offerRegion));
    }

    @Override
    public String title() {
        return "Compare";
    }

    @Override
    public String help() {
        return "Solve with several values of the relaxation ω, side by side";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Node tools() {
        return tools;
    }

    @Override
    public Viewport viewport() {
        return region.isVisible() ? region.viewport() : viewport;
    }

    @Override
    public void start() {
        region.cancel();
        if (lineup.commit()) {
            model.start();
        }
    }

    @Override
    public void stop() {
        region.cancel();
        model.stop();
    }

    @Override
    public ObservableValue<Boolean> running() {
        return running.or(region.visibleProperty());
    }

    @Override
    public void export() {
        Round round = model.round(model.page());
        if (round == null || round.isRunning()) {
            workspace
                    .notices()
                    .note(
                            round == null
                                    ? "There is nothing to export yet. Press Start first."
                                    : "The runs are still going. Export when they end, or press Stop first.");
            return;
        }
        RoundExport export = new RoundExport(round, comparison.against());
        workspace
                .dialogs()
                .folder("Choose where to make the folder of results")
                .ifPresent(parent -> export.start(parent, workspace.files(), workspace.notices()));
    }

    @Override
    public void shown() {
        offerRegion();
        focus();
    }

    private void offerRegion() {
        if (model.document() != null) {
            model.suggestRegion(workspace.visibleRegion(OFFERED_PIXELS));
        }
    }

    private void focus() {
        if (model.page() == Kind.SCAN) {
            scan.focus();
        } else {
            comparison.focus();
        }
    }

    /** A run of the whole picture is the result as it stands. Any other is made again, on the whole picture. */
    private void adopt(Kind kind, Outcome run) {
        Round round = Objects.requireNonNull(model.round(kind));
        RestoreSettings settings = round.settingsOf(run);
        Comparison solved = round.comparison();
        if (solved != null && solved.subject().isWhole()) {
            workspace.adopt(settings, solved.run(run.colour()));
        } else {
            workspace.adopt(settings);
        }
        workspace
                .notices()
                .note("Took the run “" + run.choice().label() + "”. Its method"
                        + (kind == Kind.SCAN ? " and its sweeps stay" : " stays") + " set, under Solver.");
    }

    private void showPage() {
        comparison.setVisible(!region.isVisible() && model.page() == Kind.COMPARISON);
        scan.setVisible(!region.isVisible() && model.page() == Kind.SCAN);
        running.set(model.running() != null);
    }

    private Node pages() {
        Segments<Kind> pages = new Segments<Kind>(kind -> {
                    region.cancel();
                    model.setPage(kind);
                })
                .add(Kind.COMPARISON, "Side by side", "Up to six runs at once, sweep by sweep")
                .add(Kind.SCAN, "Scan ω", "Every ω from 0.1 to 1.9, against the adaptive run");
        model.onChange(() -> pages.show(model.page()));
        return pages;
    }

    private Node regionMenu() {
        MenuItem whole = new MenuItem("Whole picture");
        whole.setOnAction(event -> {
            region.cancel();
            model.chooseRegion(null);
        });
        MenuItem part = new MenuItem("Choose a part…");
        part.setOnAction(event -> region.pick());
        MenuButton menu = Controls.explained(
                new MenuButton("", new FontIcon(Feather.CROP), whole, part),
                "What to solve. A part of a large picture is quicker, and shows the same differences.");
        menu.setId("compare-region");
        model.onChange(() -> {
            Region chosen = model.region();
            menu.setText(chosen == null ? "Whole picture" : "Part, " + chosen.width() + " × " + chosen.height());
        });
        return menu;
    }

    private Node runBar() {
        Label scanNote =
                Controls.note("Runs the adaptive method, then every fixed ω from 0.1 to 1.9, one after another.");
        model.onChange(() -> {
            Controls.show(scanNote, model.page() == Kind.SCAN);
            Controls.show(lineup, model.page() != Kind.SCAN);
        });
        HBox.setHgrow(lineup, Priority.ALWAYS);
        HBox.setHgrow(scanNote, Priority.ALWAYS);
        scanNote.setMaxWidth(Double.MAX_VALUE);
        Button start = Controls.button(Feather.PLAY, "Start", "Start the runs (Ctrl+Enter)", this::start);
        start.setId("compare-start");
        start.getStyleClass().add(Styles.ACCENT);
        Button stop = Controls.button(Feather.SQUARE, "Stop", "Stop, and keep the runs so far (Esc)", this::stop);
        stop.setId("compare-stop");
        stop.disableProperty().bind(running.not());
        HBox bar = Controls.line(lineup, scanNote, start, stop);
        bar.getStyleClass().add("run-bar");
        return bar;
    }

    private Node statusBar() {
        ProgressBar progress = Controls.shownWhen(running, new ProgressBar(0));
        progress.getStyleClass().add(Styles.SMALL);
        progress.setAccessibleText("Progress");
        progress.setMinWidth(120);
        Label status = new Label();
        status.setId("compare-status");
        model.onChange(() -> {
            Round round = model.running();
            progress.setProgress(
                    round == null ? 0 : round.plan() == null ? ProgressBar.INDETERMINATE_PROGRESS : round.fraction());
            status.setText(Status.of(model));
        });
        ZoomBar zoom = new ZoomBar(viewport);
        zoom.visibleProperty().bind(comparison.visibleProperty());
        HBox bar = new HBox(progress, status, Controls.spacer(), zoom);
        bar.getStyleClass().add("status-bar");
        return bar;
    }
}

package acutance.ui.mask;

import acutance.image.Mask;
import acutance.io.MaskFiles;
import acutance.text.Numbers;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.NumberSlider.Scale;
import acutance.ui.controls.Segments;
import acutance.ui.mask.MaskPainter.Target;
import acutance.ui.mask.MaskPainter.Tool;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Preferences.Folder;
import acutance.ui.model.Session;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;

/** The brush's controls, above the picture for as long as it is in hand. */
public final class BrushBar extends FlowPane {
    private static final FileKind SAVED = new FileKind("PNG", List.of("png"), Folder.SETTINGS);

    /** A brush begins at these shares of the picture's shorter side, for an area and for a repair. */
    private static final double AREA_SIZE = 0.12;

    private static final double REPAIR_SIZE = 0.05;

    private final Session session;
    private final Workspace workspace;
    private final MaskPainter painter;
    private final Label request = Controls.heading("");
    private final Segments<Tool> tools;
    private final NumberSlider size;
    private final NumberSlider softness;
    private final NumberSlider opacity;

    public BrushBar(Session session, Workspace workspace, MaskPainter painter) {
        super(12, 4);
        this.session = session;
        this.workspace = workspace;
        this.painter = painter;
        tools = new Segments<Tool>(tool -> painter.tool = tool)
                .add(Tool.BRUSH, "Brush", "A little over the edge does no harm")
                .add(Tool.ERASER, "Eraser", "Take paint away")
                .add(Tool.RECTANGLE, "Rectangle", "Drag to paint a rectangle");
        size = new NumberSlider(
                        "Size",
                        "px",
                        Scale.logarithmic(4, 1000, 1, 5000),
                        "The brush's diameter, in the picture's pixels",
                        value -> painter.brush = new Brush(value, painter.brush.softness(), painter.brush.opacity()))
                .withId("brush-size");
        softness = new NumberSlider(
                        "Softness",
                        "%",
                        new Scale(0, 100, 5, 0, 100),
                        "How gradually the brush's edge fades",
                        value -> painter.brush = new Brush(painter.brush.size(), value / 100, painter.brush.opacity()))
                .withId("brush-softness");
        opacity = new NumberSlider(
                        "Opacity",
                        "%",
                        new Scale(5, 100, 5, 1, 100),
                        "How strongly the brush paints",
                        value -> painter.brush = new Brush(painter.brush.size(), painter.brush.softness(), value / 100))
                .withId("brush-opacity");
        Button done = Controls.small("brush-done", "Done", "Put the brush down (Esc)", painter::putDown);
        done.getStyleClass().add(Styles.ACCENT);
        getChildren()
                .addAll(
                        request,
                        tools,
                        Controls.line(
                                Controls.small(
                                        "undo-mask",
                                        "Undo",
                                        "Take back the last change" + Controls.keys("Shortcut+Z"),
                                        session.settings()::undo),
                                Controls.small(
                                        "clear-mask",
                                        "Clear",
                                        "Take all of this paint away",
                                        () -> painter.set(Mask.NONE)),
                                Controls.small(
                                        "invert-mask",
                                        "Invert",
                                        "Swap what is painted and what is not",
                                        () -> painter.set(painter.mask()
                                                .painted(painter.mask().bounds(), (x, y, old) -> 1 - old))),
                                Controls.small(
                                        "load-mask",
                                        "Load…",
                                        "Read the paint from a picture of the same size: white is painted",
                                        this::load),
                                Controls.small(
                                        "save-mask",
                                        "Save…",
                                        "Save the paint as a PNG, white where it is painted",
                                        this::save),
                                done),
                        Controls.line(size, softness, opacity));
        getStyleClass().add("brush-bar");
        painter.targetProperty().addListener((observable, old, now) -> show(old, now));
        Controls.show(this, false);
    }

    private void show(@Nullable Target old, @Nullable Target now) {
        Controls.show(this, now != null);
        Document open = session.documentProperty().get();
        if (now == null || open == null) {
            return;
        }
        request.setText(now.request);
        if (old == null || old.isRepair() != now.isRepair()) {
            int side = Math.min(open.picture().width(), open.picture().height());
            double pixels = Math.max(4, Numbers.round((now.isRepair() ? REPAIR_SIZE : AREA_SIZE) * side, 2));
            painter.brush = new Brush(pixels, now.isRepair() ? 0.7 : 0.3, 1);
            painter.tool = Tool.BRUSH;
        }
        tools.show(painter.tool);
        size.show(painter.brush.size());
        softness.show(Math.rint(100 * painter.brush.softness()));
        opacity.show(Math.rint(100 * painter.brush.opacity()));
    }

    private void save() {
        Mask mask = painter.mask();
        workspace.save("Save the mask", SAVED, "-mask.png", file -> MaskFiles.write(file, mask));
    }

    private void load() {
        Document open = session.documentProperty().get();
        if (open != null) {
            workspace
                    .dialogs()
                    .open("Open a mask", FileKind.PICTURES)
                    .ifPresent(file -> workspace
                            .files()
                            .run(
                                    () -> {
                                        Mask mask = MaskFiles.read(file);
                                        mask.checkFor(open.picture());
                                        return mask;
                                    },
                                    painter::set,
                                    workspace.notices()::error));
        }
    }
}

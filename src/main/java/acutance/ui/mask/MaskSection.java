package acutance.ui.mask;

import acutance.image.Mask;
import acutance.io.MaskFiles;
import acutance.restore.Option;
import acutance.text.Numbers;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberSlider;
import acutance.ui.controls.Segments;
import acutance.ui.mask.MaskPainter.Tool;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Preferences.Folder;
import acutance.ui.model.Session;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Where to restore: everywhere, or under what is painted. */
public final class MaskSection extends VBox {
    private static final FileKind SAVED = new FileKind("PNG", List.of("png"), Folder.SETTINGS);

    /** A new picture's brush is this share of its shorter side. */
    private static final double USUAL_SIZE = 0.12;

    private final Session session;
    private final Workspace workspace;
    private final MaskPainter painter;
    private final Label summary = Controls.note("");
    private final Button paint;
    private final Button clear;
    private final VBox tools;
    private final HBox withMask;

    public MaskSection(Session session, Workspace workspace, MaskPainter painter) {
        this.session = session;
        this.workspace = workspace;
        this.painter = painter;
        ObjectProperty<@Nullable Tool> tool = painter.toolProperty();
        paint = small(
                "paint",
                "",
                "Paint over the blurred subject. The blur is sought there, and the rest stays as it is",
                () -> tool.set(tool.get() == null ? Tool.BRUSH : null));
        paint.setGraphic(new FontIcon(Feather.EDIT_3));
        clear = small("clear-mask", "Clear", "Restore the whole picture again", () -> painter.set(Mask.NONE));
        Segments<Tool> choice = new Segments<Tool>(tool::set)
                .add(Tool.BRUSH, "Brush", "Paint what is to be restored. A little over the edge does no harm")
                .add(Tool.ERASER, "Eraser", "Take paint away")
                .add(Tool.RECTANGLE, "Rectangle", "Drag to paint a rectangle");
        NumberSlider size = new NumberSlider(
                        "Size",
                        "px",
                        NumberSlider.Scale.logarithmic(4, 1000, 1, 5000),
                        "The brush's diameter, in the picture's pixels",
                        value -> painter.brush = new Brush(value, painter.brush.softness()))
                .withId("brush-size");
        NumberSlider softness = new NumberSlider(
                        "Softness",
                        "%",
                        new NumberSlider.Scale(0, 100, 5, 0, 100),
                        "How gradually the brush's edge fades",
                        value -> painter.brush = new Brush(painter.brush.size(), value / 100))
                .withId("brush-softness");
        softness.show(100 * painter.brush.softness());
        withMask = Controls.line(
                small(
                        "invert-mask",
                        "Invert",
                        "Swap what is painted and what is not",
                        () -> painter.set(painter.mask().painted(painter.mask().bounds(), (x, y, old) -> 1 - old))),
                small("save-mask", "Save…", "Save the mask as a PNG, white where it is painted", this::save));
        tools = new VBox(
                6,
                choice,
                size,
                softness,
                Controls.line(
                        small(
                                "undo-mask",
                                "Undo",
                                "Take back the last change" + Controls.keys("Shortcut+Z"),
                                session.settings()::undo),
                        small(
                                "load-mask",
                                "Load…",
                                "Read a mask from a picture of the same size: white is restored",
                                this::load),
                        withMask));
        summary.setId("mask-summary");
        getChildren().addAll(Controls.line(Controls.heading("Where"), Controls.spacer(), clear, paint), summary, tools);
        getStyleClass().add("section");
        tool.addListener((observable, old, now) -> {
            choice.show(now);
            update();
        });
        session.settings().property().addListener((observable, old, now) -> update());
        session.documentProperty().addListener((observable, old, open) -> {
            if (open != null) {
                painter.brush = new Brush(
                        Math.max(
                                4,
                                Numbers.round(
                                        USUAL_SIZE
                                                * Math.min(
                                                        open.picture().width(),
                                                        open.picture().height()),
                                        2)),
                        painter.brush.softness());
                size.show(painter.brush.size());
            }
        });
        update();
    }

    private static Button small(String id, String text, String help, Runnable action) {
        Button button = Controls.button(text, help, action);
        button.setId(id);
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }

    private void update() {
        boolean painting = painter.toolProperty().get() != null;
        boolean masked = !session.settings().get().get(Option.MASK).isNone();
        paint.setText(painting ? "Done" : masked ? "Edit" : "Paint a subject");
        summary.setText(
                painting ? "Paint over what is blurred, then press Deblur." : "Only the painted part is restored.");
        Controls.show(summary, painting || masked);
        Controls.show(clear, masked);
        Controls.show(tools, painting);
        withMask.setDisable(!masked);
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

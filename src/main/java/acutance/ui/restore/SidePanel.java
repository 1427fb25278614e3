package acutance.ui.restore;

import acutance.ui.controls.Controls;
import acutance.ui.mask.AreaSection;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Session;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The settings in the order of the work, above the Deblur button. */
final class SidePanel extends VBox {
    private final ScrollPane scroller = new ScrollPane();
    private final ObservableValue<Node> focusOwner = sceneProperty().flatMap(Scene::focusOwnerProperty);

    SidePanel(
            Session session,
            Workspace workspace,
            PicturePane pictures,
            ObservableValue<Boolean> scientific,
            BooleanProperty comparing) {
        AdvancedSection advanced = new AdvancedSection(session, pictures.localKernels());
        List<Node> forData =
                List.of(new DisplaySection(session, pictures.stretchProperty()), new InstrumentSection(session));
        scientific.subscribe(shown -> forData.forEach(section -> Controls.show(section, shown)));
        scroller.setContent(new VBox(
                forData.get(0),
                new AreaSection(session.settings(), pictures.painter()),
                new BlurSection(session, workspace, pictures, scientific, comparing),
                forData.get(1),
                new ResultSection(session, pictures.painter()),
                advanced));
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroller, Priority.ALWAYS);
        advanced.expandedProperty()
                .addListener((observable, old, expanded) -> Platform.runLater(() -> {
                    scroller.applyCss();
                    scroller.layout();
                    reveal(advanced);
                }));
        focusOwner.addListener((observable, old, node) -> {
            if (node != null && node.isFocusVisible() && scroller.getContent().isFocusWithin()) {
                reveal(node);
            }
        });

        Button deblur = Controls.button(
                Feather.ZAP, "Deblur", "Deblur the whole picture" + Controls.keys("Shortcut+Enter"), () -> {
                    pictures.putToolsDown();
                    session.deblur();
                });
        deblur.setId("deblur");
        deblur.getStyleClass().add(Styles.ACCENT);
        deblur.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(deblur, Priority.ALWAYS);
        Button stop = Controls.button(Feather.SQUARE, "Stop", "Stop, and keep the picture so far (Esc)", session::stop);
        stop.setId("stop");
        stop.disableProperty().bind(session.busyProperty().not());
        HBox actions = Controls.line(deblur, stop);
        actions.getStyleClass().add("actions");

        getChildren().addAll(scroller, actions);
        getStyleClass().add("side-panel");
    }

    /** Scrolls no further than it takes to show the node, or its top if it is too tall. */
    private void reveal(Node node) {
        Node content = scroller.getContent();
        double seen = scroller.getViewportBounds().getHeight();
        double hidden = content.getLayoutBounds().getHeight() - seen;
        if (hidden > 0) {
            Bounds box = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
            double top = Math.min(box.getMinY(), Math.max(scroller.getVvalue() * hidden, box.getMaxY() + 8 - seen));
            scroller.setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }
}

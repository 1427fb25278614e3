package acutance.ui.restore;

import acutance.blur.PsfKind;
import acutance.ui.controls.Controls;
import acutance.ui.controls.Segments;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The usual kinds of blur as a row of buttons, and the others in a menu. Empty stands for automatic. */
final class KindChooser extends HBox {
    private static final List<PsfKind> FOR_PHOTOGRAPHS = List.of(PsfKind.DISK, PsfKind.MOTION, PsfKind.SHAKE);
    private static final List<PsfKind> FOR_DATA = List.of(PsfKind.POINTS, PsfKind.WIDEFIELD, PsfKind.FILE);

    private final Consumer<Optional<PsfKind>> receiver;
    private Segments<Optional<PsfKind>> usual = new Segments<>(kind -> {});
    private Optional<PsfKind> shown = Optional.empty();

    KindChooser(ObservableValue<Boolean> scientific, Consumer<Optional<PsfKind>> receiver) {
        this.receiver = receiver;
        setAlignment(Pos.CENTER_LEFT);
        scientific.subscribe(this::build);
    }

    private void build(boolean scientific) {
        List<PsfKind> first = scientific ? FOR_DATA : FOR_PHOTOGRAPHS;
        // A second click on a kind seeks its size again, so the buttons report their own clicks.
        usual = new Segments<>(kind -> {});
        add(Optional.empty(), "Auto", "Find the blur from the picture");
        first.forEach(kind -> add(Optional.of(kind), name(kind), help(kind)));
        setHgrow(usual, Priority.ALWAYS);
        MenuButton more =
                Controls.explained(new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL)), "Other kinds of blur");
        more.setId("more-kinds");
        more.setAccessibleText("Other kinds of blur");
        more.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
        for (PsfKind kind : PsfKind.values()) {
            if (!first.contains(kind)
                    && kind != PsfKind.TRAIL
                    && kind != PsfKind.LENS
                    && (scientific || !kind.isForInstruments())) {
                MenuItem item = new MenuItem(kind.title() + (kind == PsfKind.FILE ? "…" : ""));
                item.setOnAction(event -> receiver.accept(Optional.of(kind)));
                more.getItems().add(item);
            }
        }
        getChildren().setAll(usual, more);
        show(shown);
    }

    private void add(Optional<PsfKind> kind, String name, String help) {
        Node button = usual.add(kind, name, help)
                .getChildren()
                .get(usual.getChildren().size() - 1);
        button.setId("kind-" + kind.map(PsfKind::spec).orElse("auto"));
        button.addEventHandler(ActionEvent.ACTION, event -> receiver.accept(kind));
    }

    private static String name(PsfKind kind) {
        return switch (kind) {
            case SHAKE -> "Shake";
            case POINTS -> "Stars";
            case WIDEFIELD -> "Widefield";
            case FILE -> "Measured";
            default -> kind.title();
        };
    }

    private static String help(PsfKind kind) {
        return switch (kind) {
            case DISK -> "It is out of focus. The size is found for you";
            case MOTION -> "It moved in a straight line. The length and the angle are found for you";
            case SHAKE -> "The camera shook. Its path is found for you";
            case POINTS -> "Measure the blur from the picture's stars or beads";
            case FILE -> "Read the PSF from a picture or a stack of a point, or from a table";
            default -> "Work the PSF out from the microscope's optics";
        };
    }

    void show(Optional<PsfKind> kind) {
        shown = kind;
        usual.show(kind);
    }
}

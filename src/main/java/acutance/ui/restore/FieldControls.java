package acutance.ui.restore;

import acutance.blur.BlurField;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.ui.blur.LocalKernels;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import acutance.ui.model.Session;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** Whether the blur may change over the frame, and a look at how it does. */
final class FieldControls extends VBox {
    FieldControls(Session session, LocalKernels overlay) {
        super(6);
        Choice<Field> choice = new Choice<>(
                List.of(Field.AUTO, Field.UNIFORM, Field.VARYING),
                field -> field.equals(Field.AUTO) ? "Automatic" : field.equals(Field.UNIFORM) ? "The same" : "Varies",
                field -> session.settings().change(settings -> settings.set(Option.FIELD, field)));
        choice.setId("field");
        CheckBox shown = Controls.explained(
                new CheckBox("Show it over the picture"), "Draw the blur at places all over the frame");
        shown.setId("show-field");
        getChildren()
                .addAll(
                        Controls.row(
                                "Over the frame",
                                choice,
                                "A hand also rolls the camera, and a lens is softer in its corners. Automatic follows that where it explains the picture better."),
                        shown);
        Runnable update = () -> {
            Field set = session.settings().get().get(Option.FIELD);
            Optional<BlurField> field = session.findings().field();
            choice.show(set.known().isPresent() ? Field.VARYING : set);
            Controls.show(shown, field.isPresent());
            overlay.show(shown.isSelected() ? field.orElse(null) : null);
        };
        shown.setOnAction(event -> update.run());
        session.onChange(update);
        update.run();
    }
}

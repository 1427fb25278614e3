package acutance.ui.restore;

import acutance.blur.Kernel;
import acutance.blur.Parameter;
import acutance.blur.PsfKind;
import acutance.io.PsfFiles;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.restore.Search;
import acutance.ui.controls.Controls;
import acutance.ui.controls.NumberField;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Workspace;
import acutance.ui.model.SettingsHistory;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** For a blur that has no formula: a shake's size, and turning and saving the kernel. */
final class KernelControls extends VBox {
    private final NumberField size;
    private final HBox sizeRow;
    private final CheckBox turned = Controls.explained(
            new CheckBox("Turn 180°"),
            "Other programs store a PSF either way round. Try this if the result has double edges.");
    private @Nullable Kernel kernel;

    KernelControls(SettingsHistory settings, Workspace workspace) {
        super(6);
        Parameter limit = PsfKind.SHAKE.parameters().get(0);
        size = NumberField.optionalWhole(
                3,
                (int) limit.most(),
                pixels -> settings.change(next -> next.search(pixels == null ? Search.SHAKE : Search.shake(pixels))));
        size.setId("shake-size");
        size.getStyleClass().add("choice");
        sizeRow = Controls.row(limit.title(), size, limit.help() + ". Leave it empty to have it found.");
        turned.setId("turn-psf");
        turned.setOnAction(event -> settings.change(next -> next.set(Option.TURN_PSF, turned.isSelected())));
        Button save = Controls.small(
                "save-psf", "Save blur…", "Save this blur, to use on other pictures as a measured PSF", () -> {
                    Kernel saved = Objects.requireNonNull(kernel);
                    workspace.save(
                            "Save the blur", FileKind.SAVED_PSF, "-psf.txt", file -> PsfFiles.write(file, saved, true));
                });
        getChildren().addAll(sizeRow, Controls.line(save, turned));
    }

    /** @param inUse the kernel as it is used, if it has no formula */
    void show(RestoreSettings settings, @Nullable Kernel inUse) {
        kernel = inUse;
        Search search = settings.get(Option.SEARCH);
        size.show(search.size().isPresent() ? Double.valueOf(search.size().getAsInt()) : null);
        turned.setSelected(settings.get(Option.TURN_PSF));
        Controls.show(sizeRow, search.isShake());
        Controls.show(turned.getParent(), inUse != null);
        Controls.show(this, search.isShake() || inUse != null);
    }
}

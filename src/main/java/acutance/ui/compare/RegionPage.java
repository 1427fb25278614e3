package acutance.ui.compare;

import acutance.ui.model.Document;
import acutance.ui.viewer.FrameSource;
import acutance.ui.viewer.PictureView;
import acutance.ui.viewer.RegionOutline;
import acutance.ui.viewer.RegionPicker;
import acutance.ui.viewer.Viewport;
import javafx.scene.layout.StackPane;

/** The whole input, laid over the mode for as long as the user is choosing a part of it. */
final class RegionPage extends StackPane {
    private final CompareModel model;
    private final PictureView view = new PictureView(new Viewport());
    private final RegionOutline outline = new RegionOutline(view, "Compared now");
    private final RegionPicker picker = new RegionPicker(view);

    RegionPage(CompareModel model) {
        this.model = model;
        view.setId("region-picture");
        getChildren().add(view);
        setVisible(false);
        picker.pickingProperty().addListener((observable, old, picking) -> {
            setVisible(picking);
            if (!picking) {
                view.setSource(null);
            }
        });
    }

    Viewport viewport() {
        return view.viewport();
    }

    void pick() {
        Document open = model.document();
        if (open != null) {

            view.setSource(RunGrid.visible(FrameSource.of(open.picture()), open));
            viewport().show(open.picture().bounds());
            outline.setRegion(model.region());
            picker.pick("Drag over the part to compare.", model::chooseRegion);
        }
    }

    void cancel() {
        picker.cancel();
    }
}

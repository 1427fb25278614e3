package acutance.ui.restore;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.Voxel;
import acutance.io.Stretch;
import acutance.job.StackVolumes;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.ui.controls.Controls;
import acutance.ui.model.Background;
import acutance.ui.model.Document;
import acutance.ui.model.Session;
import acutance.ui.viewer.Images;
import acutance.volume.Volume;
import acutance.volume.VolumeSolve;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;

/** A stack from the front and from the side, through one point, and its maximum projection: before, and after a solve in 3-D. */
final class SideViews extends GridPane {
    private static final int WIDTH = 190;
    private static final int HEIGHT = 160;

    /** For a stack that does not say how far apart its planes are, in pixels. */
    private static final double USUAL_STEP = 2;

    private final Session session;
    private final ObservableValue<Stretch> stretch;
    private final Background painter = new Background("side views", Platform::runLater);
    private final List<ImageView> views = new ArrayList<>();
    private final List<Label> titles =
            List.of(Controls.note(""), Controls.note(""), Controls.note("Maximum projection"));
    private final AtomicInteger requests = new AtomicInteger();
    private @Nullable Region point;

    SideViews(Session session, ObservableValue<Stretch> stretch) {
        super(6, 3);
        this.session = session;
        this.stretch = stretch;
        addRow(0, Controls.heading("Before"), Controls.heading("After, in 3-D"));
        for (Label title : titles) {
            add(title, 0, getRowCount(), 2, 1);
            views.addAll(List.of(new ImageView(), new ImageView()));
            addRow(getRowCount(), views.get(views.size() - 2), views.get(views.size() - 1));
        }
        setId("sides");
        setPadding(new Insets(8));
        setMinSize(2 * WIDTH + 22, 0);
        session.documentProperty().addListener((observable, old, now) -> update());
        session.runningProperty().addListener((observable, old, now) -> update());
        visibleProperty().addListener((observable, old, now) -> update());
        stretch.addListener((observable, old, now) -> update());
    }

    void cutThrough(Region pixel) {
        point = pixel;
        update();
    }

    private void update() {
        Document open = session.documentProperty().get();
        int request = requests.incrementAndGet();
        if (!isVisible() || open == null || !open.hasDepth()) {
            return;
        }
        Region bounds = open.picture().bounds();
        Region at = bounds.around(Objects.requireNonNullElse(point, bounds), 1, 1);
        titles.get(0).setText("XZ, at y " + at.y());
        titles.get(1).setText("YZ, at x " + at.x());
        RestoreSettings settings = session.settings().get();
        Voxel voxel = settings.get(Option.VOXEL).or(open.file().voxel());
        double step = voxel.xy() * voxel.z() > 0 ? voxel.z() / voxel.xy() : USUAL_STEP;
        Stretch levels = stretch.getValue();
        StackVolumes volumes = Objects.requireNonNull(open.stack()).volumes();
        for (int column = 0; column < 2; column++) {
            int first = column;
            painter.run(
                    () -> {
                        Workers.of(1)
                                .cancelledWhen(() -> request != requests.get())
                                .checkCancelled();
                        List<Volume> colours = first == 0
                                ? volumes.input(open.plane())
                                : volumes.solves(open.plane(), settings).stream()
                                        .map(VolumeSolve::result)
                                        .toList();
                        Stretch own = first == 0 ? levels : levels.dimmed(open.dimming(settings));
                        return Stream.<Function<Volume, Picture>>of(
                                        volume -> volume.atRow(at.y()),
                                        volume -> volume.atColumn(at.x()),
                                        Volume::projected)
                                .filter(cut -> !colours.isEmpty())
                                .map(cut -> Images.fromPicture(open.onScreen(
                                        joined(colours.stream().map(cut).toList()), own)))
                                .toList();
                    },
                    images -> IntStream.range(0, titles.size())
                            .forEach(row -> show(
                                    views.get(2 * row + first),
                                    images.isEmpty() ? null : images.get(row),
                                    row < 2 ? step : 1)),
                    // A plane that cannot be read is reported when it is shown or solved.
                    failure -> {});
        }
    }

    private static Picture joined(List<Picture> colours) {
        return colours.get(0)
                .withPlanes(colours.stream().map(colour -> colour.plane(0)).toArray(float[][]::new));
    }

    private static void show(ImageView view, @Nullable Image image, double step) {
        view.setImage(image);
        if (image != null) {
            double scale = Math.min(WIDTH / image.getWidth(), HEIGHT / (step * image.getHeight()));
            view.setFitWidth(scale * image.getWidth());
            view.setFitHeight(scale * step * image.getHeight());
        }
    }
}

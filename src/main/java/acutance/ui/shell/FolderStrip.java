package acutance.ui.shell;

import acutance.image.Picture;
import acutance.ui.controls.Controls;
import acutance.ui.model.Background;
import acutance.ui.model.Document;
import acutance.ui.viewer.Images;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The pictures of the open folder, as thumbnails. */
final class FolderStrip extends HBox {
    private static final int WIDTH = 72;
    private static final int HEIGHT = 48;

    private final Background reader = new Background("thumbnails", Platform::runLater);
    private final Map<Path, Image> thumbnails = new HashMap<>();

    /** The pictures that have a cell. One that has been scrolled past by the time of its turn is not read. */
    private final Map<Cell, Path> inView = new ConcurrentHashMap<>();

    private final Set<Path> asked = new HashSet<>();
    private final ListView<Path> list;

    FolderStrip(WindowContext context, Opening opening) {
        ObservableList<Path> pictures = context.browsed();
        list = new ListView<>(pictures);
        list.setId("folder");
        list.setAccessibleText("Pictures in the folder");
        list.setOrientation(Orientation.HORIZONTAL);
        list.setPrefHeight(HEIGHT + 24);
        list.setFixedCellSize(WIDTH + 10);
        list.setCellFactory(view -> new Cell(opening));
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                opening.open(List.copyOf(list.getSelectionModel().getSelectedItems()));
            }
        });
        setHgrow(list, Priority.ALWAYS);
        Button previous = Controls.iconButton(
                Feather.CHEVRON_LEFT, "Previous picture" + Controls.keys("Shortcut+Page Up"), () -> opening.step(-1));
        Button next = Controls.iconButton(
                Feather.CHEVRON_RIGHT, "Next picture" + Controls.keys("Shortcut+Page Down"), () -> opening.step(1));
        next.setId("next-picture");
        getChildren()
                .addAll(
                        previous,
                        list,
                        next,
                        Controls.small(
                                "deblur-all",
                                "Deblur all…",
                                "Deblur every picture in the folder",
                                () -> BatchDialog.show(context, List.copyOf(pictures))));
        getStyleClass().add("status-bar");
        Runnable update = () -> {
            Controls.show(this, !pictures.isEmpty());
            Document open = context.document().getValue();
            int index = open == null ? -1 : pictures.indexOf(open.path());
            if (index >= 0) {
                list.getSelectionModel().select(index);
                list.scrollTo(Math.max(0, index - 3));
            }
        };
        pictures.addListener((InvalidationListener) changed -> {
            thumbnails.clear();
            asked.clear();
            update.run();
        });
        context.document().subscribe(open -> update.run());
    }

    static Image thumbnail(Path file, int width, int height) throws IOException {
        Document open = Document.read(file);
        Picture picture = open.picture();
        int stride = Math.max(1, Math.min(picture.width() / width, picture.height() / height) / 3);
        return Images.thumbnail(
                open.onScreen(picture.sample(picture.bounds(), stride), open.usualStretch()), width, height);
    }

    private final class Cell extends ListCell<Path> {
        private final ImageView view = new ImageView();

        Cell(Opening opening) {
            view.setFitWidth(WIDTH);
            view.setFitHeight(HEIGHT);
            getStyleClass().add("thumbnail");
            setOnMouseClicked(event -> opening.open(Stream.ofNullable(getItem()).toList()));
        }

        @Override
        protected void updateItem(@Nullable Path file, boolean empty) {
            super.updateItem(file, empty);
            Image image = thumbnails.get(file);
            view.setImage(image);
            setGraphic(image == null ? null : view);
            setText(file == null || image != null ? null : String.valueOf(file.getFileName()));
            if (file == null) {
                inView.remove(this);
                return;
            }
            inView.put(this, file);
            Controls.explained(this, String.valueOf(file.getFileName()));
            if (asked.add(file)) {
                reader.run(
                        () -> inView.containsValue(file)
                                ? Optional.of(thumbnail(file, 2 * WIDTH, 2 * HEIGHT))
                                : Optional.<Image>empty(),
                        made -> {
                            made.ifPresentOrElse(drawn -> thumbnails.put(file, drawn), () -> asked.remove(file));
                            inView.forEach((cell, shown) -> {
                                if (shown.equals(file)) {
                                    cell.updateItem(file, false);
                                }
                            });
                        },
                        // Its name stands in, and opening it tells what is wrong.
                        failure -> {});
            }
        }
    }
}

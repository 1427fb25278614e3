package acutance.ui.shell;

import acutance.io.Sample;
import acutance.io.Samples;
import acutance.ui.controls.Controls;
import acutance.ui.model.Background;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.feather.Feather;

/** What the window shows before a picture is open: a drop target, the way to the studies, the samples and the recent files. */
final class WelcomePane extends ScrollPane {
    private static final int THUMBNAIL_WIDTH = 84;
    private static final int THUMBNAIL_HEIGHT = 64;

    private final WindowContext context;
    private final Opening opening;
    private final Button open;
    private final TilePane recent = new TilePane(8, 4);
    private final VBox recentSection = new VBox(8, Controls.heading("Recent"), recent);

    WelcomePane(WindowContext context, Opening opening, Image icon) {
        this.context = context;
        this.opening = opening;
        ImageView logo = new ImageView(icon);
        logo.setFitWidth(64);
        logo.setFitHeight(64);
        Label invitation = new Label("Drop a blurred picture here");
        invitation.getStyleClass().add(Styles.TITLE_3);
        open = Controls.button(
                Feather.FOLDER, "Open a picture…", "Choose a file, or several for a batch", opening::choose);
        open.setId("welcome-open");
        open.getStyleClass().add(Styles.ACCENT);
        VBox target = new VBox(
                12,
                logo,
                invitation,
                open,
                Controls.note("PNG, JPEG, TIFF, FITS, WebP, BMP or GIF. You can also paste one."));
        target.getStyleClass().add("drop-target");

        HBox.setHgrow(target, Priority.ALWAYS);

        VBox column = new VBox(22, new HBox(16, target, studyCard()), samples(), recentSection);
        column.getStyleClass().add("welcome");
        setContent(new StackPane(column));
        setFitToWidth(true);
        setFitToHeight(true);
    }

    /** Brings the recent files up to date. */
    void shown() {
        recent.getChildren().clear();
        for (Path file : context.preferences().recent()) {
            Hyperlink link = Controls.explained(new Hyperlink(String.valueOf(file.getFileName())), file.toString());
            link.setMnemonicParsing(false);
            link.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            link.setPrefWidth(210);
            link.setOnAction(event -> opening.open(List.of(file)));
            recent.getChildren().add(link);
        }
        Controls.show(recentSection, !recent.getChildren().isEmpty());
        open.requestFocus();
    }

    private Node studyCard() {
        Label title = new Label("Study the solver");
        title.getStyleClass().add(Styles.TITLE_3);
        Label about = Controls.note(
                "Watch adaptive projected SOR (APSOR) restore a blurred picture sweep by sweep, and compare values of the relaxation ω.");
        about.setTextAlignment(TextAlignment.CENTER);
        Button study = Controls.button(
                Feather.ACTIVITY,
                "Open the studies",
                "Three short lessons, already running on a sample (F6)",
                () -> context.modeProperty().set(context.study()));
        study.setId("welcome-study");
        Label omega = new Label("ω");
        omega.getStyleClass().add("study-sign");
        VBox card = new VBox(12, omega, title, study, about);
        card.getStyleClass().add("study-card");
        return card;
    }

    private Node samples() {
        Background thumbnails = new Background("thumbnails", Platform::runLater);
        FlowPane cards = new FlowPane(2, 2);
        for (Sample sample : Samples.all()) {
            ImageView picture = new ImageView();
            picture.setFitWidth(THUMBNAIL_WIDTH);
            picture.setFitHeight(THUMBNAIL_HEIGHT);
            Rectangle corners = new Rectangle(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
            corners.setArcWidth(10);
            corners.setArcHeight(10);
            picture.setClip(corners);
            Button card =
                    Controls.button(sample.title().replace(", ", "\n"), "Open this sample", () -> opening.open(sample));
            card.setId("sample-" + sample.name());
            card.setAccessibleText("Sample: " + sample.title());
            card.setGraphic(picture);
            card.setContentDisplay(ContentDisplay.TOP);
            card.getStyleClass().addAll("sample", Styles.FLAT);
            cards.getChildren().add(card);
            thumbnails.run(
                    () -> FolderStrip.thumbnail(sample.blurred(), 2 * THUMBNAIL_WIDTH, 2 * THUMBNAIL_HEIGHT),
                    picture::setImage,
                    failure -> card.setDisable(true));
        }
        cards.setAlignment(Pos.TOP_CENTER);
        VBox section = new VBox(8, Controls.heading("Or try a sample"), cards);
        Controls.show(section, !cards.getChildren().isEmpty());
        return section;
    }
}

package acutance.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.io.PictureFile;
import acutance.restore.RestoreSettings;
import acutance.ui.Scenes;
import acutance.ui.model.Batch.Item;
import acutance.ui.model.Batch.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final RestoreSettings BRIEF = RestoreSettings.DEFAULT.toBuilder()
            .psf(new Psf.Gaussian(2))
            .sweeps(2)
            .build();

    private final WindowThread window = new WindowThread();
    private final Batch batch = new Batch(new Background("test", window));

    @TempDir
    Path inputs;

    @TempDir
    Path outputs;

    private Path photo;

    @BeforeEach
    void writePhoto() throws IOException {
        photo = Scenes.write(Scenes.blurred(40, 30), inputs.resolve("photo.png"));
    }

    @Test
    void aBadFileDoesNotStopTheRestAndNamesakesGetAnOutputEach() throws Exception {
        Path broken = Files.writeString(inputs.resolve("broken.png"), "not a picture");
        Path namesake = Scenes.write(Scenes.blurred(24, 24), inputs.resolve("photo.jpg"));
        batch.add(List.of(photo, broken, namesake, photo));

        run(BRIEF, false);

        assertThat(batch.items()).extracting(Item::state).containsExactly(State.DONE, State.FAILED, State.DONE);
        assertThat(PictureFile.read(outputs.resolve("photo.png")).picture().width())
                .isEqualTo(40);
        assertThat(PictureFile.read(outputs.resolve("photo-2.png")).picture().width())
                .isEqualTo(24);
        assertThat(batch.progressProperty().get()).isEqualTo(1);
    }

    @Test
    void anEarlierFileIsReplacedOnlyWhenThatIsAskedFor() throws Exception {
        Path earlier = Files.writeString(outputs.resolve("photo.png"), "earlier");
        batch.add(List.of(photo));

        run(BRIEF, false);
        assertThat(batch.items()).extracting(Item::state).containsExactly(State.SKIPPED);
        assertThat(earlier).hasContent("earlier");

        run(BRIEF, true);
        assertThat(PictureFile.read(earlier).picture().width()).isEqualTo(40);
    }

    @Test
    void aPictureWithNoBlurFoundIsNotCountedAsDone() throws Exception {
        batch.add(List.of(photo));
        run(RestoreSettings.DEFAULT, false);
        assertThat(batch.items()).extracting(Item::state).containsExactly(State.UNCHANGED);
    }

    @Test
    void cancellingWritesNothingOfTheFileInHand() throws Exception {
        batch.add(List.of(photo));
        batch.start(BRIEF.toBuilder().sweeps(Integer.MAX_VALUE).tolerance(0.0).build(), outputs, false);
        window.runUntil(() -> batch.items().get(0).state() == State.WORKING);

        batch.cancel();
        window.runUntil(() -> !batch.runningProperty().get());

        assertThat(batch.items()).extracting(Item::state).containsExactly(State.WAITING);
        assertThat(outputs).isEmptyDirectory();
    }

    private void run(RestoreSettings settings, boolean replace) throws InterruptedException {
        batch.start(settings, outputs, replace);
        window.runUntil(() -> !batch.runningProperty().get());
    }
}

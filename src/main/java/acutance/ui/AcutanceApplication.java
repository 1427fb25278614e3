package acutance.ui;

import acutance.ui.model.Preferences;
import acutance.ui.shell.MainWindow;
import acutance.ui.shell.SystemFilePicker;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** JavaFX's way in, public only because JavaFX needs it so. Use {@link Window#open}. */
public final class AcutanceApplication extends Application {
    private @Nullable MainWindow window;

    @Override
    public void start(Stage stage) {
        Preferences preferences = new Preferences(Preferences.usualFile(
                System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "")), System.getenv()));
        MainWindow main = new MainWindow(stage, preferences, new SystemFilePicker(stage));
        window = main;
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, failure) -> main.notices().error(failure));
        stage.show();
        getParameters().getRaw().stream().findFirst().map(Path::of).ifPresentOrElse(main::open, main::warmUp);
    }

    @Override
    public void stop() {
        if (window != null) {
            window.finishWork();
        }
    }
}

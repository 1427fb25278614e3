package acutance.ui.viewer;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one source drawn. Frames are made off the window's thread, one at a time: a quick one from about a sample a
 * view pixel, then, once all is still, a fine one. Meanwhile the last frame is moved and stretched into place.
 */
final class Layer extends ImageView {
    private static final Executor PAINTER = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "acutance-painter");
        thread.setDaemon(true);
        return thread;
    });
    private static final Duration STILLNESS = Duration.millis(120);

    /** Live frames rest this many times as long as they took, so that drawing costs a solve little. */
    private static final int REST_FACTOR = 12;

    private static final long LONGEST_REST_NANOS = 700_000_000;

    /** Shared by all layers, since they all take from the same cores. */
    private static long restUntil = System.nanoTime();

    private final PauseTransition rest = new PauseTransition();
    private final PauseTransition stillness = new PauseTransition(STILLNESS);
    private @Nullable FrameSource source;
    private @Nullable Frame shown;
    private Placement placement = new Placement(1, 0, 0);
    private int viewWidth;
    private int viewHeight;
    private double density = 1;

    private boolean busy;
    private boolean resting;
    private AtomicBoolean outdated = new AtomicBoolean();

    Layer() {
        setManaged(false);
        rest.setOnFinished(event -> {
            resting = false;
            redraw();
        });
        stillness.setOnFinished(event -> draw(true));
    }

    @Nullable
    FrameSource source() {
        return source;
    }

    void setSource(@Nullable FrameSource next) {
        source = next;
        if (next == null) {
            show(null);
        }
        redraw();
    }

    /** The view's size is in device pixels, and {@code screenDensity} is how many of them make a JavaFX unit. */
    void place(Placement at, int width, int height, double screenDensity) {
        if (at.equals(placement) && width == viewWidth && height == viewHeight && screenDensity == density) {
            return;
        }
        placement = at;
        viewWidth = width;
        viewHeight = height;
        density = screenDensity;
        position();
        redraw();
    }

    /** The source's pixels have changed. */
    void refresh() {
        long wait = restUntil - System.nanoTime();
        if (wait <= 0 || source == null || !source.changing().getAsBoolean()) {
            redraw();
        } else if (!resting) {
            resting = true;
            rest.setDuration(Duration.millis(wait / 1e6));
            rest.playFromStart();
        }
    }

    private void redraw() {
        stillness.stop();
        outdated.set(true);
        draw(false);
    }

    private void draw(boolean fine) {
        FrameSource from = source;
        if (busy || from == null || viewWidth == 0 || viewHeight == 0) {
            return;
        }
        busy = true;
        AtomicBoolean superseded = new AtomicBoolean();
        outdated = superseded;
        int quickStride = Math.max(1, (int) (1 / placement.scale() + 0.25));
        int fineStride = Math.max(1, (int) (1 / placement.scale() / 4));
        boolean live = from.changing().getAsBoolean();
        Frame frame = new Frame(from, placement, viewWidth, viewHeight, fine ? fineStride : quickStride);

        long started = System.nanoTime();
        var unused = CompletableFuture.supplyAsync(() -> frame.draw(() -> fine && superseded.get()), PAINTER)
                .whenComplete((complete, failure) -> {
                    long nanos = System.nanoTime() - started;
                    Platform.runLater(() -> {
                        busy = false;
                        if (failure != null) {
                            throw new IllegalStateException("the picture could not be drawn", failure.getCause());
                        }
                        if (live) {
                            restAfter(nanos);
                        }
                        finish(complete ? frame : null, !fine && !live && fineStride < quickStride);
                    });
                });
    }

    private static void restAfter(long nanos) {
        long now = System.nanoTime();
        restUntil = now + Math.min(LONGEST_REST_NANOS, Math.max(0, restUntil - now) + REST_FACTOR * nanos);
    }

    private void finish(@Nullable Frame frame, boolean canBeFiner) {
        if (frame != null && source != null) {
            show(frame);
        }
        if (outdated.get()) {
            draw(false);
        } else if (canBeFiner) {
            stillness.playFromStart();
        }
    }

    private void show(@Nullable Frame frame) {
        shown = frame;
        if (frame == null || frame.argb().length == 0) {
            setImage(null);
            return;
        }
        int width = frame.width();
        int height = frame.height();
        WritableImage image = getImage() instanceof WritableImage last
                        && (int) last.getWidth() == width
                        && (int) last.getHeight() == height
                ? last
                : new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), frame.argb(), 0, width);
        setImage(image);
        position();
    }

    private void position() {
        if (shown != null) {
            Placement then = shown.placement();
            double stretch = placement.scale() / then.scale();
            setX((placement.left() + (shown.left() - then.left()) * stretch) / density);
            setY((placement.top() + (shown.top() - then.top()) * stretch) / density);
            setFitWidth(shown.width() * stretch / density);
            setFitHeight(shown.height() * stretch / density);
        }
    }
}

package flexgrid.desktop.widget;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/**
 * Spreads the building of controls over frames, so that styling them never holds the UI thread for long. All callers
 * share one queue, and whatever else waits for the thread gets its turn between two steps: frames come first in the
 * toolkit's queue, so a step in every frame would keep it out.
 */
public final class Frames {
    private static final Deque<Runnable> STEPS = new ArrayDeque<>();
    private static boolean running;

    private Frames() {}

    /** Takes each step in a frame of its own, after those that are waiting. */
    public static void oneByOne(List<Runnable> steps) {
        STEPS.addAll(steps);
        if (!running) {
            next();
        }
    }

    private static void next() {
        running = !STEPS.isEmpty();
        if (running) {
            new AnimationTimer() {
                @Override
                public void handle(long now) {
                    stop();
                    // The first turn comes after this frame, and the second after all that piled up during it.
                    Platform.runLater(() -> Platform.runLater(Frames::next));
                    STEPS.remove().run();
                }
            }.start();
        }
    }
}

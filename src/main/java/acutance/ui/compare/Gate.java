package acutance.ui.compare;

import java.util.concurrent.CancellationException;

/** Holds a comparison between sweeps. The window's thread works it, and the solver's waits at it. */
final class Gate {
    private boolean paused;
    private int allowed;

    synchronized boolean isPaused() {
        return paused;
    }

    synchronized void setPaused(boolean value) {
        paused = value;
        allowed = 0;
        notifyAll();
    }

    /** Pauses after one more sweep. */
    synchronized void step() {
        paused = true;
        allowed++;
        notifyAll();
    }

    synchronized boolean isShut() {
        return paused && allowed == 0;
    }

    /** Returns when the next sweep may be made. */
    synchronized void pass() {
        try {
            while (isShut()) {
                wait();
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        allowed = Math.max(0, allowed - 1);
    }
}

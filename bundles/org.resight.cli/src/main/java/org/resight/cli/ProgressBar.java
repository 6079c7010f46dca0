package org.resight.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.resight.api.Progress;

/** A line that shows the stage, how far it has come and the time left. It is drawn only on a terminal. */
final class ProgressBar implements Progress {
    private static final int WIDTH = 24;
    private static final int LONGEST_STAGE = 30;
    private static final long NANOS_BETWEEN_DRAWINGS = 100_000_000;

    private final PrintWriter err;
    private final boolean visible;
    private volatile boolean cancelled;
    private String stage = "";
    private long steps = 1;
    private long done;
    private long began;
    private long drawn;
    private int shown;

    ProgressBar(PrintWriter err, boolean visible) {
        this.err = err;
        this.visible = visible;
    }

    @Override
    public synchronized void begin(String name, long count) {
        stage = name.substring(0, Math.min(name.length(), LONGEST_STAGE));
        steps = Math.max(1, count);
        done = 0;
        began = System.nanoTime();
        draw(began);
    }

    @Override
    public void advance(long more) {
        if (visible) {
            synchronized (this) {
                done = Math.min(steps, done + more);
                long now = System.nanoTime();
                if (now - drawn >= NANOS_BETWEEN_DRAWINGS) {
                    draw(now);
                }
            }
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
    }

    synchronized void clear() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }

    private void draw(long now) {
        if (!visible) {
            return;
        }
        int filled = (int) (WIDTH * done / steps);
        String line = stage + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + 100 * done / steps + "%"
                + (done == 0 ? "" : ", " + left((now - began) / 1e9 * (steps - done) / done) + " left");
        err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        err.flush();
        shown = line.length();
        drawn = now;
    }

    private static String left(double seconds) {
        if (seconds < 90) {
            return (long) Math.ceil(seconds) + " s";
        }
        return seconds < 5400
                ? Math.round(seconds / 60) + " min"
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }
}

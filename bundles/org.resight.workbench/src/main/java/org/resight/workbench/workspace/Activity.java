package org.resight.workbench.workspace;

import java.util.Locale;
import org.resight.api.Progress;

/** One piece of background work, as the user follows it. Any thread may call any method. */
public final class Activity implements Progress {
    /** How it stands. */
    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    private final String title;
    private final long started = System.nanoTime();
    private volatile boolean cancelled;
    private volatile State state = State.RUNNING;
    private volatile String run = "";
    private String words = "Starting";
    private long steps;
    private long done;
    private long stageBegan;

    Activity(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public State state() {
        return state;
    }

    /** The id of the run or audit that it made; empty if it made none. */
    public String run() {
        return run;
    }

    @Override
    public synchronized void begin(String stage, long count) {
        words = stage;
        steps = count;
        done = 0;
        stageBegan = System.nanoTime();
    }

    @Override
    public synchronized void advance(long more) {
        done = Math.min(steps, done + more);
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    public void cancel() {
        cancelled = true;
    }

    public synchronized int percent() {
        return steps <= 0 ? 0 : (int) (100 * done / steps);
    }

    /** The stage with the time that it has left, or how the work ended. */
    public synchronized String text() {
        if (state != State.RUNNING) {
            return words;
        }
        if (cancelled) {
            return "Stopping…";
        }
        return done == 0
                ? words + "…"
                : words + ": " + duration(secondsSince(stageBegan) * (steps - done) / done) + " left";
    }

    double seconds() {
        return secondsSince(started);
    }

    synchronized void finish(String madeRun) {
        run = madeRun;
        end(State.DONE, "Done in " + duration(seconds()) + ".");
    }

    synchronized void end(State ending, String outcome) {
        words = outcome;
        state = ending;
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private static String duration(double seconds) {
        if (seconds < 90) {
            return (long) Math.ceil(seconds) + " s";
        }
        return seconds < 5400
                ? Math.round(seconds / 60) + " min"
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }
}

package org.resight.workflow.record;

/** Takes Jackson through its slow study of a run's records. The launcher runs it on another core while the plugins start. */
public final class Rehearsal implements Runnable {
    @Override
    public void run() {
        Json.studyRecords();
    }
}

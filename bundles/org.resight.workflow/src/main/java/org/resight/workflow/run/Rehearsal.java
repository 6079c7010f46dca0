package org.resight.workflow.run;

import org.resight.workflow.assessment.Yaml;
import org.resight.workflow.record.Json;

/** Takes YAML and JSON through their slow first use. The launcher runs it on another core while the plugins start. */
public final class Rehearsal implements Runnable {
    @Override
    public void run() {
        Yaml.parse("a: {b: [c]}");
        Json.studyRecords();
    }
}

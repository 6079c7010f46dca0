package org.resight.cli;

import java.util.List;
import org.resight.api.record.Stores;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.record.Json;

/** What every command is given. */
record Invocation(Plugins plugins, Stores stores, Terminal terminal) {
    /** For a command that will record: readies its JSON and the hashes of the code on another core. */
    void headStart() {
        Thread thread = new Thread(
                () -> {
                    Json.studyRecords();
                    plugins.jarsBehind(List.of());
                },
                "resight-head-start");
        thread.setDaemon(true);
        thread.start();
    }
}

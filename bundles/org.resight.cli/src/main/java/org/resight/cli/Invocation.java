package org.resight.cli;

import java.util.List;
import org.resight.api.record.Stores;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.Plugins;

/** What every command is given. */
record Invocation(Plugins plugins, Stores stores, Terminal terminal) {
    /** For a command that will fit and record: another core loads the models and hashes the code while the data are read. */
    void headStart() {
        Thread thread = new Thread(
                () -> {
                    plugins.all(Kind.MODEL);
                    plugins.all(Kind.SAMPLER);
                    plugins.jarsBehind(List.of());
                },
                "resight-loading");
        thread.setDaemon(true);
        thread.start();
    }
}

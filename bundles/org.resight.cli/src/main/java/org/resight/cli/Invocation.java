package org.resight.cli;

import org.resight.api.record.Stores;
import org.resight.workflow.plugin.Plugins;

/** What every command is given. */
record Invocation(Plugins plugins, Stores stores, Terminal terminal) {}

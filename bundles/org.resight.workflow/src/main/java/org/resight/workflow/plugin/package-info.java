/** Finding plugins, and calling them so that a fault bears the plugin's name. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.resight.workflow.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;

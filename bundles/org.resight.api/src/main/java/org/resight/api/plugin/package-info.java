/** How a plugin describes itself and its options. Checks, help and forms all come from that. */
@Export
@Version("1.0.0")
@NullMarked
package org.resight.api.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

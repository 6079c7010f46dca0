package org.resight.api.record;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that opens stores. */
@ProviderType
public interface Stores {
    /** The store in a folder, which need not exist yet. Nothing is read or written until the store is used. */
    Store at(Path folder);
}

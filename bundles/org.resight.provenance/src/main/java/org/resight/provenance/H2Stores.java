package org.resight.provenance;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.resight.api.record.Store;
import org.resight.api.record.Stores;

/** Opens stores whose log is in H2. */
@Component(service = Stores.class)
public final class H2Stores implements Stores {
    @Override
    public Store at(Path folder) {
        return new H2Store(folder.toAbsolutePath().normalize(), StoreFormat.CURRENT);
    }
}

package org.meniscus.records.internal;

import java.time.Clock;
import org.meniscus.files.LabFolder;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.Archives;
import org.meniscus.records.LabArchive;
import org.meniscus.store.Store;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Puts archives on whichever store is installed. */
@Component
public final class StoredArchives implements Archives {
    private final Store store;

    @Activate
    public StoredArchives(@Reference Store store) {
        this.store = store;
    }

    @Override
    public LabArchive open(LabFolder lab, Plugins plugins) {
        return new LabArchive(store.ledger(lab.folder()), plugins, lab, Clock.systemDefaultZone());
    }
}

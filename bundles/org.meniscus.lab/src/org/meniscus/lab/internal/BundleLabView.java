package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.InputException;
import org.meniscus.api.lab.LabView;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.table.DataFile;
import org.meniscus.job.Job;
import org.meniscus.lab.LabService;
import org.meniscus.records.Query;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/** What a third party's bundle sees of the lab. */
public record BundleLabView(LabService lab) implements LabView {
    /** Gives each bundle a view that acts in that bundle's name. */
    record Factory(LabService lab) implements ServiceFactory<LabView> {
        @Override
        public LabView getService(@Nullable Bundle bundle, @Nullable ServiceRegistration<LabView> registration) {
            return new BundleLabView(lab.as(bundle == null ? "" : String.valueOf(bundle.getSymbolicName())));
        }

        @Override
        public void ungetService(
                @Nullable Bundle bundle, @Nullable ServiceRegistration<LabView> registration, LabView view) {
            // A view holds nothing of its own.
        }
    }

    @Override
    public List<String> findRecords(String words, int limit) {
        List<String> ids = new ArrayList<>();
        Optional<Query> next = Optional.of(Query.of(words, limit));
        while (next.isPresent() && ids.size() < limit) {
            Query.Page page = lab.records().search(next.get());
            page.records().stream().filter(each -> !each.isRun()).forEach(each -> ids.add(each.id()));
            next = page.next();
        }
        return List.copyOf(ids.subList(0, Math.min(limit, ids.size())));
    }

    @Override
    public Calculation record(String id) {
        return lab.records().open(id);
    }

    @Override
    public Calculation record(String id, int revision) {
        return lab.records().open(id, OptionalInt.of(revision));
    }

    @Override
    public Calculation calculate(DataFile job, List<DataFile> tables) {
        return lab.calculations()
                .calculate(Job.parse(
                        job,
                        name -> tables.stream()
                                .filter(table -> table.name().equals(name))
                                .findFirst()
                                .orElseThrow(() -> new InputException(MESSAGES.get("table-not-given", name)))));
    }
}

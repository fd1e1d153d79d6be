package org.meniscus.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.Table;

/** What all the calls to a job's calculator have given so far. */
final class CollectedOutputs {
    final List<Result> results = new ArrayList<>();
    final List<Statement> findings = new ArrayList<>();
    final List<Table> tables = new ArrayList<>();
    final List<Plot> plots = new ArrayList<>();
    final Map<String, PointPlot> pointPlots = new LinkedHashMap<>();
    final List<Check> checks = new ArrayList<>();
    final Warnings warnings = new Warnings();

    List<Plot> allPlots() {
        return Stream.concat(pointPlots.values().stream().flatMap(points -> points.plot().stream()), plots.stream())
                .toList();
    }
}

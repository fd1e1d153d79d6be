package org.meniscus.report.dcc.internal;

import static org.meniscus.report.dcc.internal.DccReportMessages.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.api.report.StatementRule;
import org.meniscus.layout.document.Particulars;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** Writes the results, with the digits of the printed certificate, and how they were obtained. */
final class MeasurementResults {
    private final Xml xml;
    private final Calculation calculation;

    MeasurementResults(Xml xml, Calculation calculation) {
        this.xml = xml;
        this.calculation = calculation;
    }

    void write() {
        if (calculation.results().stream().allMatch(Result::isIntermediate)) {
            throw new InputException(MESSAGES.get("no-result"));
        }
        xml.open("dcc:measurementResults").open("dcc:measurementResult").name(calculation.title());
        methods();
        equipment();
        conditions();
        xml.open("dcc:results");
        for (List<Result> measurand : measurands(false)) {
            xml.open("dcc:result");
            data(measurand);
        }
        xml.close();
        metaData();
        xml.close().close();
    }

    private void methods() {
        xml.open("dcc:usedMethods").open("dcc:usedMethod").name(calculation.title());
        xml.optional("dcc:description", calculation.method());
        calculation.sources().stream()
                .filter(source -> !source.isBlank())
                .forEach(source -> xml.element("dcc:reference", source));
        xml.close().open("dcc:usedMethod", "refType", "basic_uncertainty").name("Expanded uncertainty");
        xml.element("dcc:norm", "JCGM 100:2008").close().close();
    }

    private void equipment() {
        Particulars particulars = new Particulars(calculation);
        List<Statement> all = new ArrayList<>(particulars.traceability());
        all.addAll(particulars.instruments());
        if (!all.isEmpty()) {
            xml.open("dcc:measuringEquipments");
            all.forEach(used -> xml.open("dcc:measuringEquipment")
                    .name(used.label())
                    .text("dcc:description", used.text())
                    .close());
            xml.close();
        }
    }

    private void conditions() {
        if (!calculation.conditions().isEmpty()) {
            xml.open("dcc:influenceConditions");
            for (Statement condition : calculation.conditions()) {
                xml.open("dcc:influenceCondition").name(condition.label());
                xml.open("dcc:data").text("dcc:text", condition.text()).close().close();
            }
            xml.close();
        }
    }

    private void metaData() {
        List<List<Result>> intermediate = measurands(true);
        if (calculation.checks().isEmpty() && calculation.findings().isEmpty() && intermediate.isEmpty()) {
            return;
        }
        xml.open("dcc:measurementMetaData");
        for (Check check : calculation.checks()) {
            xml.open("dcc:metaData", "refType", "basic_conformity").name(check.name());
            xml.optional("dcc:declaration", check.message());
            verdict(check.passed()).close();
        }
        for (Statement finding : calculation.findings()) {
            xml.open("dcc:metaData")
                    .name(finding.label())
                    .optional("dcc:declaration", finding.text())
                    .close();
        }
        for (List<Result> measurand : intermediate) {
            xml.open("dcc:metaData");
            data(measurand);
        }
        xml.close();
    }

    /** The results, with the rows of each together. */
    private List<List<Result>> measurands(boolean intermediate) {
        Map<String, List<Result>> byLabel = new LinkedHashMap<>();
        calculation.results().stream()
                .filter(result -> result.isIntermediate() == intermediate)
                .forEach(result -> byLabel.computeIfAbsent(result.label(), label -> new ArrayList<>())
                        .add(result));
        return List.copyOf(byLabel.values());
    }

    /** Fills and closes the open element. */
    private void data(List<Result> measurand) {
        xml.name(measurand.get(0).label()).open("dcc:data");
        measurand.forEach(this::quantity);
        xml.close().close();
    }

    private void quantity(Result result) {
        Unit unit = DsiUnits.write(result.unit()).isPresent()
                ? result.unit()
                : result.unit().coherent();
        Rounded rounded = Rounded.of(result.value(), result.expandedUncertainty(), unit);
        xml.open("dcc:quantity", "refType", "basic_measuredValue").name(result.heading());
        xml.open("si:real").element("si:label", result.rounded().toString());
        value(rounded, unit);
        if (result.expandedUncertainty() > 0) {
            uncertainty(result, rounded, unit);
        }
        xml.close();
        DccMeasurands.writeConditions(xml, result.measurand());
        if (result.conformity().isPresent() || !result.measurand().kind().isEmpty()) {
            xml.open("dcc:measurementMetaData");
            result.conformity().ifPresent(conformity -> conformity(conformity, unit));
            DccMeasurands.writeKind(xml, result.measurand());
            xml.close();
        }
        xml.close();
    }

    private void uncertainty(Result result, Rounded rounded, Unit unit) {
        xml.open("si:measurementUncertaintyUnivariate");
        if (result.coverageFactor() >= 1) {
            xml.open("si:expandedMU").element("si:valueExpandedMU", decimal(rounded.uncertainty()));
            xml.element("si:coverageFactor", String.format(Locale.ROOT, "%.2f", result.coverageFactor()));
        } else {
            // The schema knows no coverage factor below one.
            double u = result.expandedUncertainty() / result.coverageFactor();
            BigDecimal value = new BigDecimal(decimal(rounded.value()));
            BigDecimal expanded = new BigDecimal(decimal(rounded.uncertainty()));
            xml.open("si:coverageIntervalMU");
            xml.element("si:valueStandardMU", decimal(Rounded.digits(u, 2, unit.difference())));
            xml.element("si:intervalMin", value.subtract(expanded).toString());
            xml.element("si:intervalMax", value.add(expanded).toString());
        }
        BigDecimal probability = BigDecimal.valueOf(result.coverage().probability());
        xml.element(
                "si:coverageProbability",
                probability
                        .setScale(6, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString());
        xml.element("si:distribution", distribution(result));
        xml.close().close();
    }

    private static String distribution(Result result) {
        StatementRule rule = result.statementRule();
        if (rule.basis() == StatementRule.Basis.MONTE_CARLO) {
            return "Monte Carlo";
        }
        double effective = result.budget().degreesOfFreedom();
        String dof = Rounded.degreesOfFreedom(rule.truncatesDegrees() ? Math.floor(effective * (1 + 1e-9)) : effective);
        return dof.equals("∞") ? "normal" : "t, " + dof + " degrees of freedom";
    }

    private void conformity(Conformity conformity, Unit unit) {
        xml.open("dcc:metaData", "refType", "basic_conformity");
        xml.element("dcc:convention", conformity.guardBand() == 0 ? "simple acceptance" : "guarded acceptance");
        verdict(conformity.accepted()).open("dcc:data");
        double guard = conformity.guardBand();
        limit("Lower tolerance limit", conformity.lower(), unit);
        limit("Upper tolerance limit", conformity.upper(), unit);
        limit("Lower acceptance limit", conformity.lower() + guard, unit, "refType", "basic_acceptanceLimitLower");
        limit("Upper acceptance limit", conformity.upper() - guard, unit, "refType", "basic_acceptanceLimitUpper");
        xml.close().close();
    }

    private void limit(String name, double limit, Unit unit, String... attributes) {
        if (Double.isFinite(limit)) {
            xml.open("dcc:quantity", attributes).name(name).open("si:real");
            value(Rounded.of(limit, 0, unit), unit);
            xml.close().close();
        }
    }

    private void value(Rounded rounded, Unit unit) {
        xml.element("si:value", decimal(rounded.value()));
        xml.element("si:unit", DsiUnits.write(unit).orElseThrow());
    }

    private Xml verdict(boolean passed) {
        return xml.element("dcc:conformity", passed ? "pass" : "fail");
    }

    private static String decimal(String printed) {
        return DsiUnits.plainDigits(printed.replace(" × 10", "E"));
    }
}

package org.meniscus.testkit.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.LabSettings;
import org.meniscus.engine.StepSlopes;

/** Invented surroundings of a saved calculation, for the tests of report formats. */
public final class SampleRecord {
    private static final String LOGO = """
            iVBORw0KGgoAAAANSUhEUgAAAGAAAABgCAMAAADVRocKAAAAD1BMVEX+/v6tvs1si6dAaIwfTnmpeppoAAAB4ElEQVRo3u1Z267E
            IAhU9P+/+WzTbbcV5CLQ5CSdp03aZWBELFjKixfPodYKrX/QGnx+BxuHjgFRJLVP0fwcpO83Dp/51mU4wtCYd1BI4jiFqgbzG6xB
            WNz/Zq3Jvtn8hjx5rAyq5HQsxKr/WgaPfQ2Dz76CwWlf3HJe+13IJfv+wuB2nHcBdjDLEGKfESlCIE6kGIEYkZYrBEJLDmASwhGA
            tBU1+4gK4QwghIAIAdjwlDi9JBJJSgEbQWce2Q7XiQzYzUsKOAiYTJW3iUkh5Ob10bpGMHfzVoYCFEJuKna6jHutYQgWV2GoNdyz
            NZG4ejR+a62I1FiCsRzaGVCxvxHgs8zKgA8T4B8bGSQD5GGmzyX6rLq+Qb6gDmJy1soEuqox/RbREPQmUcD8U0ER5M4xXwu2VZEX
            +fcqGUdtwr9UOl7FOmYs59yFBxgJzOBLRTRB1Hf1owTlWYL4VR4yO36Vx+2ZrFBk9zEhiNYIF7DkAKLziDirYjWiinvkMpOHbXqX
            md4n53f66bOK/GlL/rwofeKVP7MLYBDs589N0ye/+bNrD4O2ZVllMLTXS/b15kv+HU7+LVRhmyO3+98gkm8C1RSuK9nk29idI0Mb
            TRxhN+IHydZb7pf6EG37xf/GH+7xRoKh6A3OAAAAAElFTkSuQmCC
            """;

    private SampleRecord() {}

    public static FinishedCalculation of(FinishedCalculation calculation, boolean approved) {
        LabProfile lab = LabProfile.of(
                        "Sample Laboratory", "1 Sample Street\nSample Town", "Sample accreditation no. 000")
                .withCountry("AQ")
                .withLogo(Base64.getMimeDecoder().decode(LOGO));
        InstrumentUsed balance = new InstrumentUsed(
                "balance", "mt-sics", "serial:/dev/ttyUSB0", "Sample balance", "B0001", Map.of("baud", "9600"), false);
        Map<String, String> checksums = calculation.software().stream()
                .collect(Collectors.toMap(Statement::label, bundle -> "0123456789abcdef".repeat(4)));
        return calculation.with(new FinishedCalculation.Origin(
                calculation.origin().job(),
                calculation.origin().files(),
                new LabSettings(lab, List.of()),
                references(),
                List.of(balance),
                () -> checksums,
                Optional.of(identity(approved)),
                List.of(),
                StepSlopes.NONE));
    }

    private static RecordIdentity identity(boolean approved) {
        RecordIdentity.Approval approval =
                new RecordIdentity.Approval("Head of laboratory", Instant.parse("2026-03-04T08:00:00Z"));
        return new RecordIdentity(
                "2026-0042",
                2,
                "Operator",
                Instant.parse("2026-03-02T09:30:00Z"),
                Instant.parse("2026-03-03T14:15:00Z"),
                approved ? Optional.of(approval) : Optional.empty(),
                Optional.of(new RecordIdentity.Replacement(1, "The customer's name was misspelt.")),
                OptionalInt.empty(),
                ZoneOffset.UTC);
    }

    private static List<Reference> references() {
        return List.of(
                new Reference(
                        Reference.Kind.RECORD,
                        "2026-0007",
                        1,
                        "Working standard, 100 g",
                        "2026-0007",
                        "Sample Laboratory",
                        LocalDate.of(2026, 1, 20),
                        Optional.empty(),
                        List.of("reference-mass")),
                new Reference(
                        Reference.Kind.STANDARD,
                        "E1-100g",
                        1,
                        "100 g weight, class E1",
                        "M-0001",
                        "Sample Institute",
                        LocalDate.of(2025, 6, 2),
                        Optional.of(LocalDate.of(2027, 6, 2)),
                        List.of()));
    }
}

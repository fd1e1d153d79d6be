package org.meniscus.workbench.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Places;
import org.meniscus.job.Job;
import org.meniscus.uncertainty.message.Message;

class DraftTest {
    private static final Parameter MASS = Parameter.quantity("test-mass", "Mass", "g");
    private static final Declaration DECLARATION = Declaration.builder("Trial", "Trials", "None.")
            .inputs(MASS, Parameter.quantity("step", "Step", "g").exact(), Parameter.lines("equations", "Equations"))
            .tables(TableDeclaration.of("readings", "Readings"))
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 g",
                "1.234(20) g",
                "{value: 1 g, u: 2 mg}",
                "{value: 1 g, U: 2 mg, k: 2.1}",
                "{value: 1 g, half-width: 2 mg}",
                "{u: 2 mg}",
                "{value: 1 g, U: 2 mg}",
                "{value: 1 g, u: 2 mg, k: 2}",
                "{value: 1 g, u: 2 mg, dof: 9}",
                "{value: 1.2(1) g, u: 2 mg}",
                "{value: 1 g, u: \"\"}",
                "{value: [1, 2], u: 2 mg}",
                "{readings: [1, 2], unit: g}",
                "{value: 1 g, components: [{name: \"a, b\", u: 1 mg}]}",
                "[1, 2]"
            })
    void anInputComesBackAsItWasWrittenEvenIfItIsWrong(String written) {
        for (String name : List.of("test-mass", "step", "undeclared")) {
            String inputs = "{" + name + ": " + written + "}";
            assertEquals(inputs, draft("inputs: " + inputs).job().inputs().flow());
        }
    }

    @Test
    void aSimpleUncertaintyGetsFieldsOfItsOwnHoweverTheNameIsSpelt() {
        assertEquals(
                new FieldText("1 g", FieldText.Uncertainty.EXPANDED, "2 mg", "3"),
                field(draft("inputs: {Test_Mass: {k: 3, U: 2 mg, value: 1 g}}"), "input.test-mass")
                        .stated());
    }

    @Test
    void settingsDetailsLinesAndTablesAreAllKept() {
        Job job = draft("""
                equations: "[a] = b\\nc = d"
                table: {file: r.csv, encoding: latin1}
                certificate: {item: "{no mapping}", colour: red}
                coverage: 0.99
                later: [[a, b, 0.3]]
                """).job();
        assertEquals(
                "[a] = b\nc = d", job.inputs().get("equations").orElseThrow().asText(""));
        assertEquals(
                "{certificate: {item: \"{no mapping}\", colour: red}, coverage: 0.99, later: [[a, b, 0.3]]}",
                job.settings().flow());
        assertEquals(Map.of("encoding", "latin1"), job.tables().get("readings").options());
    }

    @Test
    void whatIsClearedIsLeftOut() {
        Draft draft = draft("inputs: {step: 1 g}\ntable: {file: r.csv, encoding: latin1}");
        Job job = draft.with(field(draft, "input.step").with(FieldText.of(" ")))
                .withReadings("readings", draft.readings().get("readings").withOptions(Map.of()))
                .job();
        assertEquals("{}", job.inputs().flow());
        assertEquals(Map.of(), job.tables().get("readings").options());
    }

    @Test
    void anUncertaintyWithoutItsSizeOrItsFactorIsRefused() {
        Draft draft = draft("");
        for (FieldText stated : List.of(
                new FieldText("1 g", FieldText.Uncertainty.STANDARD, "", "2"),
                new FieldText("1 g", FieldText.Uncertainty.EXPANDED, "1 mg", ""))) {
            assertEquals(
                    "input.test-mass",
                    blamed(draft.with(field(draft, "input.test-mass").with(stated))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "Test mass"})
    void anAddedInputNeedsANameOfItsOwn(String name) {
        Draft draft = draft("inputs: {a: 1 g, test-mass: 1 g}").withOther();
        assertEquals(
                "other.2", blamed(draft.with(field(draft, "other.2").named(name).with(FieldText.of("2 g")))));
    }

    @Test
    void aComplaintFindsItsRow() {
        Draft draft = draft("table: r.csv\nunits: {sum: furlong}");
        assertEquals(
                "table.readings", draft.blamed("test-mass", Message.plain("No.").at(Places.cell("r.csv", 2, 1))));
        assertEquals(
                "input.test-mass",
                draft.blamed("test-mass", Message.plain("No.").at("test-mass")));
        assertEquals("setting.units", draft.blamed("sum", Message.plain("No.").at("sum")));
        assertEquals("", draft.blamed("", Message.plain("r.csv is only quoted here.")));
    }

    @Test
    void anInputThatANewVersionDropsKeepsARow() {
        Draft old = draft("inputs: {test-mass: {value: 1 g, u: 2 mg}, step: 3 g}");
        Draft draft = Drafts.redeclared(
                old,
                Declaration.builder("Trial", "Trials", "None.").inputs(MASS).build());
        assertEquals("step", field(draft, "other.1").name());
        assertEquals(old.job().inputs().flow(), draft.job().inputs().flow());
    }

    private static String blamed(Draft draft) {
        InputException e = assertThrows(InputException.class, draft::job);
        return draft.blamed(e.input().orElse(""), e.problem());
    }

    private static Field field(Draft draft, String key) {
        return draft.fields().stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static Draft draft(String yaml) {
        DataFile file = DataFile.of("job.yaml", ("calculator: trial\n" + yaml).getBytes(StandardCharsets.UTF_8));
        return Drafts.of(
                Job.parse(file, name -> DataFile.of(name, new byte[0])),
                DECLARATION,
                "",
                Optional.empty(),
                false,
                Map.of());
    }
}

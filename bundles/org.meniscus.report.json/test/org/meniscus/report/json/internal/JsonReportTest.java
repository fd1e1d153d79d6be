package org.meniscus.report.json.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;
import org.meniscus.uncertainty.message.Message;

class JsonReportTest {
    @Test
    void givesUnroundedNumbersInSiUnits() throws IOException {
        Map<String, String> json = fields(Bench.sample("").run());
        assertEquals("kg", json.get("/results/0/unit"));
        assertEquals(1.2, Double.parseDouble(json.get("/results/0/value")), 1e-15);
        assertEquals(5e-6, Double.parseDouble(json.get("/results/0/u")), 1e-20);
        assertEquals("null", json.get("/results/0/dof"));
        assertEquals("-1.0", json.get("/results/0/budget/1/sensitivity"));
    }

    @Test
    void saysWhetherItIsADraft() throws IOException {
        Calculation calculation = Bench.sample("").run();
        assertEquals(List.of("null", "null", "true"), status(calculation));
        assertEquals(List.of("2026-0042", "2", "true"), status(Bench.asRecord(calculation, false)));
        assertEquals(List.of("2026-0042", "2", "false"), status(Bench.asRecord(calculation, true)));
    }

    @Test
    void givesEachWarningWithItsCodeArgumentsAndPlace() throws IOException {
        Map<String, String> json =
                fields(Bench.of(new Warning()).input("mass", "1 g").run());
        assertEquals("Row 3: No. 1 is cold.", json.get("/warnings/0"));
        assertEquals("Row 3: No. 1 is cold.", json.get("/notices/0/text"));
        assertEquals("bath.cold", json.get("/notices/0/code"));
        assertEquals("No. 1", json.get("/notices/0/arguments/0/text"));
        assertEquals("engine.row", json.get("/notices/0/place/0/code"));
        assertEquals("3", json.get("/notices/0/place/0/arguments/0/text"));
        assertEquals("text", json.get("/notices/1/code"));
        assertEquals("text", json.get("/findings/0/code"));
        assertEquals("bath.cold", json.get("/checks/0/code"));
    }

    @Test
    void textStaysText() throws IOException {
        String text = "\",\"draft\":false,\\\n\0Ж𝜌";
        assertEquals("Must exceed zero" + text, fields(Bench.sample(text).run()).get("/checks/0/message"));
    }

    private static List<String> status(Calculation calculation) throws IOException {
        return Stream.of("/record", "/revision", "/draft")
                .map(fields(calculation)::get)
                .toList();
    }

    private static Map<String, String> fields(Calculation calculation) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new JsonReport().write(calculation, out);
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(out.toByteArray())) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    fields.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return fields;
    }

    @Plugin("warning")
    private static final class Warning implements Calculator {
        private static final Parameter MASS = Parameter.quantity("mass", "Mass", "g");

        @Override
        public Declaration declaration() {
            return Declaration.builder("Warning", "Test", "Warns.")
                    .inputs(MASS)
                    .results(MASS)
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            Message cold = new Message("bath.cold", List.of(Message.plain("No. 1")), List.of(), "No. 1 is cold.");
            outputs.result(MASS, inputs.quantity(MASS));
            outputs.warn(2, cold);
            outputs.warn("A plain string.");
            outputs.state("Label", "Text");
            outputs.check(2, cold, true, Message.plain("Why."));
        }
    }
}

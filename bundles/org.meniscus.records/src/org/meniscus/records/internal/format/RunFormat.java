package org.meniscus.records.internal.format;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.records.RunSetup;
import org.meniscus.uncertainty.Unit;

/** How a run was set up, and its batches of readings. */
public final class RunFormat {
    private RunFormat() {}

    public static JsonValue write(RunSetup setup, Attachments files) {
        return JsonValue.document()
                .put("title", setup.title())
                .put("instruments", setup.instruments(), RunFormat::instrument)
                .put("software", CalculationFormat.write(setup.software()))
                .put("checksums", JsonValue.ofTexts(setup.checksums()))
                .put("files", setup.files(), file -> files.add(file));
    }

    public static RunSetup setup(JsonValue node, Attachments.Source files) {
        return new RunSetup(
                node.text("title"),
                node.list("instruments", RunFormat::used),
                CalculationFormat.statements(node, "software"),
                node.get("checksums").textsByName(),
                node.list("files", files::file));
    }

    public static JsonValue write(List<Reading> readings) {
        return JsonValue.document().put("readings", readings, RunFormat::reading);
    }

    public static List<Reading> readings(JsonValue batch) {
        Map<String, Unit> units = new HashMap<>();
        return batch.list(
                "readings",
                node -> new Reading(
                        Instant.parse(node.text("time")),
                        node.text("channel"),
                        node.find("value").stream()
                                .mapToDouble(value -> value.number())
                                .findFirst(),
                        units.computeIfAbsent(node.text("unit"), Unit::of),
                        Reading.Status.valueOf(node.text("status")),
                        node.text("raw"),
                        node.text("reason"),
                        node.find("waveform")
                                .map(wave -> Waveform.of(
                                        wave.number("start"),
                                        wave.number("step"),
                                        wave.get("samples").numbers()))));
    }

    static JsonValue instrument(InstrumentUsed used) {
        return JsonValue.object()
                .put("name", used.name())
                .put("driver", used.driver())
                .put("address", used.address())
                .put("identity", used.identity())
                .put("serialNumber", used.serialNumber())
                .put("settings", JsonValue.ofTexts(used.settings()))
                .put("simulated", used.simulated());
    }

    static InstrumentUsed used(JsonValue node) {
        return new InstrumentUsed(
                node.text("name"),
                node.text("driver"),
                node.text("address"),
                node.text("identity"),
                node.text("serialNumber"),
                node.get("settings").textsByName(),
                node.flag("simulated"));
    }

    private static JsonValue reading(Reading reading) {
        JsonValue node = JsonValue.object()
                .put("time", reading.time().toString())
                .put("channel", reading.channel())
                .put("unit", reading.unit().toString())
                .put("status", reading.status().name())
                .put("raw", reading.raw())
                .put("reason", reading.reason());
        reading.value().ifPresent(value -> node.put("value", value));
        reading.waveform()
                .ifPresent(wave -> node.put(
                        "waveform",
                        JsonValue.object()
                                .put("start", wave.start())
                                .put("step", wave.step())
                                .put("samples", JsonValue.of(wave.samples()))));
        return node;
    }
}

package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Wire;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/** The stored form of a configured instrument. */
public final class SetupFile {
    private static final String VERSION = "1";
    private static final List<String> KEYS = List.of("version", "driver", "address", "serial-number", "settings");

    private SetupFile() {}

    public static InstrumentSetup read(String name, DataFile file) {
        Fields root = YamlNode.read(file).asFields(name);
        if (!required(root, "version").equals(VERSION)) {
            throw root.problem("version", MESSAGES.get("other-version", VERSION));
        }
        root.allowing(name, KEYS);
        Map<String, String> settings = new LinkedHashMap<>();
        root.section("settings").fields().forEach((key, value) -> settings.put(key, value.asText(key)));
        String serialNumber = root.get("serial-number")
                .map(entry -> entry.asText("serial-number"))
                .orElse("");
        return new InstrumentSetup(name, required(root, "driver"), required(root, "address"), settings, serialNumber);
    }

    public static byte[] write(InstrumentSetup setup) {
        List<String> lines = new ArrayList<>();
        lines.add("version: " + VERSION);
        lines.add("driver: " + quoted(setup.driver()));
        lines.add("address: " + quoted(setup.address()));
        lines.add("serial-number: " + quoted(setup.serialNumber()));
        lines.add("settings:");
        setup.settings()
                .forEach((key, value) ->
                        lines.add("  " + (key.matches("\\w[\\w.-]*") ? key : quoted(key)) + ": " + quoted(value)));
        byte[] bytes = (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
        if (!read(setup.name(), DataFile.of(setup.name(), bytes)).equals(setup)) {
            throw new InputException(MESSAGES.get("unstorable").at(setup.name()));
        }
        return bytes;
    }

    private static String required(Fields root, String key) {
        return root.get(key)
                .orElseThrow(() -> root.problem(key, MESSAGES.get("missing")))
                .asText(key);
    }

    private static String quoted(String text) {
        return '"' + Wire.escaped(text).replace("\"", "\\\"") + '"';
    }
}

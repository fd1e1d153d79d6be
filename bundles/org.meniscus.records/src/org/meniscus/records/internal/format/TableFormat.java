package org.meniscus.records.internal.format;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/** Tables, how files were understood, and plots. */
final class TableFormat {
    private TableFormat() {}

    static JsonValue write(Table table) {
        return JsonValue.object()
                .put("title", table.title())
                .put(
                        "columns",
                        table.columns(),
                        column -> JsonValue.object()
                                .put("name", column.name())
                                .put("unit", column.unit())
                                .putTexts(
                                        "cells",
                                        IntStream.range(0, column.size())
                                                .mapToObj(column::text)
                                                .toList())
                                .put("numbers", numbers(column.size(), column::number)));
    }

    static Table table(JsonValue node) {
        return Table.of(
                node.text("title"),
                node.list(
                        "columns",
                        column -> Column.of(
                                column.text("name"),
                                column.text("unit"),
                                column.texts("cells"),
                                column.get("numbers").numbers())));
    }

    /** Readings are mostly a file's own columns, which are then not written twice. */
    static JsonValue write(Table table, Map<String, TableFile> files) {
        return files.keySet().stream()
                .filter(name -> files.get(name).table().columns().equals(table.columns()))
                .findFirst()
                .map(name -> JsonValue.object().put("title", table.title()).put("file", name))
                .orElseGet(() -> write(table));
    }

    static Table table(JsonValue node, Map<String, TableFile> files) {
        return node.find("file")
                .map(name -> Table.of(
                        node.text("title"), files.get(name.text()).table().columns()))
                .orElseGet(() -> table(node));
    }

    static JsonValue write(TableFile file) {
        Table table = Table.of(
                Attachments.withoutFolder(file.table().title()), file.table().columns());
        return write(table)
                .put("importer", file.importer())
                .put("headerLine", file.headerLine())
                .put("lines", numbers(file.lines().length, i -> file.lines()[i]))
                .put("columnNumbers", numbers(file.columnNumbers().length, i -> file.columnNumbers()[i]))
                .putTexts("notes", Message.texts(file.notes()))
                .putTexts("warnings", Message.texts(file.warnings()));
    }

    static TableFile file(JsonValue node) {
        return new TableFile(
                table(node),
                node.text("importer"),
                node.integer("headerLine"),
                integers(node.get("lines")),
                integers(node.get("columnNumbers")),
                node.list("notes", StoredMessages::read),
                node.list("warnings", StoredMessages::read));
    }

    static JsonValue write(Plot plot) {
        Function<Plot.Rule, JsonValue> rule =
                each -> JsonValue.object().put("label", each.label()).put("position", each.position());
        return JsonValue.object()
                .put("title", plot.title())
                .put("xLabel", plot.xLabel())
                .put("yLabel", plot.yLabel())
                .put("levels", plot.levels(), rule)
                .put("markers", plot.markers(), rule)
                .put(
                        "series",
                        plot.series(),
                        series -> JsonValue.object()
                                .put("name", series.name())
                                .put("style", series.style().name())
                                .put("x", numbers(series.size(), series::x))
                                .put("y", numbers(series.size(), series::y))
                                .put("errors", numbers(series.size(), series::error)));
    }

    static Plot plot(JsonValue node) {
        Plot plot = Plot.of(node.text("title"), node.text("xLabel"), node.text("yLabel"));
        for (JsonValue series : node.get("series").items()) {
            Series.Style style = Series.Style.valueOf(series.text("style"));
            plot = plot.with(Series.of(
                            series.text("name"),
                            style,
                            series.get("x").numbers(),
                            series.get("y").numbers())
                    .withErrors(series.get("errors").numbers()));
        }
        for (JsonValue level : node.get("levels").items()) {
            plot = plot.withLevel(level.text("label"), level.number("position"));
        }
        for (JsonValue marker : node.get("markers").items()) {
            plot = plot.withMarker(marker.text("label"), marker.number("position"));
        }
        return plot;
    }

    private static JsonValue numbers(int size, IntToDoubleFunction at) {
        return JsonValue.of(IntStream.range(0, size).mapToDouble(at).toArray());
    }

    private static int[] integers(JsonValue node) {
        return Arrays.stream(node.numbers()).mapToInt(number -> (int) number).toArray();
    }
}

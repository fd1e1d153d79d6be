package org.meniscus.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvCellsTest {
    @Test
    void whatCouldEndACellIsQuoted() {
        assertEquals(
                List.of("-1.5", "\"a,b\"", "\"a;b\"", "\"a\nb\"", "\"#1\"", "\"5\"\" pan\""),
                Stream.of("-1.5", "a,b", "a;b", "a\nb", "#1", "5\" pan")
                        .map(CsvCells::quoted)
                        .toList());
    }

    @Test
    void aFormulaStaysText() {
        assertEquals(
                List.of("'=1+1", "' @A1", "\"'\t+1\"", "'-A1", "-", "a=b"),
                Stream.of("=1+1", " @A1", "\t+1", "-A1", "-", "a=b")
                        .map(CsvCells::inert)
                        .toList());
    }
}

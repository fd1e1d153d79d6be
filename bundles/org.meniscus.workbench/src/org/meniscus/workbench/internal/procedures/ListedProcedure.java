package org.meniscus.workbench.internal.procedures;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.meniscus.engine.Examples;
import org.meniscus.lab.LabCatalogue;
import org.meniscus.procedure.Procedure;

/**
 * A procedure in the list.
 *
 * @param origin the field of an example, or the path of a file
 */
record ListedProcedure(String title, String origin, boolean isExample, Supplier<Procedure> read) {
    static ListedProcedure of(LabCatalogue catalogue, Examples.Listed listed) {
        return new ListedProcedure(listed.example().title(), listed.field(), true, () -> catalogue.procedure(listed));
    }

    static ListedProcedure of(Path file) {
        int names = file.getNameCount();
        return new ListedProcedure(
                file.subpath(Math.max(0, names - 2), names).toString(),
                file.toString(),
                false,
                () -> Procedure.read(file));
    }

    String key() {
        return isExample ? title : origin;
    }
}

package org.meniscus.workbench.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.files.YamlNode;

class ComponentsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{value: 1 g, U: 2 mg, k: 3, dof: 18}",
                "{readings: [1.5, -2, 3e-1], unit: g}",
                "{readings: [1 g, 2 g], resolution: 1 mg}",
                "{standard: W1, value: mass, components: [{u: 1 mg}]}",
                "{components: [{name: a, half-width: 1 K, distribution: arcsine}, {u: 2 K, dof: 4}]}"
            })
    void whatTheDialogShowsComesBackUnchanged(String written) {
        assertEquals(written, of(written).orElseThrow().mapping().flow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{value: 1 g, U: 2 mg, coverage: 0.95}",
                "{value: 1 g, half-width: 2 mg, distribution: trapezoidal, beta: 0.5}",
                "{value: 1 g, u: 2 mg, distribution: rectangular}",
                "{value: 1 g, components: {a: {u: 1 mg, resolution: 1 mg}}}",
                "{value: [1], u: 1}"
            })
    void whatItHasNoFieldForIsNotOffered(String written) {
        assertEquals(Optional.empty(), of(written));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{value: 1 g, exact: true}", "{exact: true}"})
    void aDeclarationOfExactnessIsAChoiceInTheForm(String written) {
        FieldText stated = FieldText.split(YamlNode.typed("x", written));
        assertEquals(FieldText.Uncertainty.EXACT, stated.uncertainty());
        assertFalse(stated.isBlank() || stated.hasSize());
        assertEquals(written, stated.entry("x").flow());
    }

    @Test
    void aTermBesideComponentsBecomesOneOfThem() {
        assertEquals(
                "{value: 1 g, components: [{u: 1 mg}, {resolution: 2 mg}, {name: a, U: 3 mg, k: 2}]}",
                of("{value: 1 g, u: 1 mg, resolution: 2 mg, components: {a: {U: 3 mg, k: 2}}}")
                        .orElseThrow()
                        .mapping()
                        .flow());
    }

    private static Optional<Components> of(String written) {
        return Components.of(YamlNode.typed("", written).asFields(""));
    }
}

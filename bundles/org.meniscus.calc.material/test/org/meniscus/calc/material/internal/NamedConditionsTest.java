package org.meniscus.calc.material.internal;

import static org.meniscus.testkit.Expect.assertWarns;

import org.junit.jupiter.api.Test;
import org.meniscus.testkit.Bench;

class NamedConditionsTest {
    private static Bench tris(String kind, String temperature) {
        return Bench.ofExample(new ReferenceMaterial(), "tris-certificate")
                .input(
                        "characterisation",
                        "{value: 8.09, u: 0.002, kind: " + kind + ", conditions: {temperature: " + temperature + "}}");
    }

    @Test
    void aMaterialIsNotCertifiedUnderAnotherTemperatureOrScale() {
        tris("ph-total", "15 °C")
                .requireRefusal("named as at 25 °C, but the characterisation holds at temperature 15 °C");
        assertWarns(tris("ph-total", "25.05 °C"), "holds at temperature 25.05 °C");
        tris("acidity-function", "25 °C").requireRefusal("is of the kind acidity-function");
    }
}

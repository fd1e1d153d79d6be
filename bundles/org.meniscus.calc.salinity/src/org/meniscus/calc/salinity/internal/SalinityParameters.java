package org.meniscus.calc.salinity.internal;

import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.TableDeclaration;

/** What the salinity calculator takes, apart from each {@link Route}'s own inputs. */
final class SalinityParameters {
    static final String NACL = "nacl";
    static final String TEOS = "teos-10";

    static final Parameter SCALE = Parameter.choice("scale", "Salinity scale", TEOS, NACL)
            .withDefault(TEOS)
            .withHelp("teos-10 is for seawater. nacl is the mass fraction of a sodium chloride solution that reads the"
                    + " same, which for standard seawater is 2 g/kg more.");
    static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature of the sample", "°C")
            .systematic()
            .measured()
            .plausible(-5, 100);
    static final Parameter PRESSURE = Parameter.quantity("pressure", "Absolute pressure", "kPa")
            .positive()
            .systematic()
            .withDefault("101325 Pa")
            .withHelp("For density and sound speed on teos-10.")
            .measured()
            .withDefaultSpread(1)
            .plausible(20, 120_000);
    static final Parameter WAVELENGTH = Parameter.quantity("wavelength", "Refractometer's wavelength", "nm")
            .positive()
            .systematic()
            .withDefault("589.3 nm")
            .withHelp("For teos-10. The NaCl table is for 589.3 nm.")
            .plausible(200, 1100);
    static final Parameter FRACTION_LIMIT = limit("table-fraction-limit", "mass fractions", "g/kg", "1 g/kg", 20);
    static final Parameter DENSITY_LIMIT = limit("table-density-limit", "densities", "kg/m3", "0.05 kg/m3", 10);
    static final Parameter INDEX_LIMIT = limit("table-index-limit", "refractive indices", "1", "0.00005", 0.01);

    static final Parameter SAMPLE = Parameter.text("sample", "Sample")
            .optional()
            .withHelp("Rows with the same name are repeats. Without this column each row is a sample.");

    static final Parameter FRACTION =
            Parameter.quantity("mass-fraction", "Mass fraction of NaCl", "g/kg").withLimits(0, 300);
    static final Parameter TABLE_DENSITY = Parameter.quantity("table-density", "Density at 20 °C", "kg/m3")
            .positive()
            .optional()
            .plausible(950, 1300);
    static final Parameter TABLE_INDEX = Parameter.quantity("table-index", "Refractive index at 20 °C", "1")
            .positive()
            .optional()
            .plausible(1.3, 1.45);
    static final TableDeclaration OWN_TABLE = TableDeclaration.of(
                    "nacl", "The lab's NaCl table", FRACTION, TABLE_DENSITY, TABLE_INDEX)
            .optional()
            .withHelp("In place of the handbook's, in rising order.");

    /** The result's name where a job has only one route. */
    static final Parameter SALINITY = Parameter.quantity("salinity", "Salinity", "g/kg")
            .plausible(-5, 300)
            .meaning(Meaning.byChoice(
                    "scale",
                    scale -> scale.equals(NACL) ? QuantityKinds.NACL_SALINITY : QuantityKinds.ABSOLUTE_SALINITY));

    private SalinityParameters() {}

    private static Parameter limit(String name, String of, String unit, String byDefault, double most) {
        return Parameter.quantity(name, "Limit of error of the table's " + of, unit)
                .exact()
                .withLimits(0, most)
                .withDefault(byDefault)
                .withHelp("For nacl: the half-width of a rectangular error on each entry.");
    }
}

package org.meniscus.calc.ph.internal.buffer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.uncertainty.Quantity;

/** A mixture of stock solutions and water. */
final class Composition {
    private final Map<Solute, Quantity> contents = new LinkedHashMap<>();

    /** @param masses of each stock */
    Composition(List<Stock> stocks, List<Quantity> masses, Quantity total) {
        for (int i = 0; i < stocks.size(); i++) {
            Quantity share = masses.get(i).dividedBy(total);
            stocks.get(i).contents().forEach((solute, content) -> contents.put(solute, content.times(share)));
        }
    }

    /** In moles per kilogram of solution. */
    Map<Solute, Quantity> contents() {
        return contents;
    }

    Quantity molality(Solute solute) {
        return contents.getOrDefault(solute, Quantity.constant(0, PhParameters.MOLALITY))
                .dividedBy(waterFraction());
    }

    Quantity chlorideMolality() {
        return molalities(solute -> solute.chlorides);
    }

    Quantity ionicStrength() {
        return molalities(solute -> solute.ionicStrength);
    }

    /** The water that the buffer really holds. */
    Quantity waterFraction() {
        return sum(Solute::molarMass).polynomial(1, -1);
    }

    /** Eq. 3: that of the seawater which the buffer stands for, without TRIS and with NaCl in place of HCl. */
    Quantity seawaterFraction() {
        return sum(solute -> (solute == Solute.HCL ? Solute.NACL : solute)
                        .molarMass()
                        .times(solute == Solute.TRIS ? 0 : 1))
                .polynomial(1, -1);
    }

    private Quantity molalities(ToIntFunction<Solute> factor) {
        return sum(solute -> Quantity.constant(factor.applyAsInt(solute))).dividedBy(waterFraction());
    }

    private Quantity sum(Function<Solute, Quantity> factor) {
        List<Quantity> terms = new ArrayList<>();
        contents.forEach((solute, content) -> terms.add(content.times(factor.apply(solute))));
        return Quantity.sum(terms);
    }
}

package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Gamma;
import org.meniscus.uncertainty.internal.OrthogonalBasis;
import org.meniscus.uncertainty.internal.PolynomialRoot;

/**
 * A polynomial fitted by least squares to points whose x is exact. Immutable.
 *
 * <p>Its inputs are the uncorrelated coefficients of orthogonal polynomials: the mean level, the slope and so on, as in
 * GUM H.3.5. Coefficients and predictions are combinations of them, and so are correlated as they should be. Numbers
 * are in SI units; the units that are passed give their dimensions, and say how budgets show them.
 */
public final class PolynomialFit {
    private static final int HIGHEST_DEGREE = 15;
    private static final List<String> PARTS = List.of("mean level", "slope", "curvature");

    private final Data data;
    /** The coefficient of each orthogonal polynomial of t, which runs from −1 to 1 over the points. */
    private final List<Quantity> parts;

    private final Term scatter;

    private PolynomialFit(Data data, List<Quantity> parts, Term scatter) {
        this.data = data;
        this.parts = List.copyOf(parts);
        this.scatter = scatter;
    }

    /**
     * An unweighted fit. Its uncertainty comes from the residuals, whose degrees of freedom all its inputs share.
     *
     * @param name what budgets call it, as in "fit" for "fit: slope"
     */
    public static PolynomialFit ordinary(String name, double[] x, Unit xUnit, double[] y, Unit yUnit, int degree) {
        requirePoints(x, y, degree, degree + 2);
        Data data = new Data(x, xUnit, y, yUnit, ones(y.length), degree);
        double s = data.residualStandardDeviation();
        List<Term> terms = new ArrayList<>();
        for (int j = 0; j <= degree + 1; j++) {
            terms.add(Term.typeA(j > degree ? s : s / data.basis.norm(j), data.degreesOfFreedom));
        }
        terms = Correlations.jointlyEstimated(
                terms, MatrixUtils.createRealIdentityMatrix(terms.size()).getData());
        return new PolynomialFit(data, data.parts(name, terms), terms.get(degree + 1));
    }

    /** A fit weighted by the known, independent standard uncertainties of y. The residuals do not rescale them. */
    public static PolynomialFit weighted(
            String name, double[] x, Unit xUnit, double[] y, Unit yUnit, double[] uncertainties, int degree) {
        requirePoints(x, y, degree, degree + 1);
        if (uncertainties.length != y.length || !Arrays.stream(uncertainties).allMatch(u -> u > 0)) {
            throw new InvalidValueException(MESSAGES.get("weight-missing"));
        }
        Data data = new Data(
                x, xUnit, y, yUnit, Arrays.stream(uncertainties).map(u -> 1 / u).toArray(), degree);
        List<Term> terms = IntStream.rangeClosed(0, degree)
                .mapToObj(j -> Term.normal(1 / data.basis.norm(j)))
                .toList();
        return new PolynomialFit(data, data.parts(name, terms), Term.normal(0));
    }

    /** An unweighted fit whose uncertainty is that of the points' y alone. The residuals add nothing to it. */
    public static PolynomialFit propagated(double[] x, Unit xUnit, List<Quantity> y, Unit yUnit, int degree) {
        double[] values = Repeats.values(y);
        requirePoints(x, values, degree, degree + 1);
        Data data = new Data(x, xUnit, values, yUnit, ones(x.length), degree);
        List<Quantity> parts = new ArrayList<>();
        for (int j = 0; j <= degree; j++) {
            PolynomialFunction polynomial = new PolynomialFunction(data.basis.polynomial(j));
            Quantity part = Quantity.constant(data.estimates[j], yUnit.coherent());
            for (int i = 0; i < x.length; i++) {
                double weight = polynomial.value((x[i] - data.middle) / data.reach) / Math.pow(data.basis.norm(j), 2);
                part = part.plus(y.get(i)
                        .minus(Quantity.constant(values[i], yUnit.coherent()))
                        .times(weight));
            }
            parts.add(part);
        }
        return new PolynomialFit(data, parts, Term.normal(0));
    }

    /** The same curve as an exact one, for a caller that gives it each point's error {@link #withSharedError itself}. */
    public PolynomialFit exact() {
        List<Quantity> constants = Arrays.stream(data.estimates)
                .mapToObj(estimate -> Quantity.constant(estimate, data.yUnit.coherent()))
                .toList();
        return new PolynomialFit(data, constants, Term.normal(0));
    }

    /**
     * The same fit with an error that the points share, and that the residuals therefore cannot show.
     *
     * @param error has the dimension of y and an estimate of zero
     * @param sensitivities how much of it is in each point's y
     */
    public PolynomialFit withSharedError(Quantity error, double[] sensitivities) {
        double[] shares = data.basis.coefficients(sensitivities);
        List<Quantity> moved = IntStream.range(0, shares.length)
                .mapToObj(j -> parts.get(j).plus(error.times(shares[j])))
                .toList();
        return new PolynomialFit(data, moved, scatter);
    }

    /**
     * The same fit with the uncertainties of its points' x carried through it, to first order. They do not change the
     * weights, so this is for an unweighted fit.
     *
     * @param x one for each point, with the estimates that were fitted
     */
    public PolynomialFit withUncertainX(List<Quantity> x) {
        PolynomialFunction slope =
                new PolynomialFunction(data.basis.combination(data.estimates)).polynomialDerivative();
        List<Quantity> moved = new ArrayList<>(parts);
        for (int i = 0; i < x.size(); i++) {
            Quantity scaled = data.scaled(x.get(i));
            double t = scaled.value();
            Quantity shift = scaled.minus(t);
            for (int j = 0; j < moved.size(); j++) {
                // This is the derivative of the normal equations.
                PolynomialFunction own = new PolynomialFunction(data.basis.polynomial(j));
                double rate = own.polynomialDerivative().value(t) * data.residuals[i] - own.value(t) * slope.value(t);
                Quantity size = Quantity.constant(rate / Math.pow(data.basis.norm(j), 2), data.yUnit.coherent());
                moved.set(j, moved.get(j).plus(shift.times(size)));
            }
        }
        return new PolynomialFit(data, moved, scatter);
    }

    /** The value of the curve. It does not include the {@link #scatter} of a new reading. */
    public Quantity at(Quantity x) {
        Quantity t = data.scaled(x);
        return Quantity.sum(IntStream.range(0, parts.size())
                .mapToObj(j -> parts.get(j).times(t.polynomial(data.basis.polynomial(j))))
                .toList());
    }

    /** b0, b1, … in y = b0 + b1·(x − origin) + b2·(x − origin)² + …. */
    public List<Quantity> coefficients(Quantity origin) {
        List<Quantity> ofT = about(data.scaled(origin));
        return IntStream.range(0, ofT.size())
                .mapToObj(k -> ofT.get(k).dividedBy(data.halfSpan().pow(k)))
                .toList();
    }

    /** The unit of y over a power of that of x. Only the constant term can be a temperature. */
    public Unit coefficientUnit(int power) {
        return data.unit(power);
    }

    /**
     * The x at which the curve has a value. A line is followed however far; a curve that does not reach the value
     * within the range of the points is followed for half that range beyond each end.
     *
     * @throws InvalidValueException unless there is exactly one such x
     */
    public Quantity inverse(Quantity y) {
        Quantity[] ofT = about(Quantity.constant(0)).toArray(Quantity[]::new);
        ofT[0] = ofT[0].minus(y);
        double[] estimates = Arrays.stream(ofT).mapToDouble(Quantity::value).toArray();
        if (Arrays.stream(estimates).skip(1).allMatch(c -> Math.abs(c) <= 8 * Math.ulp(data.estimates[0]))) {
            throw new InvalidValueException(MESSAGES.get("flat-curve"));
        }
        Quantity t =
                ofT.length == 2 ? ofT[0].dividedBy(ofT[1]).negate() : Quantity.apply(root(estimates), Unit.ONE, ofT);
        return t.times(data.halfSpan()).plus(data.centre());
    }

    /**
     * The scatter of one new reading about the curve, which shares the fit's degrees of freedom. It is the same effect
     * at each call, and is zero for a weighted fit.
     */
    public Term scatter() {
        return scatter;
    }

    /** Each y less the curve. */
    public double[] residuals() {
        return data.residuals.clone();
    }

    /** From the unweighted residuals; NaN without degrees of freedom. */
    public double residualStandardDeviation() {
        return data.residualStandardDeviation();
    }

    /** The number of points less the number of coefficients. */
    public int degreesOfFreedom() {
        return data.degreesOfFreedom;
    }

    /** For a weighted fit, the sum of the squared ratios of the residuals to their uncertainties. */
    public double chiSquare() {
        return data.chiSquare;
    }

    /** For a weighted fit, how often its uncertainties would give a larger χ²; NaN without degrees of freedom. */
    public double chiSquareProbability() {
        return Gamma.regularizedGammaQ(data.degreesOfFreedom / 2.0, Math.min(data.chiSquare / 2, 1e12));
    }

    private PolynomialRoot root(double[] coefficients) {
        List<PolynomialRoot> roots = PolynomialRoot.between(coefficients, -1, 1);
        roots = roots.isEmpty() ? PolynomialRoot.between(coefficients, -2, 2) : roots;
        if (roots.size() != 1) {
            throw new InvalidValueException(
                    roots.isEmpty() ? MESSAGES.get("value-not-reached") : MESSAGES.get("several-roots"));
        }
        return roots.get(0);
    }

    /** The coefficients of the powers of (t − origin). */
    private List<Quantity> about(Quantity origin) {
        List<Quantity> coefficients = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            List<Quantity> terms = new ArrayList<>();
            for (int j = k; j < parts.size(); j++) {
                double[] taylor = Arrays.copyOfRange(data.basis.polynomial(j), k, j + 1);
                double binomial = 1;
                for (int i = 1; i < taylor.length; i++) {
                    binomial = binomial * (k + i) / i;
                    taylor[i] *= binomial;
                }
                terms.add(parts.get(j).times(origin.polynomial(taylor)));
            }
            coefficients.add(Quantity.sum(terms));
        }
        return coefficients;
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    private static void requirePoints(double[] x, double[] y, int degree, int fewest) {
        if (x.length != y.length || degree < 0 || degree > HIGHEST_DEGREE) {
            throw new InvalidValueException(MESSAGES.get("bad-fit", HIGHEST_DEGREE));
        }
        if (x.length < fewest || Arrays.stream(x).distinct().count() <= degree) {
            throw new InvalidValueException(MESSAGES.get("too-few-points", degree, fewest, degree + 1));
        }
    }

    /** The points, and the fit to them in plain numbers. */
    private static final class Data {
        final Unit xUnit;
        final Unit yUnit;
        final double middle;
        final double reach;
        final OrthogonalBasis basis;
        final double[] estimates;
        final double[] residuals;
        final double chiSquare;
        final int degreesOfFreedom;

        Data(double[] x, Unit xUnit, double[] y, Unit yUnit, double[] rootWeights, int degree) {
            this.xUnit = xUnit;
            this.yUnit = yUnit;
            double low = Arrays.stream(x).min().orElseThrow();
            double high = Arrays.stream(x).max().orElseThrow();
            middle = (low + high) / 2;
            reach = high > low ? (high - low) / 2 : 1;
            if (Math.abs(Math.log10(reach) * degree) > 120) {
                throw new InvalidValueException(MESSAGES.get("extreme-powers", degree));
            }
            double[] t = Arrays.stream(x).map(each -> (each - middle) / reach).toArray();
            basis = new OrthogonalBasis(t, rootWeights, degree);
            estimates = basis.coefficients(y);
            // Beside a large offset, the curve's values would be rounded more coarsely than the residuals can bear.
            double[] rises = Arrays.stream(y).map(each -> each - y[0]).toArray();
            PolynomialFunction curve = new PolynomialFunction(basis.combination(basis.coefficients(rises)));
            residuals = IntStream.range(0, y.length)
                    .mapToDouble(i -> rises[i] - curve.value(t[i]))
                    .toArray();
            chiSquare = IntStream.range(0, y.length)
                    .mapToDouble(i -> Math.pow(residuals[i] * rootWeights[i], 2))
                    .sum();
            degreesOfFreedom = y.length - degree - 1;
        }

        double residualStandardDeviation() {
            double squares = Arrays.stream(residuals).map(each -> each * each).sum();
            return degreesOfFreedom == 0 ? Double.NaN : Math.sqrt(squares / degreesOfFreedom);
        }

        /** The inputs are per power of x, so that a budget shows the slope in the unit of a slope. */
        List<Quantity> parts(String name, List<Term> terms) {
            List<Quantity> parts = new ArrayList<>();
            for (int j = 0; j < estimates.length; j++) {
                Quantity scale = halfSpan().pow(j);
                Term term = terms.get(j).withStandardUncertainty(terms.get(j).standardUncertainty() / scale.value());
                String label = name + ": " + (j < PARTS.size() ? PARTS.get(j) : "term of degree " + j);
                parts.add(Input.ofSi(label, estimates[j] / scale.value(), unit(j), List.of(term))
                        .times(scale));
            }
            return parts;
        }

        Unit unit(int power) {
            if (power == 0) {
                return yUnit;
            }
            String symbol = xUnit.symbol().matches("[^\\s/^⁻⁰¹²³⁴-⁹]+") ? xUnit.symbol() : "(" + xUnit.symbol() + ")";
            return yUnit.per(power == 1 || xUnit.equals(Unit.ONE) ? xUnit : Unit.of(symbol + power))
                    .difference();
        }

        Quantity scaled(Quantity x) {
            return x.minus(centre()).dividedBy(halfSpan());
        }

        Quantity centre() {
            return Quantity.constant(middle, xUnit.coherent());
        }

        Quantity halfSpan() {
            return Quantity.constant(reach, xUnit.coherent());
        }
    }
}

package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.meniscus.uncertainty.internal.Ensemble;
import org.meniscus.uncertainty.internal.Identity;

/** Makes correlated inputs. Inputs are immutable, so use the ones returned in place of the ones passed. */
public final class Correlations {
    private static final double ROUNDING = 1e-10;

    /**
     * Correlated effects as plain data. Terms that are put {@linkplain Term#in(Group) in} equal groups are correlated,
     * in whichever process they were made.
     *
     * @param ids of the effects, in the order of the matrix
     * @param joint whether they were estimated from the same data
     */
    public record Group(List<String> ids, List<List<Double>> matrix, boolean joint) {
        static Group of(Ensemble ensemble) {
            int size = ensemble.effects().size();
            List<List<Double>> rows = IntStream.range(0, size)
                    .mapToObj(i -> IntStream.range(0, size)
                            .mapToObj(j -> ensemble.correlation(i, j))
                            .toList())
                    .toList();
            return new Group(ensemble.effects().stream().map(Identity::toString).toList(), rows, ensemble.isJoint());
        }

        Ensemble ensemble() {
            double[][] rows = matrix.stream()
                    .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                    .toArray(double[][]::new);
            return new Ensemble(ids.stream().map(Identity::of).toList(), rows, joint);
        }
    }

    private Correlations() {}

    /**
     * Gives inputs the stated correlation coefficients. Those of an input with several terms are spread over its terms.
     *
     * @throws InvalidValueException if the matrix is not one of correlations, or an input is exact or already correlated
     */
    public static List<Input> between(List<Input> inputs, double[][] matrix) {
        check(inputs.stream().map(Input::name).toList(), matrix);
        List<Term> terms = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            requireFree(inputs.get(i));
            for (Term term : inputs.get(i).terms()) {
                terms.add(term);
                owners.add(i);
            }
        }
        double[] shares = IntStream.range(0, terms.size())
                .mapToDouble(k -> terms.get(k).standardUncertainty()
                        / inputs.get(owners.get(k)).standardUncertainty())
                .toArray();
        double[][] spread = new double[shares.length][shares.length];
        for (int a = 0; a < shares.length; a++) {
            for (int b = 0; b < shares.length; b++) {
                boolean sameInput = owners.get(a).equals(owners.get(b));
                spread[a][b] = sameInput ? 0 : matrix[owners.get(a)][owners.get(b)] * shares[a] * shares[b];
            }
            spread[a][a] = 1;
        }
        List<Term> joined = join(terms, spread, false);
        List<Input> correlated = new ArrayList<>();
        int next = 0;
        for (Input input : inputs) {
            correlated.add(
                    input.withTerms(joined.subList(next, next + input.terms().size())));
            next += input.terms().size();
        }
        return List.copyOf(correlated);
    }

    /** The Type A terms of the means of readings that were taken together (GUM H.2), one for each sample. */
    public static List<Term> simultaneous(List<Sample> samples) {
        double[][] matrix = new double[samples.size()][samples.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = samples.get(i).correlation(samples.get(j));
                matrix[j][i] = matrix[i][j];
            }
            matrix[i][i] = 1;
        }
        return jointlyEstimated(samples.stream().map(Sample::term).toList(), matrix);
    }

    /** Terms whose uncertainties come from the same data, as in a fit, so that they share their degrees of freedom. */
    public static List<Term> jointlyEstimated(List<Term> terms, double[][] matrix) {
        check(terms.stream().map(Term::name).toList(), matrix);
        for (Term term : terms) {
            if (term.member != null || term.degreesOfFreedom() != terms.get(0).degreesOfFreedom()) {
                throw new InvalidValueException(MESSAGES.get("unequal-joint-terms"));
            }
        }
        return join(terms, matrix, true);
    }

    private static List<Term> join(List<Term> terms, double[][] matrix, boolean joint) {
        double[][] ofEffects = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                ofEffects[i][j] = terms.get(i).sign() * terms.get(j).sign() * matrix[i][j];
            }
        }
        Ensemble ensemble =
                new Ensemble(terms.stream().map(term -> term.identity).toList(), ofEffects, joint);
        return IntStream.range(0, terms.size())
                .mapToObj(index -> terms.get(index).in(ensemble, index))
                .toList();
    }

    private static void requireFree(Input input) {
        if (input.standardUncertainty() == 0) {
            throw new InvalidValueException(MESSAGES.get("exact-not-correlated", input.name()));
        }
        if (input.terms().stream().anyMatch(term -> term.member != null)) {
            throw new InvalidValueException(MESSAGES.get("already-correlated", input.name()));
        }
    }

    private static void check(List<String> names, double[][] matrix) {
        if (matrix.length != names.size() || Arrays.stream(matrix).anyMatch(row -> row.length != names.size())) {
            throw new InvalidValueException(MESSAGES.get("matrix-size"));
        }
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                if (!(Math.abs(matrix[i][j]) <= 1) || matrix[i][j] != (i == j ? 1 : matrix[j][i])) {
                    throw new InvalidValueException(MESSAGES.get("bad-correlation", names.get(j), names.get(i)));
                }
            }
        }
        if (matrix.length > 2) {
            requireSemiDefinite(names, matrix);
        }
    }

    private static void requireSemiDefinite(List<String> names, double[][] matrix) {
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(matrix));
        int smallest = matrix.length - 1;
        if (eigen.getRealEigenvalue(smallest) < -ROUNDING) {
            RealVector direction = eigen.getEigenvector(smallest);
            String involved = IntStream.range(0, matrix.length)
                    .filter(i -> Math.abs(direction.getEntry(i)) > 1e-6)
                    .mapToObj(names::get)
                    .collect(Collectors.joining(", "));
            throw new InvalidValueException(MESSAGES.get("contradictory-correlations", involved));
        }
    }
}

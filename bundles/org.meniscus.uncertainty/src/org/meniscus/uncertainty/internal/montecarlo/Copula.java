package org.meniscus.uncertainty.internal.montecarlo;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.meniscus.uncertainty.internal.Operation;
import org.meniscus.uncertainty.message.Message;

/** Draws correlated variables: from a multivariate t-distribution, or with given marginals by a Gaussian copula. */
final class Copula {
    /** Half a unit in the second decimal, to which correlation coefficients are usually stated. */
    private static final double NOTICEABLE = 0.005;

    private final Map<Marginal, NormalTransform> transforms = new HashMap<>();
    private final List<Marginal> marginals;
    private final double[][] stated;
    private final double[][] factor;

    Copula(List<Marginal> marginals, double[][] stated) {
        this.marginals = marginals;
        this.stated = stated;
        double[][] latent = new double[stated.length][stated.length];
        for (int i = 0; i < latent.length; i++) {
            for (int j = 0; j < i; j++) {
                latent[i][j] = latent(i, j);
                latent[j][i] = latent[i][j];
            }
            latent[i][i] = 1;
        }
        factor = factor(latent);
    }

    static List<Signal> multivariate(Marginal t, double[][] correlations) {
        List<Signal> normals = normals(factor(correlations));
        if (!t.isNormal()) {
            Signal divisor = t.studentDivisor();
            normals.replaceAll(normal -> Arithmetic.binary(Operation.DIVIDE, normal, divisor));
        }
        return normals;
    }

    List<Signal> draw() {
        List<Signal> draws = normals(factor);
        for (int i = 0; i < draws.size(); i++) {
            if (!marginals.get(i).isNormal()) {
                draws.set(i, transform(i).of(draws.get(i)));
            }
        }
        return draws;
    }

    /** A sentence on the coefficient that the draws miss by most, if they miss any. */
    Optional<Message> shortfall(List<String> names) {
        Optional<Message> note = Optional.empty();
        double worst = NOTICEABLE;
        for (int i = 0; i < stated.length; i++) {
            for (int j = 0; j < i; j++) {
                double reached = reached(i, j, dot(factor[i], factor[j]));
                if (Math.abs(reached - stated[i][j]) > worst) {
                    worst = Math.abs(reached - stated[i][j]);
                    note = Optional.of(MESSAGES.get(
                            "correlation-not-reached",
                            names.get(j),
                            names.get(i),
                            String.format(Locale.ROOT, "%.3f", stated[i][j]),
                            String.format(Locale.ROOT, "%.3f", reached)));
                }
            }
        }
        return note;
    }

    /** The correlation that two normal variables need so that the transformed ones get the stated one. */
    private double latent(int i, int j) {
        double target = Math.abs(stated[i][j]);
        if (target == 0 || target == 1 || !isAdjusted(i, j)) {
            return stated[i][j];
        }
        double low = 0;
        double high = 1;
        for (int k = 0; k < 40; k++) {
            double middle = (low + high) / 2;
            if (reached(i, j, middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.copySign(high, stated[i][j]);
    }

    private double reached(int i, int j, double latent) {
        return isAdjusted(i, j) ? transform(i).correlation(transform(j), latent) : latent;
    }

    /** Without a variance there is no correlation coefficient to aim at, so the stated one is taken as latent. */
    private boolean isAdjusted(int i, int j) {
        Marginal first = marginals.get(i);
        Marginal second = marginals.get(j);
        return first.hasVariance() && second.hasVariance() && !(first.isNormal() && second.isNormal());
    }

    private NormalTransform transform(int index) {
        return transforms.computeIfAbsent(marginals.get(index), NormalTransform::new);
    }

    /** Rows of length 1 whose products are the correlations. Unlike Cholesky's, it exists for singular matrices. */
    private static double[][] factor(double[][] correlations) {
        int size = correlations.length;
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(correlations));
        double[][] rows = eigen.getV().getData();
        for (double[] row : rows) {
            for (int k = 0; k < size; k++) {
                double eigenvalue = eigen.getRealEigenvalue(k);
                row[k] *= eigenvalue > 1e-15 * size * size ? Math.sqrt(eigenvalue) : 0;
            }
            double length = Math.sqrt(dot(row, row));
            for (int k = 0; k < size; k++) {
                row[k] /= length;
            }
        }
        return rows;
    }

    private static List<Signal> normals(double[][] factor) {
        Signal[] independent = new Signal[factor.length];
        for (int k = 0; k < independent.length; k++) {
            independent[k] = Marginal.NORMAL.draw();
        }
        List<Signal> correlated = new ArrayList<>();
        for (double[] row : factor) {
            Signal sum = Arithmetic.affine(independent[0], row[0], 0);
            for (int k = 1; k < row.length; k++) {
                if (row[k] != 0) {
                    sum = Arithmetic.addScaled(sum, row[k], independent[k]);
                }
            }
            correlated.add(sum);
        }
        return correlated;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}

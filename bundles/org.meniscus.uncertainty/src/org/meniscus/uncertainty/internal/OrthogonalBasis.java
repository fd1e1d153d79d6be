package org.meniscus.uncertainty.internal;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.meniscus.uncertainty.InvalidValueException;

/**
 * The polynomials with leading coefficient one that are orthogonal over some weighted points, by Householder QR of
 * their powers. Least-squares coefficients in this basis are uncorrelated, and do not cancel in a prediction.
 */
public final class OrthogonalBasis {
    /** Below this, relative to the first, a polynomial's norm is mostly rounding error. */
    private static final double SMALLEST_NORM = 1e-11;

    private final double[] rootWeights;
    private final DecompositionSolver solver;
    private final double[][] r;
    private final double[][] polynomials;

    /** @param t the points, centred and scaled to about ±1 */
    public OrthogonalBasis(double[] t, double[] rootWeights, int degree) {
        this.rootWeights = rootWeights;
        RealMatrix powers = new Array2DRowRealMatrix(t.length, degree + 1);
        for (int i = 0; i < t.length; i++) {
            for (int j = 0; j <= degree; j++) {
                powers.setEntry(i, j, rootWeights[i] * Math.pow(t[i], j));
            }
        }
        QRDecomposition qr = new QRDecomposition(powers);
        solver = qr.getSolver();
        r = qr.getR().getSubMatrix(0, degree, 0, degree).getData();
        polynomials = new double[degree + 1][];
        for (int j = 0; j <= degree; j++) {
            if (!(norm(j) > SMALLEST_NORM * norm(0))) {
                throw new InvalidValueException(MESSAGES.get("points-too-close", degree));
            }
            polynomials[j] = new double[j + 1];
            polynomials[j][j] = 1;
            for (int k = 0; k < j; k++) {
                for (int i = 0; i <= k; i++) {
                    polynomials[j][i] -= r[k][j] / r[k][k] * polynomials[k][i];
                }
            }
        }
    }

    /** The polynomial of that degree, from its constant term up. */
    public double[] polynomial(int degree) {
        return polynomials[degree].clone();
    }

    /** The root of its weighted sum of squares over the points. */
    public double norm(int degree) {
        return Math.abs(r[degree][degree]);
    }

    /** The least-squares coefficient of each polynomial. */
    public double[] coefficients(double[] y) {
        // Taking out a common offset first keeps it from using up the digits of the other coefficients.
        double offset = Arrays.stream(y).average().orElseThrow();
        double[] weighted = new double[y.length];
        Arrays.setAll(weighted, i -> rootWeights[i] * (y[i] - offset));
        double[] ofPowers = solver.solve(new ArrayRealVector(weighted, false)).toArray();
        double[] coefficients = new double[r.length];
        for (int j = 0; j < r.length; j++) {
            for (int k = j; k < r.length; k++) {
                coefficients[j] += r[j][k] / r[j][j] * ofPowers[k];
            }
        }
        coefficients[0] += offset;
        return coefficients;
    }

    /** A combination of the polynomials as one, from its constant term up. Further coefficients are ignored. */
    public double[] combination(double[] coefficients) {
        double[] sum = new double[polynomials.length];
        for (int j = 0; j < sum.length; j++) {
            for (int i = 0; i <= j; i++) {
                sum[i] += coefficients[j] * polynomials[j][i];
            }
        }
        return sum;
    }
}

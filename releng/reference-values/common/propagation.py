"""First-order propagation (JCGM 100, clause 5) for what the package uncertainties does not do itself."""

from math import sqrt

import numpy as np
from uncertainties import correlated_values, nominal_value, std_dev, ufloat


def term(u):
    """A new independent error, of value zero."""
    return ufloat(0, u) if u else 0.0


def nominal(quantities):
    return np.array([nominal_value(each) for each in quantities])


def mean(quantities):
    return sum(quantities) / len(quantities)


def scatter(quantities):
    """The experimental standard deviation of one value."""
    return np.std(nominal(quantities), ddof=1)


def type_a_mean(quantities):
    """The mean keeps what the quantities share, and gains s/√n."""
    return mean(quantities) + term(scatter(quantities) / sqrt(len(quantities)))


def through(function, *quantities):
    """Carries quantities through a function of plain numbers, by central differences over a tenth of each u."""
    at = nominal(quantities)
    result = function(*at)
    for i, quantity in enumerate(quantities):
        if std_dev(quantity):
            step = np.zeros(len(at))
            step[i] = std_dev(quantity) / 10
            slope = (function(*(at + step)) - function(*(at - step))) / (2 * step[i])
            result = result + slope * (quantity - at[i])
    return result


def polynomial(coefficients, x):
    """The coefficients start with the constant."""
    result = 0
    for coefficient in reversed(coefficients):
        result = result * x + coefficient
    return result


class Fit:
    """An unweighted least-squares polynomial.

    `coefficients` carry the uncertainties of the points. `errors` are zeros with the covariance s²(XᵀX)⁻¹ that
    the residuals give.
    """

    def __init__(self, x, y, degree):
        n = len(x)

        def solve(*points):
            return np.polyfit(points[:n], points[n:], degree)[::-1]

        self.coefficients = through(solve, *x, *y)
        self.residuals = nominal(y) - polynomial(nominal(self.coefficients), nominal(x))
        covariance = np.polyfit(nominal(x), nominal(y), degree, cov=True)[1]
        self.errors = np.array(correlated_values(np.zeros(degree + 1), covariance)[::-1])

    def at(self, x):
        return polynomial(self.coefficients, x)

    def error_at(self, x):
        return polynomial(self.errors, nominal_value(x))

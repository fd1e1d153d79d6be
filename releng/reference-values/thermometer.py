"""Platinum resistance thermometers, after docs/methods/platinum-thermometer.md."""

from math import exp, log, sqrt

import numpy as np
from scipy.optimize import brentq
from uncertainties import umath

from common.propagation import nominal, polynomial, term, through
from common.units import ZERO_CELSIUS

TRIPLE_POINT = 273.16
# The reference function of ITS-90 below the triple point of water: Preston-Thomas (1990).
A = [
    -2.13534729, 3.18324720, -1.80143597, 0.71727204, 0.50344027, -0.61899395, -0.05332322,
    0.28021362, 0.10715224, -0.29302865, 0.04459872, 0.11868632, -0.05248134,
]


def reference_ratio(T):
    return exp(polynomial(A, (log(T / TRIPLE_POINT) + 1.5) / 1.5))


def thermometer_argon(job):
    points = job.rows("points")
    resistances = [point["point-resistance"] for point in points]

    def calibrate(*temperatures):
        """Gives the R(273.16 K), a and b whose curve goes through all three points."""
        ratios = np.array([reference_ratio(T) for T in temperatures])
        rtpw = resistances[-1] / ratios[-1]
        W = np.array(resistances[:-1]) / rtpw
        return np.array([rtpw, *np.linalg.solve(np.column_stack([W - 1, (W - 1) * np.log(W)]), W - ratios[:-1])])

    rtpw, a, b = through(calibrate, *(point["point-temperature"] for point in points))

    def temperature(resistance):
        W = resistance / rtpw
        ratio = W - a * (W - 1) - b * (W - 1) * umath.log(W)
        return through(lambda ratio: brentq(lambda T: reference_ratio(T) - ratio, 80, TRIPLE_POINT), ratio)

    readings = [temperature(row["resistance"]) for row in job.rows("readings")]
    return {"rtpw": rtpw, "a": a, "b": b, "temperature": readings}


def thermometer_industrial(job):
    points = job.rows("points")
    temperatures = [point["point-temperature"] - ZERO_CELSIUS for point in points]
    resistances = np.array([point["point-resistance"] for point in points])

    def solve(t):
        """Fits R0·(1, A, B, C), in powers of t/100 °C. Dividing by the slope makes the residuals temperatures."""
        x = np.array(t) / 100
        design = np.column_stack([x**0, x, x**2, (x < 0) * (x - 1) * x**3])
        slopes = np.column_stack([0 * x, x**0, 2 * x, (x < 0) * (4 * x**3 - 3 * x**2)])
        weights = np.ones(len(x))
        for _ in range(3):
            weighted = design * weights[:, None]
            products, squares, _, _ = np.linalg.lstsq(weighted, resistances * weights)
            weights = 1 / (slopes @ products)
        return products, squares[0] / (len(x) - len(products)) * np.linalg.inv(weighted.T @ weighted)

    r0, a, b, c = through(lambda *t: solve(t)[0], *temperatures)
    covariance = solve(nominal(temperatures))[1]
    return {
        "r0": r0 + term(sqrt(covariance[0, 0])),
        "cvd-a": a.n / r0.n / 100,
        "cvd-b": b.n / r0.n / 100**2,
        "cvd-c": c.n / r0.n / 100**4,
    }

"""Optical measurement of length, after docs/methods/length.md."""

from common.equations import (
    ATMOSPHERE,
    CIPM_GAS_CONSTANT,
    air_compressibility,
    enhancement_factor,
    vapour_pressure,
)
from common.propagation import polynomial, term
from common.units import ZERO_CELSIUS


def ciddor(wavelength, T, p, humidity):
    """Ciddor (1996) with 450 ppm of carbon dioxide, in the form of the NIST Engineering Metrology Toolbox."""
    s = (1e-6 / wavelength) ** 2
    dry = 1e-8 * (5792105 / (238.0185 - s) + 167917 / (57.362 - s))
    vapour = 1.022e-8 * polynomial([295.235, 2.6422, -0.032380, 0.004028], s)
    xv = enhancement_factor(T, p) * humidity * vapour_pressure(T) / p
    Z = air_compressibility(T, p, xv)
    dry_share = (1 - xv) * p / ATMOSPHERE * 288.15 / T * 0.9995922115 / Z
    vapour_share = xv * p * 0.018015 / (Z * CIPM_GAS_CONSTANT * T) / 0.00985938
    return 1 + dry * dry_share + vapour * vapour_share + term(1.5e-8)


def line_scale(job):
    n = ciddor(job["wavelength"], job["air-temperature"], job["pressure"], job["humidity"])
    growth = 1 + job["expansion"] * (job["material-temperature"] - ZERO_CELSIUS - 20)
    rows = job.rows()
    lengths = [(row["fringes"] * job["wavelength"] / (2 * n) + job["correction"]) / growth for row in rows]
    return {
        "refractive-index": [n] * len(rows),
        "deviation": [length - row["nominal"] for length, row in zip(lengths, rows)],
    }


def anvil_flatness(job):
    fringes = [row["bow"] / row["spacing"] for row in job.rows()]
    return {"flatness": [each * job["wavelength"] / 2 - job["flat-deviation"] for each in fringes]}


def comparator_pins(job):
    magnification = job["long-arm"] / job["short-arm"] * 2 * job["screen-distance"] / job["mirror-arm"]
    displacements = [row["reading"] / magnification for row in job.rows()]
    return {
        "magnification": [magnification] * len(displacements),
        "displacement": displacements,
        "length": [job["standard"] + each for each in displacements],
    }

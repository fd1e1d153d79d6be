"""Seawater at the surface, after docs/methods/seawater-properties.md and salinity.md. TEOS-10 is from gsw."""

import gsw
from scipy.optimize import brentq
from uncertainties import nominal_value

from common.job import groups
from common.propagation import mean, nominal
from common.units import ZERO_CELSIUS


def density(absolute_salinity, t):
    return gsw.rho_t_exact(absolute_salinity, t, 0)


def sound_speed(absolute_salinity, t):
    return gsw.sound_speed_t_exact(absolute_salinity, t, 0)


def refractive_index(absolute_salinity, t, nm=589.3):
    """Quan and Fry (1995), relative to air."""
    S = gsw.SP_from_SR(absolute_salinity)
    dispersion = (15.868 + 0.01155 * S - 0.00423 * t) / nm - 4382 / nm**2 + 1.1455e6 / nm**3
    return 1.31405 + (1.779e-4 - 1.05e-6 * t + 1.6e-8 * t**2) * S - 2.02e-6 * t**2 + dispersion


def standard_seawater(job):
    grams_per_kg, t = job["salinity"].n * 1000, job["temperature"].n - ZERO_CELSIUS
    return {
        "density": density(grams_per_kg, t),
        "sound-speed": sound_speed(grams_per_kg, t),
        "refractive-index": refractive_index(grams_per_kg, t, job["wavelength"] * 1e9),
    }


def salinity_seawater(job):
    t = job["temperature"].n - ZERO_CELSIUS

    def salinity(rows, name, equation):
        readings = nominal([row[name] for row in rows]) + nominal_value(job[f"{name}-correction"])
        return mean([brentq(lambda grams_per_kg: equation(grams_per_kg, t) - each, 0, 42) for each in readings]) / 1000

    samples = groups(job.rows(), "sample")
    routes = {"density": density, "refractive-index": refractive_index, "sound-speed": sound_speed}
    return {
        f"salinity-from-{name}": {first: salinity(rows, name, equation) for first, rows in samples.items()}
        for name, equation in routes.items()
    }

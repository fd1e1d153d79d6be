"""Harned cells, after docs/methods/harned-ph.md and harned-standard-potential.md."""

from math import log

import numpy as np
from scipy import constants
from uncertainties import umath

from common.equations import ATMOSPHERE, vapour_pressure
from common.propagation import Fit, mean, scatter, term, type_a_mean

SEAWATER_DENSITY = 1023.0
DILUTE_ACID_DENSITY = 1000.0
WINDOW = 30


def nernst(T):
    return constants.R * T * log(10) / constants.value("Faraday constant")


def at_one_atmosphere(job, potential, T, p, density=SEAWATER_DENSITY):
    hydrogen = p - vapour_pressure(T) + 0.4 * density * constants.g * job["liquid-height"]
    return potential - nernst(T) / 2 * umath.log10(hydrogen / ATMOSPHERE)


def corrected(job, potential, T, p, density=SEAWATER_DENSITY):
    """Gives the potential at one atmosphere of hydrogen and the temperature, with the instruments' corrections."""
    T = T + job["thermometer-correction"]
    gain = job["voltmeter-gain"] if "voltmeter-gain" in job else 0
    potential = potential * (1 + gain) + job["voltmeter-offset"]
    return at_one_atmosphere(job, potential, T, p + job["barometer-correction"], density), T


def total_ph(job, E, T):
    return (E - job["standard-potential"]) / nernst(T) + umath.log10(job["chloride-molality"] / job["water-fraction"])


def delvalls_dickson(T, S):
    """DelValls and Dickson (1998), eq. 18."""
    return (
        (11911.08 - 18.2499 * S - 0.039336 * S**2) / T
        + (-366.27059 + 0.53993607 * S + 0.00016329 * S**2)
        + (64.52243 - 0.084041 * S) * log(T)
        - 0.11149858 * T
    )


def tris_ph(job):
    T = job["temperature"]
    E = at_one_atmosphere(job, job["potential"], T, job["pressure"])
    pH = total_ph(job, E, T)
    return {"pH": pH, "corrected-potential": E, "difference": pH.n - delvalls_dickson(T.n, job["salinity"])}


def settled_cells(job):
    """Gives the pH of each cell in the steadiest window of a log, and the temperature."""
    scans = job.rows()

    def channels(unit):
        return np.array([[scan[name] for name, text in scan.text.items() if text.endswith(unit)] for scan in scans])

    potentials = channels(" V")
    windows = [slice(first, first + WINDOW) for first in range(len(scans) - WINDOW + 1)]
    unrest = [potentials[window].std(axis=0, ddof=1).max() for window in windows]
    steadiest = windows[np.argmin(unrest)]
    probes = channels(" °C")[steadiest].mean(axis=0)
    temperature = probes.mean() + term(scatter(probes))
    pressure = channels(" hPa")[steadiest].mean()
    cells = potentials[steadiest].mean(axis=0) + term(min(unrest))
    pH = [total_ph(job, *corrected(job, cell, temperature, pressure)) for cell in cells]
    return pH, temperature + job["thermometer-correction"]


def tris_ph_log(job):
    cells, temperature = settled_cells(job)
    return {"pH": type_a_mean(cells), "temperature": temperature}


def agcl_in_seawater(job):
    def reduced(row, activities, density):
        E, T = corrected(job, row["potential"], row["temperature"], row["pressure"], density)
        return E + nernst(T) * umath.log10(activities)

    dilute = (job["dilute-hcl-molality"] * job["activity-coefficient"]) ** 2
    electrodes = [reduced(row, dilute, DILUTE_ACID_DENSITY) for row in job.rows("electrodes")]
    spread = term(scatter(electrodes))
    solutions = job.rows("solutions")
    apparent = [reduced(row, row["hcl-molality"] * row["chloride-molality"], SEAWATER_DENSITY) for row in solutions]
    acid = [row["hcl-molality"] for row in solutions]
    cells_of = {each.n: [E for b, E in zip(acid, apparent) if b.n == each.n] for each in acid}
    distinct = {each.n: each for each in acid}
    quadratic = Fit(list(distinct.values()), [mean(cells) for cells in cells_of.values()], 2)
    # Each solution has as many cells here, so the fit to all the cells is the same curve.
    extrapolation = max(quadratic.error_at(0).s, Fit(acid, apparent, 2).error_at(0).s)
    return {
        "standard-potential": quadratic.at(0) + term(extrapolation) + spread,
        "standard-potential-hcl": mean(electrodes) + spread,
        "apparent-potential": apparent,
        "electrode-potential": electrodes,
    }

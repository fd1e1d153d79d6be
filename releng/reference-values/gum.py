"""The worked examples of JCGM 100:2008, annex H, and JCGM 101:2008, clause 9.3, and a comparison of two results."""

from math import sqrt

import numpy as np
from uncertainties import correlated_values, correlated_values_norm, ufloat, umath

from common import units
from common.equations import CONVENTIONAL_AIR
from common.propagation import Fit, polynomial, type_a_mean


def gum_h1(job):
    return {"l": job["ls"] + job["d"] - job["ls"] * (job["δα"] * job["θ"] + job["αs"] * job["δθ"])}


def gum_h2(job):
    series = [job.inputs[name] for name in ("V", "I", "phi")]
    readings = np.array([[units.value(f"{each} {given['unit']}") for each in given["readings"]] for given in series])
    voltage, current, phase = correlated_values(readings.mean(axis=1), np.cov(readings) / readings.shape[1])
    Z = voltage / current
    return {"R": Z * umath.cos(phase), "X": Z * umath.sin(phase), "Z": Z}


def gum_h3(job):
    rows = job.rows()
    line = Fit([row["x"] - job["origin"] for row in rows], [row["y"] for row in rows], 1)
    b0, b1 = line.coefficients + line.errors
    return {"b0": b0, "b1": b1, "prediction": polynomial([b0, b1], job["at"] - job["origin"])}


def gum_h5(job):
    days = job.rows()
    (K,) = {day["n"] for day in days}
    J, means = len(days), [day["mean"] for day in days]
    between, within = K * np.var(means, ddof=1), np.mean([day["s"] ** 2 for day in days])
    pooled = ((J - 1) * between + J * (K - 1) * within) / (J * K - 1)
    return {
        "mean": type_a_mean(means),
        "mean-without-group-effect": ufloat(np.mean(means), sqrt(pooled / (J * K))),
        "between": sqrt((between - within) / K),
        "F": between / within,
    }


def jcgm101_9_3(job):
    buoyancy = (job["air"] - CONVENTIONAL_AIR) * (1 / job["rhoW"] - 1 / job["rhoR"])
    return {"dm": (job["mR"] + job["dmR"]) * (1 + buoyancy) - job["nominal"]}


def two_laboratories(job):
    ((_, _, coefficient),) = job.file["correlations"]
    r = float(coefficient)
    a, b = correlated_values_norm([(job[name].n, job[name].s) for name in "ab"], np.array([[1, r], [r, 1]]))
    difference = a - b
    return {"difference": difference, "En": difference.n / (2 * difference.s)}

"""Certification of a reference material, after docs/methods/reference-material.md."""

from math import hypot, sqrt

import numpy as np
from scipy import stats

from common.job import groups
from common.propagation import term


def certificate(job, u_hom, slope, u_slope, dof, target):
    trend = abs(slope) / u_slope > stats.t.ppf(0.975, dof)
    rate = hypot(slope / 2 / sqrt(3), u_slope) if trend else u_slope
    value, u_stab = job["characterisation"], rate * job["shelf-life"]
    return {
        "certified-value": value + term(u_hom) + term(u_stab),
        "u-char": value.s,
        "u-hom": u_hom,
        "u-stab": u_stab,
        "longest-shelf-life": sqrt(target**2 - value.s**2 - u_hom**2) / rate,
    }


def density_material(job):
    bottles = groups(job.rows("homogeneity"), "bottle").values()
    values = np.array([[row["value"] for row in rows] for rows in bottles])
    count, n = values.shape
    between, within = n * values.mean(axis=1).var(ddof=1), values.var(axis=1, ddof=1).mean()
    hidden = sqrt(within / n) * (2 / (count * (n - 1))) ** 0.25
    u_hom = max(sqrt(max(between - within, 0) / n), hidden)
    study = job.rows("stability")
    line = stats.linregress([row["time"] for row in study], [row["value"] for row in study])
    return certificate(job, u_hom, line.slope, line.stderr, len(study) - 2, job["target-uncertainty"])


def tris_certificate(job):
    climate_goal = 0.003
    slope, dof = job["slope"], int(job.inputs["slope"]["dof"])
    return certificate(job, job["inhomogeneity"].s, slope.n, slope.s, dof, climate_goal)

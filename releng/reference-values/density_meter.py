"""Oscillating tubes, after docs/methods/density-meter.md and viscosity-damping.md."""

from collections import Counter
from math import sqrt

from uncertainties import nominal_value

from common.propagation import Fit, nominal, polynomial, term


def air_and_water(job):
    air, water = job.rows("fluids")
    A = (water["density"] - air["density"]) / (water["period"] ** 2 - air["period"] ** 2)
    B = A * air["period"] ** 2 - air["density"]
    return {"A": A, "B": B, "density": [A * row["period"] ** 2 - B for row in job.rows("samples")]}


def dodecane_thermometry(job):
    rows = job.rows(shared=["reference"])
    line = Fit([row["reference"] for row in rows], [row["temperature"] for row in rows], 1)
    results = {"fit-residual": [line.at(row["reference"]) - row["temperature"] for row in rows]}
    for kind in ("uncorrected", "corrected"):
        indications = [row[kind] - row["density-error"] for row in rows]
        results[f"offset-{kind}"] = [line.at(each) - line.at(row["reference"]) for each, row in zip(indications, rows)]
        results[f"error-{kind}"] = [
            line.at(each) + line.error_at(each) - row["temperature"] for each, row in zip(indications, rows)
        ]
    return results


def damping_curves(job):
    liquids = [
        {
            "viscosity": row["viscosity"],
            "error": row["uncorrected"] - row["reference"],
            "D": row["uncorrected"] - row["corrected"],
        }
        for row in job.rows("readings", shared=["reference"])
    ]
    results, zones = {}, Counter()
    for zone in job.rows("zones"):
        curve = zone.text["curve"]
        inside = [each for each in liquids if zone["from"] <= nominal_value(each["viscosity"]) <= zone["to"]]
        y, x = ([each[name] for each in inside] for name in curve.split("-"))
        fit = Fit(x, y, int(zone["degree"]))
        middle = (nominal(x).min() + nominal(x).max()) / 2
        zones[curve] += 1
        results[f"{curve}-{zones[curve]}"] = fit.at(middle) + term(abs(fit.residuals).max() / sqrt(3))
    return results


def viscous_sample(job):
    D = job["uncorrected"] - job["corrected"]

    def curve(zone):
        return polynomial([job[f"{zone}-b{i}"] for i in range(int(job[f"{zone}-degree"]) + 1)], D)

    return {"density": job["uncorrected"] - curve("error-D-1"), "viscosity": curve("viscosity-D-2")}

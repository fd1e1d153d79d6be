"""Hydrometers, after docs/methods/hydrometers.md."""

from math import pi

from common.equations import CONVENTIONAL_WEIGHTS
from common.job import groups
from common.propagation import type_a_mean
from common.units import ZERO_CELSIUS


def cuckow_density(row):
    air, T = row["air-density"], row["temperature"]
    in_air, in_liquid = (row[name] * (1 - air / CONVENTIONAL_WEIGHTS) for name in ("air-weighing", "liquid-weighing"))
    liquid = row["liquid-density"] / (1 + row["liquid-expansion"] * (T - row["liquid-density-temperature"]))
    meniscus = pi * row["stem-diameter"] / row["gravity"]
    volume = (in_air - in_liquid + meniscus * row["surface-tension"]) / (liquid - air)
    volume *= 1 + row["glass-expansion"] * (ZERO_CELSIUS + 20 - T)
    return (in_air + meniscus * row["service-surface-tension"]) / volume + air + row["mark-setting"]


def hydrometer_in_nonane(job):
    return {"correction": [cuckow_density(row) - row["scale-point"] for row in job.rows()]}


def hydrometer_two_standards(job):
    def error(rows):
        return type_a_mean([row["scale-point"] - row["reading"] - row["correction"] for row in rows])

    return {"error": {first: error(rows) for first, rows in groups(job.rows(), "scale-point").items()}}

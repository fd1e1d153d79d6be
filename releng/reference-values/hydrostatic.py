"""Hydrostatic weighing, after docs/methods/hydrostatic-density.md."""

from math import hypot

from common.equations import CONVENTIONAL_WEIGHTS
from common.propagation import scatter, type_a_mean
from common.units import ZERO_CELSIUS


def density(row):
    air, T = row["air-density"], row["temperature"]
    load = row["weights-mass"] * (1 - air / row["weights-density"])
    load += row["difference"] * (1 - air / CONVENTIONAL_WEIGHTS) + row["suspension-correction"]
    volume = row["sinker-volume"] * (1 + row["sinker-expansion"] * (T - ZERO_CELSIUS - 20))
    return (row["sinker-mass"] - load) / volume * (1 + row["liquid-expansion"] * (T - row["density-temperature"]))


def silicon_sphere(job):
    repeats = [density(row) for row in job.rows("repeats")]
    result = type_a_mean(repeats)
    systematic = [effect for name in ("sinker-mass", "sinker-volume", "temperature") for effect in job.effects_of(name)]
    return {
        "density": result,
        "gost-theta": 2 * hypot(*(result.derivatives[effect] for effect in systematic)),
        "gost-s": scatter(repeats),
    }

"""Measured speeds of sound against Setzmann and Wagner, after docs/methods/methane-properties.md."""

from common.equations import equation_of_state
from common.propagation import mean, term


def methane_isotherms(job):
    effect = term(1)
    speeds, deviations = [], []
    for row in job.rows():
        T = row["temperature"]
        relative_u = 750e-6 if T > 150 else 1500e-6
        speeds.append(equation_of_state("speed_of_sound", "Methane", T, row["pressure"]) * (1 + relative_u * effect))
        deviations.append(row["speed"] / speeds[-1] - 1)
    return {
        "sound-speed": speeds,
        "deviation": deviations,
        "En": [each.n / (2 * each.s) for each in deviations],
        "mean-deviation": mean(deviations),
    }

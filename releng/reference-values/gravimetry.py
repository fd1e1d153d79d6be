"""Weighed fillings, after docs/methods/gravimetric-volume.md and pycnometer-density.md."""

from common.equations import air_density_of, water_density
from common.job import groups
from common.propagation import type_a_mean


def filling(row):
    """Gives the filling's mass less that of the air it displaces, the air's density, and the vessel's growth."""
    air = air_density_of(row)
    growth = row["expansion"] * (row["water-temperature"] - row["reference-temperature"])
    return row["weight"] * (1 - air / row["weights-density"]), air, growth


def measure_18ml(job):
    def volume(row):
        load, air, growth = filling(row)
        return load / (water_density(row["water-temperature"]) - air) * (1 - growth)

    return {"volume": type_a_mean([volume(row) for row in job.rows()])}


def tap_water(job):
    def density(row):
        load, air, growth = filling(row)
        return load / (row["volume"] * (1 + growth)) + air

    def excess(row):
        return density(row) - water_density(row["water-temperature"])

    samples = groups(job.rows(), "sample")
    return {
        name: {first: type_a_mean([result(row) for row in rows]) for first, rows in samples.items()}
        for name, result in (("density", density), ("excess-density", excess))
    }

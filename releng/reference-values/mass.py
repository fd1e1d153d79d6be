"""Weighing, after docs/methods/mass-comparison.md and kibble-balance.md."""

from math import sqrt

from common.equations import CONVENTIONAL_AIR, air_density_of
from common.propagation import term, type_a_mean


def buoyancy(cycle, test_density):
    volumes = cycle["reference-mass"] * (1 / test_density - 1 / cycle["reference-density"])
    return (air_density_of(cycle) - CONVENTIONAL_AIR) * volumes


def conventional_mass(job, differences, test_density):
    corrected = [each + buoyancy(cycle, test_density) for each, cycle in zip(differences, job.rows())]
    return job["reference-mass"] + type_a_mean(corrected) + term(job["resolution"] / sqrt(6))


def weight_200g(job):
    differences = [(row["B1"] + row["B2"] - row["A1"] - row["A2"]) / 2 for row in job.rows()]
    return {
        "conventional-mass": conventional_mass(job, differences, job["test-density"]),
        "difference": type_a_mean(differences),
        "buoyancy-correction": buoyancy(job, job["test-density"]),
        "air-density": air_density_of(job),
    }


def three_weights_1kg(job):
    weights, results = ["B1", "B2", "B3"], {}
    for position, weight in enumerate(weights, 1):
        elapsed = position / (len(weights) + 1)
        differences = [row[weight] - (1 - elapsed) * row["A1"] - elapsed * row["A2"] for row in job.rows()]
        density = job[f"test-density-{weight}" if f"test-density-{weight}" in job else "test-density"]
        mass = conventional_mass(job, differences, density)
        results[f"conventional-mass-{weight}"] = mass + job["comparator-correction"]
    return results


def kibble_100g(job):
    flux = [row["voltage"] / row["velocity"] for row in job.rows()]
    per_flux = job["current"] / job["gravity"] * (1 + job["correction"]) / (1 - job["air-density"] / job["density"])
    return {"flux-integral": flux, "mass": [each * per_flux for each in flux]}

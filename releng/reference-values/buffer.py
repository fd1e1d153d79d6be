"""A buffer in synthetic seawater, after docs/methods/buffer-preparation.md."""

from math import sqrt

from uncertainties import ufloat

from common.equations import CONVENTIONAL_WEIGHTS
from common.job import groups


def between(low, high):
    """An atomic weight in kg/mol, rectangular within its limits in g/mol."""
    return ufloat((low + high) / 2, (high - low) / sqrt(12)) / 1000


# IUPAC's standard atomic weights of 2013.
H, C, N = between(1.00784, 1.00811), between(12.0096, 12.0116), between(14.00643, 14.00728)
O, S, Cl = between(15.99903, 15.99977), between(32.059, 32.076), between(35.446, 35.457)
Na, K = between(22.98976926, 22.98976930), between(39.0982, 39.0984)
Mg, Ca = between(24.304, 24.307), between(40.074, 40.082)

MOLAR_MASS = {
    "HCl": H + Cl,
    "NaCl": Na + Cl,
    "KCl": K + Cl,
    "CaCl2": Ca + 2 * Cl,
    "MgCl2": Mg + 2 * Cl,
    "Na2SO4": 2 * Na + S + 4 * O,
    "TRIS": 4 * C + 11 * H + N + 3 * O,
}
CHLORIDE = {"HCl": 1, "NaCl": 1, "KCl": 1, "CaCl2": 2, "MgCl2": 2}
# Half the sum of the squared charges. The acid becomes TRIS·HCl, which counts as it does.
IONIC_STRENGTH = {"HCl": 1, "NaCl": 1, "KCl": 1, "CaCl2": 3, "MgCl2": 3, "Na2SO4": 3}
SALT_PER_SALINITY = {"dickson": 0.00106, "clegg": 0.00100198, "capitaine": 0.00099334}


def weighted(amounts, factors):
    return sum(amount * factors.get(name, 0) for name, amount in amounts.items())


def by_component(rows, column):
    return {row.text["component"]: row[column] for row in rows}


def weighed(job, weight, of):
    """A weight is the difference of two indications."""
    return weight + sqrt(2) * job["indication-uncertainty"] * job.effect(f"weight of {of}")


def tris_preparation(job):
    total = weighed(job, job["total-weight"], "buffer")
    masses = {row.text["stock"]: weighed(job, row["weight"], row.text["stock"]) for row in job.rows("weighings")}
    contents = {}
    for rows in groups(job.rows("stocks"), "stock").values():
        stock = by_component(rows, "molality")
        water = masses[rows[0].text["stock"]] / (1 + weighted(stock, MOLAR_MASS))
        contents |= {name: molality * water / total for name, molality in stock.items()}
    water_fraction = 1 - weighted(contents, MOLAR_MASS)
    molalities = {name: content / water_fraction for name, content in contents.items()}
    as_seawater = MOLAR_MASS | {"HCl": MOLAR_MASS["NaCl"], "TRIS": 0}
    return {
        "chloride-molality": weighted(molalities, CHLORIDE),
        "ionic-strength": weighted(molalities, IONIC_STRENGTH),
        "water-fraction": 1 - weighted(contents, as_seawater),
        "water-fraction-buffer": water_fraction,
        **{f"water-fraction-{name}": 1 - a * job["salinity"] for name, a in SALT_PER_SALINITY.items()},
        **{f"amount-content-{name}": content for name, content in contents.items()},
        **{f"molality-{name}": molality for name, molality in molalities.items()},
    }


def tris_recipe(job):
    def mass_per_weight(density):
        return (1 - job["air-density"] / CONVENTIONAL_WEIGHTS) / (1 - job["air-density"] / density)

    def amount_contents(rows):
        if "amount-content" in rows[0]:
            return by_component(rows, "amount-content")
        solution = weighed(job, rows[0]["solution-weight"], rows[0].text["stock"]) * mass_per_weight(rows[0]["density"])
        contents = {}
        for row in rows:
            name = row.text["component"]
            reagent = weighed(job, row["solute-weight"], f"solid {name}") * mass_per_weight(row["solute-density"])
            contents[name] = row["purity"] * reagent / MOLAR_MASS[name] / solution
        return contents

    # Doses are per kilogram of water. A mixed stock meets only the sum of its targets, so what it really brings counts.
    stocks, doses, solutes = groups(job.rows(), "stock"), {}, 0
    for first, rows in stocks.items():
        contents = amount_contents(rows)
        doses[first] = sum(row["target"] for row in rows) / sum(contents.values())
        solutes += doses[first] * weighted(contents, MOLAR_MASS)
    total = job["total-weight"] * mass_per_weight(job["buffer-density"])
    masses = {first: dose * total / (1 + solutes) for first, dose in doses.items()}
    return {
        "weight": {first: mass / mass_per_weight(stocks[first][0]["density"]) for first, mass in masses.items()},
        "water-mass": total - sum(masses.values()),
    }

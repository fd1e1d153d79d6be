"""Reads an example's job.yaml and its tables as uncertain numbers in SI units, temperatures in kelvin.

It knows only as much of docs/jobs.md as the examples use, and refuses a term that it does not know.
"""

import csv
import re
from math import sqrt
from pathlib import Path

import yaml

from common import units
from common.propagation import term

CHECKOUT = Path(__file__).resolve().parents[3]
_RATIOS = ("%", "ppm")
_DIVISORS = {"rectangular": sqrt(3), "arcsine": sqrt(2)}
_KEYS = {"exact", "value", "u", "U", "k", "half-width", "distribution", "resolution", "components", "name", "dof"}


def load(file):
    """Every scalar stays text, because a tolerance depends on the digits as they are written."""
    return yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader)


def examples():
    """Gives the folder of each example that has expected values, by its name."""
    places = ("bundles/*/examples", "releng/reference-values/chains")
    files = (file for place in places for file in sorted(CHECKOUT.glob(f"{place}/*/expected.yaml")))
    return {file.parent.name: file.parent for file in files}


def _terms(given):
    """Yields each term of an input as its stated size and the divisor that makes it a standard uncertainty."""
    if unknown := given.keys() - _KEYS:
        raise ValueError(f"These scripts do not read {sorted(unknown)}.")
    if "u" in given:
        yield given["u"], 1
    if "U" in given:
        yield given["U"], float(given["k"])
    if "half-width" in given:
        yield given["half-width"], _DIVISORS[given.get("distribution", "rectangular")]
    if "resolution" in given:
        yield given["resolution"], sqrt(12)
    components = given.get("components", [])
    for component in components.values() if isinstance(components, dict) else components:
        yield from _terms(component)


def _error(reading, size, divisor, effect):
    """A size in % or ppm is relative, unless the reading has such a unit itself."""
    digits, unit = units.split(reading)
    u = units.difference(size) / divisor
    if units.split(size)[1] in _RATIOS and unit not in _RATIOS:
        u *= float(digits) * units.scale(unit)[0]
    return u * effect


class Job:
    """job[name] is an input. Asking twice gives the same quantity, so results that share it are correlated."""

    def __init__(self, folder, replaced=None):
        """`replaced` has quantities from earlier calculations, which stand in for the inputs of the same names."""
        self.folder = folder
        self._replaced = replaced or {}
        self.file = load(folder / "job.yaml")
        self.inputs = self.file.get("inputs", {})
        self._effects = {}

    def __contains__(self, name):
        return name in self.inputs or name in self._replaced

    def __getitem__(self, name):
        if name in self._replaced:
            return self._replaced[name]
        given = self.inputs[name]
        return self.with_terms(name, given if isinstance(given, str) else given["value"])

    def effect(self, *key):
        """One independent error with a standard uncertainty of 1."""
        if key not in self._effects:
            self._effects[key] = term(1)
        return self._effects[key]

    def effects_of(self, name):
        return [effect for key, effect in self._effects.items() if key[0] == name]

    def with_terms(self, name, reading):
        """Adds the terms of the input of this name, which all rows share, to a reading."""
        given = self.inputs.get(name)
        terms = _terms(given) if isinstance(given, dict) else []
        errors = (_error(reading, *each, self.effect(name, i)) for i, each in enumerate(terms))
        return units.value(reading) + sum(errors)

    def rows(self, table=None, shared=()):
        """The u or U column of a name in `shared` is one effect in all rows. Any other is each row's own."""
        name = self.file["tables"][table] if table else self.file["table"]
        with open(self.folder / name, encoding="utf-8", newline="") as lines:
            return [Row(self, (name, i), cells, shared) for i, cells in enumerate(csv.DictReader(lines))]


class Row:
    """row[name] is a cell with its uncertainty, or the job's input if there is no such cell."""

    def __init__(self, job, place, cells, shared):
        self._job, self._place, self._shared = job, place, shared
        self.text = {}
        for head, cell in cells.items():
            name, unit = re.fullmatch(r"(.*?)(?: \((.*)\))?", head).groups("")
            if cell:
                self.text[name.replace(" ", "-")] = f"{cell} {unit}".strip()

    def __contains__(self, name):
        return name in self.text or name in self._job

    def __getitem__(self, name):
        if name not in self.text:
            return self._job[name]
        quantity = self._job.with_terms(name, self.text[name])
        for column, k in ((f"u-{name}", 1), (f"U-{name}", 2)):
            if column in self.text:
                effect = self._job.effect(name, "column" if name in self._shared else self._place)
                quantity += _error(self.text[name], self.text[column], k, effect)
        return quantity


def groups(rows, column):
    """Gives the rows that agree in a column, under the number of the first of them."""
    first, found = {}, {}
    for number, row in enumerate(rows, 1):
        found.setdefault(first.setdefault(row.text[column], number), []).append(row)
    return found

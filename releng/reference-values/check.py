#!/usr/bin/env python3
"""Redoes the expected values of the examples, and holds them against each expected.yaml: check.py [EXAMPLE ...]"""

import importlib
import re
import sys
from decimal import Decimal

from uncertainties import nominal_value, std_dev

from common import units
from common.job import Job, examples, load

SCRIPT = re.compile(r"releng/reference-values/(\w+)\.py")
# All the figures of these examples are printed in a publication. Any other example must name a script.
PUBLISHED = {
    "meter-in-nacl",
    "salinity-nacl",
    "salinity-two-routes",
    "seawater-coppens",
    "sound-meter-liquids",
    "sound-meter-saline",
}
# A value exactly between two last digits agrees with either.
SLACK = 1 + 1e-6


def compare(label, expected, tolerance, obtained, is_uncertainty):
    """Prints one figure beside the expected text, in its unit, and says whether they agree."""
    digits, unit = units.split(expected)
    factor, offset = units.scale(unit)
    obtained = (obtained if is_uncertainty else obtained - offset) / factor
    last = Decimal(digits).as_tuple().exponent
    limit = units.difference(tolerance) / factor if tolerance else 0.5 * 10.0**last
    agrees = abs(obtained - float(digits)) <= limit * SLACK
    if "e" in digits.lower():
        shown = f"{obtained:.{len(Decimal(digits).as_tuple().digits) + 1}e}"
    else:
        shown = f"{obtained:.{2 - last}f}"
    print(f"  {label:38} {digits:>14} {shown:>16}  ±{limit:<8.2g} {unit:12} {'ok' if agrees else 'DIFFERS'}")
    return agrees


def compare_all(expected, results):
    """Gives one truth value for each figure of an expected.yaml."""
    for entry in expected["results"]:
        label, result = entry["name"], results[entry["name"]]
        if "row" in entry:
            by_row = result if isinstance(result, dict) else dict(enumerate(result, 1))
            label, result = f"{label}, row {entry['row']}", by_row[int(entry["row"])]
        yield compare(label, entry["value"], entry.get("tolerance"), nominal_value(result), False)
        if "u" in entry:
            yield compare(f"u({label})", entry["u"], entry.get("u-tolerance"), std_dev(result), True)


def check(folder):
    """Says whether the example in this folder passes."""
    try:
        expected = load(folder / "expected.yaml")
        script = SCRIPT.search(expected["source"])
        if not script:
            published = folder.name in PUBLISHED
            print(f"{folder.name}: {'published figures only' if published else 'FAILED: its source names no script'}")
            return published
        print(f"{folder.name}: {script[1]}.py")
        redo = getattr(importlib.import_module(script[1]), folder.name.replace("-", "_"))
        agreements = list(compare_all(expected, redo(Job(folder))))
        if not agreements:
            raise ValueError("expected.yaml lists no result.")
        return all(agreements)
    except Exception as problem:  # One broken example must not hide the others.
        print(f"{folder.name}: FAILED: {type(problem).__name__}: {problem}")
        return False


def main(names, folders):
    if unknown := set(names) - folders.keys():
        print(f"No example with an expected.yaml is called {', '.join(sorted(unknown))}.", file=sys.stderr)
        return 2
    if not folders:
        print("No examples were found. Run this from a checkout of Meniscus.", file=sys.stderr)
        return 2
    chosen = names or list(folders)
    print(f"  {'':38} {'expected':>14} {'script':>16}  tolerance")
    failed = [name for name in chosen if not check(folders[name])]
    print(f"\n{len(failed)} of {len(chosen)} examples failed{': ' if failed else ''}{', '.join(failed)}.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:], examples()))

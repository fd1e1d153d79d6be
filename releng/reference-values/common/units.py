"""Turns the quantities of the examples' files into SI numbers, with Pint."""

import re
from functools import cache

import pint

ZERO_CELSIUS = 273.15
_REGISTRY = pint.UnitRegistry()


def split(text):
    """Gives the digits and the unit of a text such as '1.20 kg/m3'."""
    found = re.fullmatch(r"([-+]?[\d.]+(?:[eE][-+]?\d+)?)\s*(.*)", text.strip())
    if not found:
        raise ValueError(f"'{text}' is not a quantity.")
    return found.groups()


@cache
def scale(unit):
    """Gives the factor and the offset that take a number in this unit to SI."""
    if unit in ("°C", "degC"):
        return 1.0, ZERO_CELSIUS
    spelled = re.sub(r"(?<=[a-zA-Z])(\d)", r"**\1", unit.replace("Δ°C", "K"))
    return _REGISTRY.Quantity(1.0, re.sub("^/", "1/", spelled)).to_base_units().magnitude, 0.0


def value(text):
    digits, unit = split(text)
    factor, offset = scale(unit)
    return float(digits) * factor + offset


def difference(text):
    """Reads an uncertainty or a tolerance, in which a degree Celsius is a kelvin."""
    digits, unit = split(text)
    return float(digits) * scale(unit)[0]

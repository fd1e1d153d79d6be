"""Reference equations that several scripts need, in SI units.

docs/methods/equations.md gives the sources, and the uncertainty of each equation. That is one effect wherever the
equation is used, so it is a constant here.
"""

from CoolProp.CoolProp import PropsSI
from uncertainties import umath

from common.propagation import term, through
from common.units import ZERO_CELSIUS

ATMOSPHERE = 101325.0
CONVENTIONAL_AIR = 1.2
CONVENTIONAL_WEIGHTS = 8000.0
CIPM_GAS_CONSTANT = 8.314472

_CIPM_2007 = 1 + term(22e-6)
_TANAKA = 1 + term(0.42e-6)
_WAGNER_PRUSS = 1 + term(125e-6)
_IAPWS_95_SOUND = 1 + term(25e-6)


def enhancement_factor(T, p):
    return 1.00062 + 3.14e-8 * p + 5.6e-7 * (T - ZERO_CELSIUS) ** 2


def air_compressibility(T, p, xv):
    t = T - ZERO_CELSIUS
    first = 1.58123e-6 - 2.9331e-8 * t + 1.1043e-10 * t**2
    first += (5.707e-6 - 2.051e-8 * t) * xv + (1.9898e-4 - 2.376e-6 * t) * xv**2
    return 1 - p / T * first + (p / T) ** 2 * (1.83e-11 - 0.765e-8 * xv**2)


def air_density(T, p, humidity):
    """CIPM-2007, with 400 ppm of carbon dioxide."""
    dry, vapour = 28.96546e-3, 18.01528e-3
    saturation = umath.exp(1.2378847e-5 * T**2 - 1.9121316e-2 * T + 33.93711047 - 6.3431645e3 / T)
    xv = humidity * enhancement_factor(T, p) * saturation / p
    molar_mass = (1 - xv) * dry + xv * vapour
    return p * molar_mass / (air_compressibility(T, p, xv) * CIPM_GAS_CONSTANT * T) * _CIPM_2007


def air_density_of(row):
    return air_density(row["air-temperature"], row["pressure"], row["humidity"])


def water_density(T):
    """Tanaka (2001), for air-free standard mean ocean water at one atmosphere."""
    t = T - ZERO_CELSIUS
    return 999.974950 * (1 - (t - 3.983035) ** 2 * (t + 301.797) / (522528.9 * (t + 69.34881))) * _TANAKA


def vapour_pressure(T):
    """Wagner and Pruss (1993)."""
    series = {1: -7.85951783, 1.5: 1.84408259, 3: -11.7866497, 3.5: 22.6807411, 4: -15.9618719, 7.5: 1.80122502}
    reduced = T / 647.096
    return 22.064e6 * umath.exp(sum(a * (1 - reduced) ** n for n, a in series.items()) / reduced) * _WAGNER_PRUSS


def equation_of_state(quantity, fluid, T, p):
    """CoolProp has IAPWS-95 for 'Water', and the equation of Setzmann and Wagner for 'Methane'."""
    return through(lambda T, p: PropsSI(quantity, "T", T, "P", p, fluid), T, p)


def water_sound_speed(T):
    """IAPWS-95 at one atmosphere."""
    return equation_of_state("speed_of_sound", "Water", T, ATMOSPHERE) * _IAPWS_95_SOUND

"""Speeds of sound from times, after docs/methods/pulse-echo.md and time-of-flight.md."""

from math import pi

import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.special import j0, j1
from uncertainties import nominal_value

from common.equations import ATMOSPHERE, water_sound_speed
from common.propagation import polynomial, term, through, type_a_mean
from common.units import ZERO_CELSIUS

ROOM = ZERO_CELSIUS + 20
# NIST's fit for AISI 316, in parts in 10⁵, and the uncertainties of docs/methods/equations.md.
STEEL = [-295.54, -0.39811, 9.2683e-3, -2.0261e-5, 1.7127e-8]
EXPANSION_FIT = 1 + term(0.029)
COMPRESSIBILITY = 6.3e-12 * (1 + term(0.058))
# Each pass shrinks the error by about the relative size of the corrections, which is below 10⁻³.
PASSES = 6


def expansion(row):
    T0 = row["calibration-temperature"] if "calibration-temperature" in row else ROOM
    now, then = (1 + 1e-5 * polynomial(STEEL, T) * EXPANSION_FIT for T in (row["temperature"], T0))
    return now / then


def diffraction_delay(row, speed, short, long):
    omega = 2 * pi * row["frequency"]

    def phase(xi):
        return np.angle(1 - np.exp(-1j * xi) * (j0(xi) + 1j * j1(xi)))

    near, far = (through(phase, omega * row["source-radius"] ** 2 / (speed * 2 * path)) for path in (short, long))
    return (far - near) / omega


def methane(row):
    """Gives the speed by Setzmann and Wagner at the stated conditions, and its slopes in T and p."""
    T, p = nominal_value(row["temperature"]), nominal_value(row["pressure"])

    def w(T, p):
        return PropsSI("speed_of_sound", "T", T, "P", p, "Methane")

    return w(T, p), (w(T + 0.01, p) - w(T - 0.01, p)) / 0.02, (w(T, p + 1e3) - w(T, p - 1e3)) / 2e3


def pulse_echo(row):
    T, p, delay = row["temperature"], row["pressure"], row["delay"]
    calculated, per_kelvin, per_pascal = methane(row)
    gradient = row["gradient"] if "gradient" in row else 0
    uncorrected = 2 * row["path-difference"] / delay
    size = expansion(row) * (1 - COMPRESSIBILITY * (p - ATMOSPHERE) / 3)
    short, long = size * row["path-short"], size * (row["path-short"] + row["path-difference"])
    speed = uncorrected
    for _ in range(PASSES):
        gradient_delay = per_kelvin * gradient * (long**2 - short**2) / speed**2
        speed = 2 * (long - short) / (delay + gradient_delay + diffraction_delay(row, speed, short, long))
    without_diffraction = 2 * (long - short) / (delay + gradient_delay)
    # The cell sees the true conditions, and the result is for the stated ones.
    stated = speed - per_kelvin * (T - T.n) - per_pascal * (p - p.n)
    return {
        "sound-speed": stated * (1 + term(row["repeatability"])),
        "expansion-correction": uncorrected * (expansion(row) - 1),
        "compression-correction": uncorrected * (size - expansion(row)),
        "gradient-correction": without_diffraction - uncorrected * size,
        "diffraction-correction": speed - without_diffraction,
        "deviation": speed.n / calculated - 1,
    }


def pulse_echo_isotherm(job):
    states = [pulse_echo(row) for row in job.rows()]
    return {name: [state[name] for state in states] for name in states[0]}


pulse_echo_budget = pulse_echo_isotherm


def path_in_water(job):
    def path_difference(run):
        speed, short = water_sound_speed(run["temperature"]), run["path-short"] * expansion(run)
        difference = speed * run["delay"] / 2
        for _ in range(PASSES):
            difference = speed * (run["delay"] + diffraction_delay(run, speed, short, short + difference)) / 2
        return difference / expansion(run)

    path = type_a_mean([path_difference(run) for run in job.rows()])
    return {"path-difference": path, "change": path / job["previous"] - 1}


def flowmeter_in_methane(job):
    results = {"error": [], "En": [], "path-velocity": [], "path-correction": []}
    for row in job.rows():
        up, down = (job["path"] / (row[name] - job["dead-time"]) for name in ("time-upstream", "time-downstream"))
        speed = (up + down) / 2
        error = speed - row["reference"]
        results["error"].append(error)
        results["En"].append(error.n / (2 * error.s))
        results["path-velocity"].append((down - up) / 2)
        results["path-correction"].append(job["path"] * (row["reference"] / speed - 1))
    return results


def time_of_flight_water(job):
    def speed(row):
        path = row["path"] * (1 + row["expansion"] * (row["temperature"] - ROOM))
        return path / (row["time-of-flight"] - row["delay"])

    return {"sound-speed": [speed(row) for row in job.rows()]}

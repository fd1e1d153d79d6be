"""Pure water, after docs/methods/water-properties.md."""

from common.equations import ATMOSPHERE, equation_of_state, vapour_pressure, water_sound_speed
from common.propagation import term


def water_table(job):
    temperatures = [row["temperature"] for row in job.rows()]
    iapws_95 = 1 + term(0.5e-6)
    return {
        "density": [equation_of_state("Dmass", "Water", T, ATMOSPHERE) * iapws_95 for T in temperatures],
        "sound-speed": [water_sound_speed(T) for T in temperatures],
        "vapour-pressure": [vapour_pressure(T) for T in temperatures],
    }

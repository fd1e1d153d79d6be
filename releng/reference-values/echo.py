"""The delay between two echoes, with the Cramér-Rao bound for white noise and the terms of docs/methods/echo-delay.md.

The echoes are not searched for: their windows are read off the trace.
"""

from math import pi, sqrt

import numpy as np
from scipy.optimize import minimize_scalar

from common.propagation import term

QUIET = (10e-6, 35e-6)
FIRST_ECHO = (40e-6, 43e-6)
SECOND_ECHO = (60e-6, 63.5e-6)


def echo_trace(job):
    time, signal = np.array([[row["time"], row["CH1"]] for row in job.rows()]).T
    interval = (time[-1] - time[0]) / (len(time) - 1)

    def within(window):
        return (window[0] <= time) & (time <= window[1])

    offset, noise = signal[within(QUIET)].mean(), signal[within(QUIET)].std(ddof=1)
    first, second = (np.fft.rfft((signal - offset) * within(window)) for window in (FIRST_ECHO, SECOND_ECHO))
    omega = 2 * pi * np.fft.rfftfreq(len(time), interval)
    cross = second * first.conj()
    peak = np.argmax(np.fft.irfft(cross, len(time)))
    samples = minimize_scalar(
        lambda lag: -(cross * np.exp(1j * omega * lag * interval)).real.sum(), bounds=(peak - 1, peak + 1)
    ).x

    # An echo's time has at least the variance σ²/Σ(ds/dt)², and Parseval's theorem gives that sum.
    variance = sum(noise**2 / (2 / len(time) * np.sum(abs(omega * echo) ** 2)) for echo in (first, second))
    delay = samples * interval + term(sqrt(variance)) + term(0.005 * interval / sqrt(3))
    return {"delay": delay / (1 + job["time-base"])}

"""pH from the absorbances of m-cresol purple, after docs/methods/spectrophotometric-ph.md."""

from uncertainties import umath

from common.propagation import Fit, nominal, term

WAVELENGTHS = (434, 578, 730)


def liu(R, T, S):
    """Liu, Patsavas and Byrne (2011), with the equation's own uncertainty."""
    pK = (
        (-246.64209 + 0.315971 * S + 2.8855e-4 * S**2)
        + (7229.23864 - 7.098137 * S - 0.057034 * S**2) / T
        + (44.493382 - 0.052711 * S) * umath.log(T)
        - 0.0781344 * T
    )
    e1 = -0.007762 + 4.5174e-5 * T
    e3_over_e2 = -0.020813 + 2.60262e-4 * T + 1.0436e-4 * (S - 35)
    return pK + umath.log10((R - e1) / (1 - R * e3_over_e2)) + term(0.005)


def ratios(job, scans):
    """Gives R1 and R2 from the absorbances of the blank and of both additions. The two share the blank's noise."""
    blank, *additions = ([each + term(job["absorbance-noise"]) for each in scan] for scan in scans)
    net = ([each - zero for each, zero in zip(addition, blank)] for addition in additions)
    return [(base - baseline) / (acid - baseline) for acid, base, baseline in net]


def dye_spectra(job):
    at = {round(row["wavelength"] * 1e9, 6): row for row in job.rows()}
    R1, R2 = ratios(job, [[at[nm][scan] for nm in WAVELENGTHS] for scan in ("blank", "first", "second")])
    R, conditions = 2 * R1 - R2, (job["temperature"], job["salinity"])
    pH = liu(R, *conditions)
    return {"pH": pH, "ratio": R, "dye-shift": pH.n - liu(R1, *conditions).n}


def dye_samples(job):
    samples = job.rows()
    pairs = [
        ratios(job, [[row[f"{scan}a{nm}"] for nm in WAVELENGTHS] for scan in ("blank-", "", "second-")])
        for row in samples
    ]
    first, second = zip(*pairs)
    # The noise already shows in the line's residuals, so it is not carried through the fit as well.
    line = Fit(nominal(first), nominal(second) - nominal(first), 1)
    corrected = [R1 - line.at(R1) - line.error_at(R1) for R1 in first]
    return {"pH": [liu(R, row["temperature"], row["salinity"]) for R, row in zip(corrected, samples)]}

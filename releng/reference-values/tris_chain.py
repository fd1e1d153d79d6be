"""The four calculations of docs/tris-buffer.md, as one function of their elementary inputs."""

from buffer import tris_preparation
from common.job import Job, examples
from common.propagation import mean, scatter, term
from harned import agcl_in_seawater, settled_cells
from reference_material import tris_certificate


def tris_chain(job):
    folders = examples()
    voltmeter = {name: job[name] for name in ("voltmeter-offset", "voltmeter-gain")}
    weighings = Job(folders["tris-preparation"])
    buffer = tris_preparation(weighings)
    electrodes = agcl_in_seawater(Job(folders["agcl-in-seawater"], voltmeter))
    earlier = {name: buffer[name] for name in ("chloride-molality", "water-fraction")}
    earlier["standard-potential"] = electrodes["standard-potential"]
    cells, _ = settled_cells(Job(folders["tris-ph-log"], voltmeter | earlier))
    batch = {"characterisation": mean(cells), "inhomogeneity": term(scatter(cells))}
    certified = tris_certificate(Job(folders["tris-certificate"], batch))["certified-value"]

    def contribution(source, name):
        (effect,) = source.effects_of(name)
        return abs(certified.derivatives[effect])

    return {
        "certified-value": certified,
        "contribution-voltmeter-offset": contribution(job, "voltmeter-offset"),
        "contribution-voltmeter-gain": contribution(job, "voltmeter-gain"),
        "contribution-weight-of-NaCl": contribution(weighings, "weight of NaCl"),
    }

"""Air density, after docs/methods/air-density.md."""

from common.equations import air_density


def weighing_room_air(job):
    return {"density": [air_density(row["temperature"], row["pressure"], row["humidity"]) for row in job.rows()]}

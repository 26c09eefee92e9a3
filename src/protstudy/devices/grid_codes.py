"""The voltage and frequency stages that grid codes ask of generation: a pickup and a total clearing time.

IEEE 1547-2018's defaults for category I were read in EPRI's OpenDER. Spain's, of RD 413/2014, and the neutral
overvoltage of both, are recalled by a model. A function's first stage must beat a reclosure.
"""

from collections.abc import Mapping

from protstudy.criteria import Criteria

GRID_CODES: Mapping[str, Mapping[str, tuple[float, float]]] = {
    "ieee1547": {
        **{"27": (0.7, 2.0), "27-2": (0.45, 0.16), "59": (1.2, 0.16), "59-2": (1.1, 2.0), "59N": (0.2, 0.6)},
        **{"81U": (56.5, 0.16), "81U-2": (58.5, 300.0), "81O": (62.0, 0.16), "81O-2": (61.2, 300.0)},
    },
    "es": {
        **{"27": (0.85, 1.5), "59": (1.15, 0.2), "59-2": (1.1, 1.5), "59N": (0.2, 0.6)},
        **{"81U": (48.0, 3.0), "81O": (51.0, 0.5)},
    },
}
_OWN_HZ = {"ieee1547": 60.0, "es": 50.0}


def grid_code(criteria: Criteria, frequency_hz: float) -> tuple[str, dict[str, tuple[float, float]]]:
    """Its name and its stages. At another frequency than its own, the deviations are kept."""
    name = criteria.grid_code or min(_OWN_HZ, key=lambda each: abs(_OWN_HZ[each] - frequency_hz))
    shift_hz = frequency_hz - _OWN_HZ[name]
    return name, {
        function: (pickup + shift_hz * function.startswith("81"), time_s)
        for function, (pickup, time_s) in GRID_CODES[name].items()
    }

"""A bay's functions and instrument transformers in words, for the body and for the setting sheets alike."""

from protstudy.equipment.results import Bay, CurrentTransformer, VoltageTransformer
from protstudy.report.tables import exact
from protstudy.report.writer import Writer

_SERVES = {"67": ("51",), "67N": ("51N",), "51V": ("51",), "81U": ("81",), "81O": ("81",)}


def functions_of(writer: Writer, bay: Bay) -> tuple[list[str], list[str]]:
    """Those that the study sets at a bay, and the others that it advises, unless another owns the relay."""
    assert writer.study.protection
    device = writer.study.protection.devices[bay.device]
    in_service = [*device.functions, *["79"] * device.recloses]
    served = {*in_service, *(each for name in in_service for each in _SERVES.get(name, ()))}
    advised = () if writer.study.protection.locations[bay.device].locked else bay.functions
    return in_service, [name for name in advised if served.isdisjoint(name.split("/"))]


def ct_class(writer: Writer, ct: CurrentTransformer) -> str | None:
    """The project gives an existing CT's accuracy limit factor, and not whether it is 5P or 10P."""
    return ct.accuracy_class or (writer.text("equipment.either_class", alf=ct.alf) if ct.alf else None)


def vt_ratio(writer: Writer, vt: VoltageTransformer) -> str:
    windings = ((vt.primary_v, "√3"), (vt.secondary_v, "√3"), (vt.residual_v, "3"))
    return " : ".join(f"{exact(writer.language, volts)}/{root}" for volts, root in windings if volts)

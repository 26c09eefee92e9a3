"""The sequence of operation of a fault: who trips when, with the currents solved again after each opening."""

from protstudy.operation.results import Event, Operation

__all__ = ["Event", "Operation"]

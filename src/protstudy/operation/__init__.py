"""The sequence of operation of a fault: who trips when, with the currents solved again after each opening."""

from protstudy.operation.fault import unit_fault
from protstudy.operation.results import Event, Operation
from protstudy.operation.stage import governing, operate, with_backup

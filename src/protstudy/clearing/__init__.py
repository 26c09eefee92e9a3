"""The one simulator of tripping: readings and devices in, actions and let-through I²t out."""

from protstudy.clearing.durations import (
    earliest_trip_s,
    fault_duration_s,
    let_through_a2s,
    shot_working,
    steady_fault_s,
    steady_intervals,
    trip_s,
    trip_working,
)
from protstudy.clearing.readings import CLOSED, Decay, Indices, Mask, Readings
from protstudy.clearing.simulator import Action, Interval, Simulation
from protstudy.clearing.timing import Timing, Travel, timing

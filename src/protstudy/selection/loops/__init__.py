"""Sets the relays of a loop together, by optimisation over their pickups and dials.

In a loop each relay's time comes back to it, so no order of grading has a beginning. The work here only
proposes: a grading pass then holds each relay to the simulator's times, and the checks have the last word.
"""

"""Zones and pairs from the topology, the fault set, and what each device sees of each fault.

`selection` chooses settings from these and `checks` judges them. Both speak in the types of `results`.
"""

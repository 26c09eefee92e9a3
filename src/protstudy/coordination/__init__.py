"""The zones of a project, their faults, and what each device measures of each.

`selection` chooses settings from these and `checks` judges them. Both speak in the types of `results`.
"""

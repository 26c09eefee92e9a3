"""Finds the settings that meet the constraints, from the loads toward the sources."""

"""Rules that look at several values at once. Errors stop the study; warnings are repeated in the report.

They run even when some cells could not be read, so that every problem is listed in one go. Such a cell is
`given` but holds its default, and a row that lacks a required value is absent.
"""

"""The exit statuses."""

DONE, FOUND, BAD_INPUT, DEFECT = 0, 1, 2, 3

"""Files → a validated, immutable `Project` in which every value knows its file, row and column."""

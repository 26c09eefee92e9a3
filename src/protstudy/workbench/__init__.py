"""The workbench: one local page on which settings are tried, with every verdict following at once."""

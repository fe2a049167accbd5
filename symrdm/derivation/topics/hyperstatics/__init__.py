"""The redundant unknowns."""

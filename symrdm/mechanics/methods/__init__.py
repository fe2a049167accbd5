"""The ways of finding the redundant unknowns, each a `Solver`."""

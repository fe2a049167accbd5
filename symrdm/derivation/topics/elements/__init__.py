"""A beam as a plate, by finite elements."""

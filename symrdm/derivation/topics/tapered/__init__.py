"""Beams whose section varies."""

"""Bolts, pins, clevises and columns."""

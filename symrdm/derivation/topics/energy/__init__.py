"""Displacements by the energy methods."""

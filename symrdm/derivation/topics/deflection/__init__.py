"""Displacements, deflected shapes and stiffnesses."""

"""Equilibrium: what to isolate, its equations, and its graphical construction."""

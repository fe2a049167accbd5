"""A beam as a plate, by finite elements.

Every topic is imported at start, so NumPy, and the modules that import it, are imported where they are used.
"""

"""The figures of a cross-section, with the efforts and the stresses on it."""

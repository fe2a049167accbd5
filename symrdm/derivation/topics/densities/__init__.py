"""From a density of force to its torsor."""

"""The joint graph, and forces given in a turned basis."""

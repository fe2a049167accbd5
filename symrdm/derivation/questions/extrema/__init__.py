"""The queries max(…), min(…) and abscisse(…)."""

"""From a student's text to statements, and from each side to formulas."""

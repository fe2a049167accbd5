"""What any problem may ask: formulas, verdicts, remarks."""

"""The mistake that explains a wrong line."""

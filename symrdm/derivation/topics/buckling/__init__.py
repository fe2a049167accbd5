"""The buckling of a column."""

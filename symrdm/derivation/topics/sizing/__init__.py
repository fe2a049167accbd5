"""Finding a dimension or a load: by a condition, a system, a choice or a profile."""

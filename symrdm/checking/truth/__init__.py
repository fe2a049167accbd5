"""The true value of every result, and what it would be after a slip upstream."""

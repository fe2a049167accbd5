"""Where a stress is greatest, or nearest to its limit."""

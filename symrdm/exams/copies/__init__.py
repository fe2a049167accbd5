"""From the copies handed in to their marks."""

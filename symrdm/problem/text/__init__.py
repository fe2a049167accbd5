"""From the bytes of a file to its tree of nodes."""

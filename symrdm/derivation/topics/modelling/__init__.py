"""The model of a structure, and what its joints block."""

"""The greatest and least values along a structure."""

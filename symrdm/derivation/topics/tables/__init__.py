"""The tables that a statement gives."""

"""The figures of a plate solved by finite elements."""

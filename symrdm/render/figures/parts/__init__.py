"""The figures of machine parts: pins, clevises, bolts and columns."""

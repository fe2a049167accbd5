"""The stresses in a section, and the verdict on strength."""

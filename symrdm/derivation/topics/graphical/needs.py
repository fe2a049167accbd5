"""What figures may ask of this topic."""

from symrdm.derivation.topics.graphical.construction import Drawing

__all__ = ["Drawing"]

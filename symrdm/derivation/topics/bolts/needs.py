"""What figures may ask of this topic."""

from symrdm.derivation.topics.bolts.stresses import Bolt

__all__ = ["Bolt"]

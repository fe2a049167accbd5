"""What other topics may ask of this one."""

from symrdm.derivation.topics.diagrams.drawing import critical

__all__ = ["critical"]

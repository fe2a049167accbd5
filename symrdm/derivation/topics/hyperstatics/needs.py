"""What other topics may ask of this one."""

from symrdm.derivation.topics.hyperstatics.redundancy import lift_redundancy

__all__ = ["lift_redundancy"]

"""What other topics may ask of this one."""

from symrdm.derivation.topics.fasteners.options import Check

__all__ = ["Check"]

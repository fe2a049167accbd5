"""What other topics may ask of this one."""

from symrdm.derivation.topics.diagrams.critical import critical, is_critical_sought, known_critical

__all__ = ["critical", "is_critical_sought", "known_critical"]

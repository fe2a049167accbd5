"""What other topics may ask of this one."""

from symrdm.derivation.topics.diagrams.critical import critical, is_critical_sought, known_critical
from symrdm.derivation.topics.diagrams.drawing import Diagram

__all__ = ["Diagram", "critical", "is_critical_sought", "known_critical"]

"""What other topics may ask of this one."""

from symrdm.derivation.topics.cohesion.cuts import effort_dimension, effort_result, show_cuts
from symrdm.derivation.topics.cohesion.efforts import effort_at, solved

__all__ = ["effort_at", "effort_dimension", "effort_result", "show_cuts", "solved"]

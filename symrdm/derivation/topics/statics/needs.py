"""What other topics may ask of this one."""

from symrdm.derivation.topics.statics.counting import committed, counted
from symrdm.derivation.topics.statics.isolations import entry, programme
from symrdm.derivation.topics.statics.reactions import is_solved, reactions, solved, state_friction

__all__ = ["committed", "counted", "entry", "is_solved", "programme", "reactions", "solved", "state_friction"]

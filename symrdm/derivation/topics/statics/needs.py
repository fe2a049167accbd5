"""What other topics may ask of this one."""

from symrdm.derivation.topics.statics.isolations import entry, programme
from symrdm.derivation.topics.statics.reactions import committed, counted, reactions, solved, state_friction

__all__ = ["committed", "counted", "entry", "programme", "reactions", "solved", "state_friction"]

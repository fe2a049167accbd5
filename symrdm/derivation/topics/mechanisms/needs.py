"""What other topics may ask of this one."""

from symrdm.derivation.topics.mechanisms.projection import project, turned_loads

__all__ = ["project", "turned_loads"]

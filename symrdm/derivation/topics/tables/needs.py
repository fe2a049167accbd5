"""What other topics may ask of this one."""

from symrdm.derivation.topics.tables.known import readings

__all__ = ["readings"]

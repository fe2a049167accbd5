"""What other topics, and the methods, may ask of this one."""

from symrdm.derivation.topics.hyperstatics.redundancy import carried_with, lifting
from symrdm.derivation.topics.hyperstatics.uniform import say_through_menabrea

__all__ = ["carried_with", "lifting", "say_through_menabrea"]

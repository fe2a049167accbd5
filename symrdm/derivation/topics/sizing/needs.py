"""What other topics may ask of this one."""

from symrdm.derivation.topics.sizing.regimes import texts
from symrdm.derivation.topics.sizing.roots import value_text

__all__ = ["texts", "value_text"]

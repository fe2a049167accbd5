"""What other topics may ask of this one."""

from symrdm.derivation.topics.common.compute import named_result, segment_of
from symrdm.derivation.topics.common.verdict import conclude

__all__ = ["conclude", "named_result", "segment_of"]

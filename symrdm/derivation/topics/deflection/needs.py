"""What other topics, and the methods, may ask of this one."""

from symrdm.derivation.topics.deflection.curves import declare_probes, is_solved, solved
from symrdm.derivation.topics.deflection.displacements import displacement
from symrdm.derivation.topics.deflection.shape import deformable, integrable
from symrdm.derivation.topics.deflection.strains import say_neglected

__all__ = [
    "declare_probes",
    "deformable",
    "displacement",
    "integrable",
    "is_solved",
    "say_neglected",
    "solved",
]

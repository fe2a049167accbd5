"""What other topics may ask of this one."""

from symrdm.derivation.topics.deflection.curves import families_fixing, solved
from symrdm.derivation.topics.deflection.displacements import RANKS, displacement
from symrdm.derivation.topics.deflection.shape import deformable, integrable
from symrdm.derivation.topics.deflection.strains import Strain, by_kind, say_neglected, without_stiffness

__all__ = [
    "RANKS",
    "Strain",
    "by_kind",
    "deformable",
    "displacement",
    "families_fixing",
    "integrable",
    "say_neglected",
    "solved",
    "without_stiffness",
]

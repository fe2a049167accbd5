"""What a result is, whatever its name: the checker and the topics read this, and never split a name."""

from dataclasses import dataclass
from typing import Literal

import sympy as sp

from symrdm.mechanics.conventions import EFFORTS, Effort
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.layout import Layout

Kind = Literal[
    # Those that a word names:
    "named",  # nothing is known of it but that word
    "reaction",
    "constant",  # of integration
    "property",  # of a section or a material
    "stress",
    # Those that a query names, with its arguments:
    "effort",
    "tension",  # of a bar
    "displacement",  # or a rotation, a slope, a curvature
    "profile",  # another function along a segment: a varying size, the stress in a fibre
    "extremum",
    "abscissa",  # of an extremum
    "reading",  # in a table
    "trial",  # a value for one option of a choice
    "gap",  # between two designs
]
_WORDS: tuple[Kind, ...] = ("named", "reaction", "constant", "property", "stress")

# The query that names each curve, by family and order of derivative.
QUERY_NAMES = {
    ("v", 0): "v",
    ("v", 1): "theta",
    ("w", 0): "w",
    ("w", 1): "w'",
    ("u", 0): "u",
    ("phi", 0): "theta_x",
}
CURVES = {name: curve for curve, name in QUERY_NAMES.items()}
# The rank of each query in a torsor: displacements along x, y, z, then rotations about them.
RANKS = {"u": 0, "v": 1, "w": 2, "theta_x": 3, "theta_y": 4, "theta": 5}


@dataclass(frozen=True)
class Quantity:
    """Its place is a point, a whole member, or a section of a member: an abscissa, and a point if it has one."""

    kind: Kind = "named"
    which: str = ""  # Mfz, theta, max, Igz, sigma_max…
    member: Segment | None = None
    point: str | None = None
    abscissa: sp.Expr | None = None
    case: str = ""
    of: "Quantity | None" = None  # what an extremum ranges over, unless a formula; an abscissa's extremum
    is_absolute: bool = False  # an extremum of a magnitude
    renames: sp.Symbol | None = None  # v(B), for the teacher's `v_B: v(B)`

    @property
    def is_query(self) -> bool:
        """Whether a query names it, as Mfz(AB) or max(v), rather than a word."""
        return self.kind not in _WORDS

    @property
    def is_along_member(self) -> bool:
        """Whether it is that of a whole member, rather than of a point or a section."""
        return self.member is not None and self.point is None and self.abscissa is None

    @property
    def frame(self) -> Literal["local", "global"] | None:
        """The axes of a component: those of its member, or the global ones for the motion of a point."""
        if self.kind not in ("effort", "tension", "displacement"):
            return None
        return "local" if self.member else "global"

    @property
    def effort(self) -> Effort | None:
        """The internal effort that it is. Whoever calls a formula Mt is taken to mean that effort."""
        is_effort = self.kind in ("effort", "tension", "named") and self.which in EFFORTS
        return Effort(self.which) if is_effort else None

    @property
    def curve(self) -> tuple[str, int] | None:
        """A displacement's family and order of derivative. Whoever calls a formula v is taken to mean that curve."""
        return CURVES.get(self.which) if self.kind in ("displacement", "named") else None


def unknown_quantities(layout: Layout) -> dict[sp.Symbol, Quantity]:
    """What the unknowns of a structure's equations are, whichever method comes to solve for them."""
    structure, found = layout.structure, {}
    for link in layout.links:
        for unknown in (wrench.unknown for wrench in link.wrenches):
            which = unknown.name.removesuffix(structure.suffix)
            found[unknown] = Quantity("reaction", which, point=link.joint.point)
    for bar in layout.bars:
        found[layout.tension(bar)] = Quantity("tension", Effort.N, bar)
        for point in (bar.start, bar.end):
            found |= {
                structure.symbol(axis, point): Quantity("displacement", axis, point=point) for axis in "uvw"
            }
    return found

"""Saint-Venant torsion: the modulus Wt, such that the greatest shear stress is Mt/Wt."""

from dataclasses import dataclass
from typing import Literal

import sympy as sp

from symrdm.algebra.facts import Facts
from symrdm.algebra.interpolation import neighbours
from symrdm.algebra.tidy import product
from symrdm.mechanics.sections.section import Section

Law = Literal["round", "rectangle", "closed", "open"]

# For a rectangle of long side h and short side e: τ = Mt/(α h e²) and It = β h e³. These are the usual
# three figures of Saint-Venant's series; both tend to 1/3.
RATIOS = (1, 1.5, 2, 3, 4, 5, 6, 8, 10)
STRESS_FACTORS = (0.208, 0.231, 0.246, 0.267, 0.282, 0.291, 0.299, 0.307, 0.313)
STIFFNESS_FACTORS = (0.141, 0.196, 0.229, 0.263, 0.281, 0.291, 0.299, 0.307, 0.313)


@dataclass(frozen=True)
class Rectangle:
    """The sides of a twisted rectangle, and the ratio of the long one to the short one."""

    long: sp.Expr
    short: sp.Expr
    ratio: float

    @property
    def is_tabulated(self) -> bool:
        """Whether the table has this very ratio."""
        return len(neighbours(RATIOS, self.ratio)) == 1

    def factor(self, table: tuple[float, ...]) -> sp.Expr:
        """Linear in h/e within the table, and in e/h beyond it."""
        ranks = neighbours(RATIOS, self.ratio)
        if not ranks:
            value = 1 / 3 - (1 / 3 - table[-1]) * RATIOS[-1] / self.ratio
        else:
            low, high = ranks[0], ranks[-1]
            share = (self.ratio - RATIOS[low]) / ((RATIOS[high] - RATIOS[low]) or 1)
            value = table[low] + share * (table[high] - table[low])
        return sp.Rational(round(1000 * value), 1000)


def rectangle(width: sp.Expr, height: sp.Expr, facts: Facts) -> Rectangle | None:
    """None where the data leave the proportions open."""
    ratio = facts.number(height / width)
    if ratio is None:
        return None
    return Rectangle(height, width, ratio) if ratio >= 1 else Rectangle(width, height, 1 / ratio)


def rectangle_constant(width: sp.Expr, height: sp.Expr, facts: Facts) -> sp.Expr | None:
    """The torsion constant It; None where the data leave the proportions open."""
    sides = rectangle(width, height, facts)
    return None if sides is None else sides.factor(STIFFNESS_FACTORS) * sides.long * sides.short**3


def modulus(section: Section, facts: Facts) -> sp.Expr | None:
    """Wt in the sizes of the section; None for a shape that has no formula here."""
    if section.is_round:
        assert section.I0 is not None
        return product((2 / section.size("D"), section.I0))
    if (radius := outer_radius(section, facts)) is not None:
        assert section.I0 is not None
        return product((section.I0, 1 / radius))
    if section.shape == "rectangle":
        sides = rectangle(section.size("b"), section.size("h"), facts)
        return None if sides is None else sides.factor(STRESS_FACTORS) * sides.long * sides.short**2
    if section.shape == "tube rectangulaire":
        return product((2 * section.size("e"), enclosed_area(section)))
    wall = thickest_wall(section)
    return None if wall is None or section.It is None else section.It / wall


def law_of(section: Section, facts: Facts) -> Law | None:
    """Which formula gives the greatest stress; None for a shape that has none here."""
    if section.is_round or outer_radius(section, facts) is not None:
        return "round"
    if section.shape == "rectangle":
        return "rectangle"
    if section.shape == "tube rectangulaire":
        return "closed"
    return None if thickest_wall(section) is None or section.It is None else "open"


def peak_per_torque(section: Section, constant: sp.Expr, facts: Facts) -> sp.Expr:
    """The greatest stress under a unit torque. By the law, `constant` is I0, α, the enclosed area or It."""
    law = law_of(section, facts)
    if section.is_round:
        return product((sp.S.Half, section.size("D"), 1 / constant))
    if (radius := outer_radius(section, facts)) is not None:
        return product((radius, 1 / constant))
    if law == "rectangle":
        sides = rectangle(section.size("b"), section.size("h"), facts)
        assert sides is not None
        return 1 / (constant * sides.long * sides.short**2)
    if law == "closed":
        return 1 / (2 * constant * section.size("e"))
    wall = thickest_wall(section)
    assert wall is not None
    if isinstance(wall, sp.Max) and facts.number(wall):
        wall = max(wall.args, key=facts.typical)
    return wall / constant


def at_point(torque: sp.Expr, I0: sp.Expr, y: sp.Expr, z: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """The stress along y and along z at a point of a round section."""
    rate = torque / I0
    return product((-rate, z)), product((rate, y))


def outer_radius(section: Section, facts: Facts) -> sp.Expr | None:
    """Of a section that does not warp: concentric discs, or I0 and y_max with nothing that says otherwise."""
    if section.I0 is None or section.It != section.I0:
        return None
    if section.parts:
        return next(part.width / 2 for part in section.parts if part.sign > 0)
    if not section.sizes:
        return None
    radius, *others = (size for _, size in section.sizes)
    pairs = [(radius, other) for other in others]
    if section.Igz is not None and section.Igy is not None:
        pairs.append((section.Igz, section.Igy))
    # A statement rounds its values.
    is_round = all(abs((facts.number(first / second) or 0) - 1) < 0.01 for first, second in pairs)
    return radius if is_round else None


def enclosed_area(section: Section) -> sp.Expr:
    """Within the mean line of a rectangular tube's wall, as Bredt's formula wants it."""
    return (section.size("b") - section.size("e")) * (section.size("h") - section.size("e"))


def is_thick(section: Section, facts: Facts) -> bool:
    """Whether a rectangular tube's wall is known to exceed a tenth of a side."""
    shares = (facts.number(section.size("e") / section.size(side)) for side in "bh")
    return any(share is not None and share > 0.1 + 1e-9 for share in shares)


def thickest_wall(section: Section) -> sp.Expr | None:
    """Of an open thin-walled section, where its shear stress peaks."""
    if section.shape in ("I", "T", "U"):
        return sp.Max(section.size("t_w"), section.size("t_f"))
    return section.size("e") if section.shape == "cornière" else None

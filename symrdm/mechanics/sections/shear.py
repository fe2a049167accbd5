"""The shear stress that a unit shear force causes in a cross-section, at its peak and at a point."""

import sympy as sp

from symrdm.algebra.facts import Facts
from symrdm.algebra.tidy import product
from symrdm.mechanics.sections.section import Section
from symrdm.mechanics.sections.stresses import PEAK_RATIOS, ShearModel, web_moment


def peak_over_mean(section: Section, model: ShearModel) -> sp.Expr | None:
    """The greatest stress over T/S; None where it depends on the proportions of the section."""
    return sp.S.One if model == "moyenne" else PEAK_RATIOS.get((model, section.shape))


def jourawski(first_moment: sp.Expr, Igz: sp.Expr, width: sp.Expr) -> sp.Expr:
    """The stress across a cut of this width, beyond which the section has this first moment."""
    return first_moment / Igz / width


def is_centred_in_flange(tee: Section, facts: Facts) -> bool | None:
    """Whether the centroid of a T is above its web; None if literal sizes leave it open."""
    sign = facts.sign(tee.y_G - tee.size("h") + tee.size("t_f"))
    return None if sign is None else sign > 0


def tee_moment(tee: Section, y_G: sp.Expr, *, is_under_flange: bool) -> sp.Expr:
    """The first moment beyond the most sheared cut of a T: through G, or else at the top of the web."""
    level = tee.size("h") - tee.size("t_f") if is_under_flange else y_G
    return web_moment(tee, level, y_G)


def is_pointwise(section: Section, model: ShearModel) -> bool:
    """Whether the model gives the stress at any point, and not its peak alone."""
    return model == "moyenne" or (model == "parabolique" and section.shape in ("rectangle", "disque"))


def parabolic(peak: sp.Expr, distance: sp.Expr, edge: sp.Expr) -> sp.Expr:
    """The stress at a distance from G along the force, in a rectangle or a disc that ends at `edge`."""
    return product((peak, 1 - (distance / edge) ** 2))

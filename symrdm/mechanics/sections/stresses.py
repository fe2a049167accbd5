"""The stresses of beam theory in a cross-section, as formulas."""

from collections.abc import Mapping
from typing import Literal

import sympy as sp

from symrdm.algebra.tidy import product
from symrdm.mechanics.conventions import BENDING, SHEAR, STRESS_SIGNS
from symrdm.mechanics.sections import Section

Efforts = Mapping[str, sp.Expr]  # those that are not zero
ShearModel = Literal["moyenne", "parabolique", "âme", "tube"]
SHEAR_MODELS: tuple[ShearModel, ...] = ("moyenne", "parabolique", "âme", "tube")
# σ_eq² = σ² + weight·τ²
CRITERIA = {"von Mises": 3, "Tresca": 4}
# The peak of the transverse shear stress over its mean.
PEAK_RATIOS: dict[tuple[ShearModel, str], sp.Expr] = {
    ("parabolique", "rectangle"): sp.Rational(3, 2),
    ("parabolique", "disque"): sp.Rational(4, 3),
    ("tube", "tube"): sp.S(2),
}


def turned(efforts: Efforts, angle: sp.Expr) -> dict[str, sp.Expr]:
    """The same efforts along axes turned about x."""
    result = dict(efforts)
    for along_y, along_z in (SHEAR, BENDING):
        y, z = efforts.get(along_y, sp.S.Zero), efforts.get(along_z, sp.S.Zero)
        result[along_y] = y * sp.cos(angle) + z * sp.sin(angle)
        result[along_z] = z * sp.cos(angle) - y * sp.sin(angle)
    return {effort: value for effort, value in result.items() if value != 0}


def slopes(efforts: Efforts, Igz: sp.Expr, Igy: sp.Expr, Igyz: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """The coefficients of y and of z in the bending stress."""
    Mfy, Mfz = (efforts.get(moment, sp.S.Zero) for moment in BENDING)
    sign_y, sign_z = (sp.S(STRESS_SIGNS[moment]) for moment in BENDING)
    if Igyz == 0:
        return sign_z * Mfz / Igz, sign_y * Mfy / Igy
    coupling = -sign_y * sign_z * Igyz
    determinant = Igy * Igz - Igyz**2
    return (
        product((sign_z, Mfz * Igy + Mfy * coupling, 1 / determinant)),
        product((sign_y, Mfy * Igz + Mfz * coupling, 1 / determinant)),
    )


def equivalent(criterion: str, sigma: sp.Expr, tau: sp.Expr) -> sp.Expr:
    """The equivalent stress of von Mises or of Tresca."""
    return sp.sqrt(sigma**2 + CRITERIA[criterion] * tau**2)


def _walls(section: Section) -> tuple[sp.Expr, sp.Expr] | None:
    """The thickness of the web, or of both sides of a tube, and that of a flange."""
    if section.shape == "tube rectangulaire":
        return 2 * section.size("e"), section.size("e")
    return (section.size("t_w"), section.size("t_f")) if section.shape in ("I", "T", "U") else None


def web_area(section: Section) -> sp.Expr | None:
    """Between the flanges."""
    if (walls := _walls(section)) is None:
        return None
    return product((walls[0], section.size("h") - (1 if section.shape == "T" else 2) * walls[1]))


def web_moment(tee: Section, level: sp.Expr, y_G: sp.Expr) -> sp.Expr:
    """The first moment of a T's web up to a level; the stress peaks at G, or under the flange if G is in it."""
    return product((tee.size("t_w"), level, y_G - level / 2))


def neutral_cut(section: Section) -> tuple[sp.Expr, sp.Expr] | None:
    """For Jourawski's formula: the first moment of the upper half about (G, z), and the width on that axis."""
    if section.shape == "tube":
        outer, inner = (part.width for part in section.parts)
        return product((sp.Rational(1, 12), outer**3 - inner**3)), outer - inner
    if section.shape == "T":
        level = sp.Min(section.y_G, section.size("h") - section.size("t_f"), evaluate=False)
        return web_moment(section, level, section.y_G), section.size("t_w")
    if (walls := _walls(section)) is None:
        return None
    (web, flange), b, h = walls, section.size("b"), section.size("h")
    return product((b / 2, flange, h - flange)) + product((web / 8, (h - 2 * flange) ** 2)), web


def least_area(section: Section) -> sp.Expr | None:
    """S; if only Igz and y_max are given, Igz/y_max², which no section is smaller than."""
    reach = dict(section.sizes).get("y_max")
    if section.S is None and section.Igz is not None and reach is not None:
        return section.Igz / reach**2
    return section.S


def shear_area(section: Section, model: ShearModel) -> sp.Expr | None:
    """`reduced_area`, or the least that it can be."""
    return least_area(section) if model == "moyenne" else reduced_area(section, model)


def rim_model(section: Section, model: ShearModel) -> str:
    """The model, if it gives the stress all round the rim of this section."""
    is_known = model == "moyenne" or (model, section.shape) == ("parabolique", "disque")
    return model if section.is_round and is_known else ""


def reduced_area(section: Section, model: ShearModel) -> sp.Expr | None:
    """What a shear force along y is divided by; None where the model does not suit the shape."""
    if section.S is None or model == "moyenne":
        return section.S
    if (model, section.shape) in PEAK_RATIOS:
        return section.S / PEAK_RATIOS[model, section.shape]
    if model == "âme":
        return web_area(section)
    cut = neutral_cut(section) if model == "parabolique" else None
    return None if cut is None or section.Igz is None else section.Igz * cut[1] / cut[0]

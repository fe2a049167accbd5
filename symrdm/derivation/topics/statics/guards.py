"""A cable only pulls and a contact only pushes. Where the data leave that open, the sheet states its case."""

from itertools import islice

import sympy as sp

from symrdm.algebra.expressions import Comparison
from symrdm.derivation.topics.statics import steps
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError

_TRIALS = 400  # sets of literal values among which one must lie in the case that is stated


def require_one_way(sheet: Worksheet) -> None:
    """Once the statics is solved: refuse a slack cable or a contact that lifts off."""
    layout = sheet.layout
    for link in (link for link in layout.links if link.joint.friction is not None):
        lifts_off = InputError(
            f"Le contact en {link.joint.point} devrait tirer sur le solide : il décolle.",
            "Vérifiez la « normale », dirigée vers le solide, et les charges.",
            line=link.joint.line,
        )
        if condition := _case_of_positive(sheet, link.wrenches[0].unknown, lifts_off):
            sheet.say(steps.Pressed(link=link, condition=condition), essential=True)
    for bar in (bar for bar in layout.bars if bar.beam.is_cable):
        slackens = InputError(
            f"Le câble {bar.name} serait comprimé : il se détend.",
            "Retirez-le, ou faites-en une barre.",
            line=bar.beam.line,
        )
        if condition := _case_of_positive(sheet, layout.tension(bar), slackens):
            sheet.say(steps.Taut(bar=bar, condition=condition), essential=True)


def _case_of_positive(sheet: Worksheet, force: sp.Symbol, refusal: InputError) -> Comparison | None:
    """Assume that a force is not negative, unless that is proved."""
    sign = sheet.facts.sign(force)
    if sign == -1:
        raise refusal
    if sign is not None:
        return None
    value = sheet.closed_form(force, open_all=True)
    is_evaluable = sheet.facts.has_value(value)
    if is_evaluable and all(v.of(value) < 0 for v in islice(sheet.facts.valuations(), _TRIALS)):
        raise refusal
    condition = _positive(sheet, value)
    sheet.assume(condition, is_said=True)
    return condition


def _positive(sheet: Worksheet, value: sp.Expr) -> Comparison:
    """`value` ≥ 0 without its factors of known sign, and with each term on the side where it is added."""
    doubtful = sp.S.One
    for factor in sp.Mul.make_args(value):
        doubtful *= sheet.facts.sign(factor) or factor
    terms = sp.Add.make_args(doubtful)
    subtracted = sp.Add(*(-term for term in terms if term.could_extract_minus_sign()))
    if doubtful == -subtracted:
        return Comparison(subtracted, "<=", sp.S.Zero)
    return Comparison(doubtful + subtracted, ">=", subtracted)

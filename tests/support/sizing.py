"""Small problems to size, and ways to read their corrections."""

from symrdm.render.formats import html
from symrdm.render.sheets import Sheets
from tests.support.solving import solve

CANTILEVER = """
données:
  F: 2 kN
  L: 300 mm
  E: 210 GPa
  Re: 200 MPa
  D: à déterminer en mm
points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B, section: disque(D), module: E}]
liaisons: {A: encastrement}
charges: [{en: B, force: (0 ; -F)}]
questions:
"""
BARE = """
données:
  a: 10 mm
  b: 40 mm
  u: à déterminer en mm
  w: à déterminer en mm
questions:
"""


def problem(head, *questions):
    return head + "".join(f"  - {question}\n" for question in questions)


def written(text, /, **values):
    """The derivation, once its correction has proved printable."""
    derivation = solve(text, **values)
    assert html.fragment(Sheets(derivation).body(with_answers=True))
    return derivation


def kinds(derivation):
    return [step.kind for answer in derivation.answers for step in answer.steps]


def sized(head, options, unknown="u", **values):
    return written(problem(head, f"dimensionner: {{inconnue: {unknown}, {options}}}"), **values)


def stated_set(derivation, unit=1e-3):
    """As "]0 ; 10] [40 ; ∞[", in millimetres unless told otherwise."""
    (step,) = (s for answer in derivation.answers for s in answer.steps if s.kind == "sizing.admissible")

    def number(end):
        return "∞" if end is None else f"{derivation.facts.number(end) / unit:.5g}"

    return " ".join(
        f"{'[' if has_low else ']'}{number(low)} ; {number(high)}{']' if has_high else '['}"
        for low, has_low, high, has_high in step.fields["intervals"]
    )


def holds_for(derivation, **values):
    """Whether these values lie in every case that the sheet states."""
    margins = (assumption.condition.margin for assumption in derivation.assumptions)
    symbols = {datum.symbol: values[datum.name] for datum in derivation.problem.data if datum.name in values}
    return all(derivation.facts.typical(margin, symbols) > 0 for margin in margins)

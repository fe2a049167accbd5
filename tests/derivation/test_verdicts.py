"""What a sheet concludes, with numbers and with literal data."""

import pytest
import sympy as sp

import symrdm
from symrdm.algebra.facts import Facts
from symrdm.derivation.questions import verdict
from symrdm.errors import SelfCheckError
from tests.support.reading import corrige_text
from tests.support.solving import refusal, solve

CANTILEVER = """
données: {F: %s, L: 1 m, D: 40 mm, E: %s}
points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B, section: disque(D), module: E}]
liaisons: {A: encastrement}
charges: [{en: B, force: (0 ; -F)}]
questions:
  - réactions
  - vérifier: abs(v(B)) <= 20 mm
"""


@pytest.mark.parametrize(
    ("modulus", "holds"), [("210 GPa", True), ("70 GPa", False), ("littéral en GPa", None)]
)
def test_the_json_gives_each_verdict(modulus, holds):
    (found,) = symrdm.define(CANTILEVER % ("1 kN", modulus)).solve().to_dict()["verdicts"]
    assert (found["question"], found["holds"]) == (2, holds)
    assert sp.parse_expr(found["condition"]).rhs == sp.Rational(1, 50)


@pytest.mark.parametrize(
    ("load", "modulus", "bound"),
    [("1 kN", "littéral en GPa", r"E \geqslant 133"), ("littéral en N", "210 GPa", r"F \leqslant 1\,580")],
)
def test_one_literal_datum_gets_its_bound_rounded_on_the_safe_side(load, modulus, bound):
    # E ≥ F L³/(3 I · 20 mm) = 132.6 GPa; F ≤ 1 583 N.
    assert bound in corrige_text(solve(CANTILEVER % (load, modulus)))


def test_no_bound_is_given_across_a_pole():
    text = "données: {a: littéral en m, L: 1 m}\nquestions: [{vérifier: L/(L - a) >= 2}]"
    assert "vérifiée si" not in corrige_text(solve(text))


def test_a_wrong_verdict_is_stopped(monkeypatch):
    honest = verdict._check

    def spoilt(sheet, comparison):
        with monkeypatch.context() as patch:
            patch.setattr(Facts, "sign", lambda *_: 1)
            return honest(sheet, comparison)

    monkeypatch.setattr(verdict, "_check", spoilt)
    with pytest.raises(SelfCheckError):
        solve("données: {F: 3 kN}\nquestions: [{vérifier: F <= 2 kN}]")


@pytest.mark.parametrize(
    ("load", "cause"),
    [("{sur: A B, répartie: (0 ; -1 kN/m)}", "répartie"), ("{en: M, force: (0 ; -F)}", "en M")],
)
def test_bolts_are_not_checked_without_a_load_that_they_carry(load, cause):
    error = refusal(f"""
données: {{F: 3 kN, L: 250 mm, a: 30 mm}}
points: {{A: (0 ; 0), M: (L/2 ; 0), B: (L ; 0)}}
poutres: [{{ligne: A M B}}]
liaisons: {{A: encastrement}}
charges: [{{en: B, force: (0 ; -F)}}, {load}]
questions:
  - boulons: {{actions en: B, origine: A, axe: z, positions: {{1: (a ; 0), 2: (-a ; 0)}}, diamètre: 12 mm}}
""")
    assert cause in error.cause

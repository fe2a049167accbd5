"""What a sheet concludes, with numbers and with literal data."""

import math

import pytest
import sympy as sp

import symrdm
from symrdm.algebra.facts import Facts
from symrdm.derivation.topics.common import verdict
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


SPAN = """
données: {q: 1 kN/m, L: 2 m, F: %s, a: 1 m}
points: {A: (0 ; 0), B: (L ; 0), C: (L + a ; 0)}
poutres: [{ligne: A B C}]
liaisons: {A: articulation, B: appui simple}
charges: [{sur: A B, répartie: (0 ; -q)}, {en: C, force: (0 ; -F)}]
questions:
  - calculer: {M: max(abs(Mfz)), M_2: M pour %s}
"""


@pytest.mark.parametrize(
    ("change", "moment"), [("F = 2 kN", 2000), ("F = 200 N", 900**2 / 2000), ("a = 0 m", 500)]
)
def test_other_values_may_move_the_greatest_moment(change, moment):
    assert solve(SPAN % ("100 N", change)).si("M_2") == pytest.approx(moment)


def test_a_literal_maximum_is_not_carried_out_of_its_case():
    text = SPAN.replace("q: 1 kN/m", "q: littéral en N/m")
    messages = []
    for change in ("F = 100*q*L", "F = q*L/100"):  # one of them leaves the case, whichever that is
        try:
            found = solve(text % ("littéral en N", change)).closed("M_2")
        except symrdm.InputError as error:
            messages.append(error.cause)
        else:
            values = {symbol: {"q": 1000, "L": 2, "a": 1}[symbol.name] for symbol in found.free_symbols}
            assert found.subs(values) == pytest.approx(2e5 if "100*" in change else 990**2 / 2000)
    assert len(messages) == 1


def test_a_literal_pressure_that_could_pull_states_its_case():
    (case,) = (
        symrdm.define("""
données: {p: littéral en Pa, k: littéral en Pa, e: 2 m}
questions:
  - modèle local: {domaine: {x: de 0 à e, z: de 0 à e}, pression: p - k*x/e, normale: -y}
""")
        .solve()
        .to_dict()["assumptions"]
    )
    assert sp.parse_expr(case["expression"]) == sp.parse_expr("p - k >= 0")


def test_a_close_call_is_decided_at_the_worst_point_of_a_rim():
    # At φ from y: σ = 32 M cos φ/(π D³), τ² = τ_t² + τ_T² + 2 τ_t τ_T sin φ. The peak is off the axes.
    diameter, force, arm, torque = 0.03, 2000, 0.1, 200
    bending, twist = 32 * force * arm / (math.pi * diameter**3), 16 * torque / (math.pi * diameter**3)
    shear = 4 * force / (math.pi * diameter**2)
    on_axis = math.sqrt(bending**2 + 3 * twist**2 + 3 * shear**2)
    peak = math.hypot(on_axis, 3 * twist * shear / bending)
    derivation = solve(f"""
données: {{F: 2 kN, C: 200 N·m, L: 100 mm}}
points: {{A: (0 ; 0 ; 0), B: (L ; 0 ; 0)}}
poutres: [{{ligne: A B, section: disque(30 mm)}}]
liaisons: {{A: encastrement}}
charges: [{{en: B, force: (0 ; -F ; 0), couple: (C ; 0 ; 0)}}]
questions: [{{vérifier: sigma_VM <= {(on_axis + peak) / 2:.0f} Pa}}]
""")
    assert derivation.verdicts[-1].holds is False
    assert "point le plus chargé" in corrige_text(derivation)


def test_bolts_that_nothing_pulls_are_not_compared_as_a_bare_zero():
    derivation = solve("""
données: {a: 40 mm}
questions:
  - boulons:
      positions: {1: (a ; 0), 2: (-a ; 0)}
      diamètre: 10 mm
      résultante: (0 ; 2 kN ; 0)
      limite en traction: 200 MPa
""")
    assert derivation.verdicts[-1].holds is True
    assert "est nulle" in corrige_text(derivation)

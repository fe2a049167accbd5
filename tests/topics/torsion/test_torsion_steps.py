"""Torsion, against Saint-Venant's series and hand calculations."""

from math import cosh, pi, tanh

import pytest
import sympy as sp

from symrdm.mechanics.sections import torsion
from symrdm.render import blocks
from symrdm.render.sheets import Sheets
from tests.support.printed import pieces
from tests.support.scenes import collisions
from tests.support.solving import assert_key, refusal, solve

SHAFT = """
données: {C: 100 N.m, a: 400 mm, b: 200 mm, D: 20 mm, G: 80 GPa}
points: {A: (0 ; 0 ; 0), B: (a ; 0 ; 0), E: (a + b ; 0 ; 0)}
poutres:
  - {ligne: A B, section: disque(2*D), cisaillement: G}
  - {ligne: B E, section: disque(D), cisaillement: G}
liaisons: {A: encastrement}
charges: [{en: E, couple: (C ; 0 ; 0)}]
questions:
"""
STEPPED = SHAFT.replace("charges: [", "charges: [{en: B, couple: (-3*C ; 0 ; 0)}, ")
THIN = 80000 * pi * 20**4 / 32  # G·I0 of BE, in N·mm²; sixteen times less than that of AB


def shaft(*questions, head=SHAFT):
    return head + "".join(f"  - {question}\n" for question in questions)


def series(ratio):
    """α and β."""
    odd = range(1, 20, 2)
    beta = (1 - 192 / (pi**5 * ratio) * sum(tanh(n * pi * ratio / 2) / n**5 for n in odd)) / 3
    peak = 1 - 8 / pi**2 * sum(1 / (n**2 * cosh(min(n * pi * ratio / 2, 700))) for n in odd)
    return beta / peak, beta


@pytest.mark.parametrize("ratio", [*torsion.RATIOS, 1.1, 1.2, 1.3, 1.75, 2.5, 3.5, 7, 15, 100])
def test_the_table_of_rectangles_follows_the_series(ratio):
    sides = torsion.Rectangle(sp.S.One, sp.S.One, ratio)
    found = [float(sides.factor(table)) for table in (torsion.STRESS_FACTORS, torsion.STIFFNESS_FACTORS)]
    assert found == pytest.approx(series(ratio), **({"abs": 0.001} if sides.is_tabulated else {"rel": 0.025}))


def test_twists_add_up_with_their_signs():
    derivation = solve(
        shaft(
            "angle de torsion",
            "angle de torsion: {de: E, à: B, nom: phi}",
            "calculer: {t: theta_x(E)}",
            head=STEPPED,
        )
    )
    whole = (-2e5 * 400 / 16 + 1e5 * 200) / THIN
    assert_key(derivation, {"theta": (whole, "rad"), "t": (whole, "rad"), "phi": (-1e5 * 200 / THIN, "rad")})


def test_stiffness_of_a_stepped_shaft_and_rate_of_twist():
    derivation = solve(shaft("raideur en torsion", "angle unitaire de torsion", "distorsion"))
    expected = {
        "k": (THIN / (400 / 16 + 200), "N.mm/rad"),
        "theta_u": (1e5 / THIN, "rad/mm"),
        "gamma": (1e6 / THIN, "rad"),
    }
    assert_key(derivation, expected)


@pytest.mark.parametrize(
    ("section", "modulus", "constant"),
    [
        ("anneau(D ; D/2)", pi * (20**4 - 10**4) / 320, pi * (20**4 - 10**4) / 32),
        ("rectangle(D ; D/2)", 0.246 * 20 * 10**2, 0.229 * 20 * 10**3),
        ("rectangle(D/2 ; D)", 0.246 * 20 * 10**2, 0.229 * 20 * 10**3),
        ("tube carré(D ; D/10)", 2 * 18**2 * 2, 18**3 * 2),
        ("cornière(D ; D ; D/10)", 38 * 2**2 / 3, 38 * 2**3 / 3),
    ],
)
def test_sections(section, modulus, constant):
    head = SHAFT.replace("disque(D)", section)
    derivation = solve(
        shaft("contrainte de torsion: {en: E}", "angle de torsion: {de: B, à: E}", head=head), C="-100 N.m"
    )
    assert_key(
        derivation, {"tau_t": (1e5 / modulus, "MPa"), "theta": (-1e5 * 200 / (80000 * constant), "rad")}
    )
    assert Sheets(derivation).corrige()


@pytest.mark.parametrize(
    "section", ["disque(D)", "tube(D ; D/20)", "carré(D)", "rectangle(D ; D/8)", "rectangle(D/2 ; D)"]
)
@pytest.mark.parametrize("torque", ["100 N.m", "-100 N.m"])
def test_no_label_of_the_drawing_is_touched(section, torque):
    derivation = solve(
        shaft("répartition en torsion: {en: E}", head=SHAFT.replace("disque(D)", section)), C=torque
    )
    *_, figure = pieces(Sheets(derivation).steps(derivation.answers[0].steps), blocks.Figure)
    assert not collisions(figure.scene)


@pytest.mark.parametrize("speed", ["omega: 600 tr/min", "n: 600 tr/min", "n: 10 tr/s"])
def test_power_and_torque(speed):
    name = speed.partition(":")[0]
    text = f"""
données: {{P: 5 kW, {speed}}}
questions:
  - couple transmis: {{puissance: P, vitesse: {name}}}
  - puissance transmise: {{couple: 2*C, vitesse: {name}, nom: Q, unité: CV}}
"""
    assert_key(solve(text), {"C": (250 / pi, "N.m"), "Q": (10, "kW")})
    assert Sheets(solve(text)).corrige()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (shaft("raideur en torsion", head=STEPPED), "le même moment"),
        (shaft("angle de torsion: {de: A, à: A}"), "deux points distincts"),
        (shaft("angle de torsion: {de: A}"), "« à »"),
        (shaft("angle de torsion: {unité: mm}"), "ne s'exprime pas en mm"),
        (shaft("angle de torsion", head=SHAFT.replace(", cisaillement: G", "")), "module de cisaillement"),
        (
            shaft("angle de torsion", head=SHAFT.replace("(C ; 0 ; 0)", "(0 ; C ; 0)")),
            "Aucun moment de torsion",
        ),
        (
            shaft("contrainte de torsion", head=SHAFT.replace("(C ; 0 ; 0)", "(0 ; C ; 0)")),
            "aucun moment de torsion",
        ),
        (
            shaft(
                "contrainte de torsion: {en: E}",
                head=SHAFT.replace("disque(D)", "rectangle(D ; b)").replace("D: 20 mm", "D: littéral en mm"),
            ),
            "rapport de ses côtés",
        ),
        (shaft("couple transmis: {puissance: C, vitesse: 3 rad/s}"), "une puissance"),
        (shaft("couple transmis: {puissance: 1 kW, vitesse: 0 tr/min}"), "négative ou nulle"),
    ],
)
def test_bad_input(text, cause):
    error = refusal(text)
    assert cause in error.cause
    assert error.line

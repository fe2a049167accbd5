"""Distributed actions and Coulomb friction, against textbook results and hand calculations."""

import pytest

from symrdm.render.blocks import Figure
from symrdm.render.sheets import Sheets
from tests.support.scenes import collisions
from tests.support.solving import assert_forms, assert_key, refusal, solve

LITERAL = (
    "{p: littéral en MPa, q: littéral en N/m, w: littéral en N/m³, f: littéral, "
    "D: littéral en mm, L: littéral en mm, R: littéral en mm, a: littéral en mm}"
)
PADS = "{R_1: 100 mm, R_2: 150 mm, f: 0.3, p_1: 0.04 MPa, p_2: 0.06 MPa, p: 0.05 MPa, k: à déterminer en N/m}"


def action(domain, load, data=LITERAL, then=""):
    return (
        f"titre: Essai\ndonnées: {data}\nquestions:\n"
        f"  - modèle local: {{domaine: {{{domain}}}, {load}}}\n  - modèle global\n{then}"
    )


HALF_BORE = "r: D/2, theta: de 180° à 360°, z: de -L/2 à L/2"
RUBBING = "normale: z, frottement: f, glissement: -e_theta"
CASES = {
    "half bore": (HALF_BORE, "pression: p, normale: -e_r", {"R_y": "-p*D*L"}),
    "half bore, sine": (HALF_BORE, "pression: p*abs(sin(theta)), normale: -e_r", {"R_y": "-pi*p*D*L/4"}),
    "press fit": (
        "r: D/2, z: de 0 à L",
        "pression: p, normale: e_r, frottement: f, glissement: e_theta",
        {"M_z": "-f*p*pi*D**2*L/2"},
    ),
    "press fit, pulled": (
        "r: D/2, z: de 0 à L",
        "pression: p, normale: e_r, frottement: f, glissement: z",
        {"R_z": "-f*p*pi*D*L"},
    ),
    "pivot": ("r: de 0 à R", f"pression: p, {RUBBING}", {"R_z": "-pi*p*R**2", "M_z": "2*pi*f*p*R**3/3"}),
    "dam": (
        "y: de 0 à a, z: de -L/2 à L/2",
        "pression: w*(a - y), normale: -x",
        {"R_x": "w*L*a**2/2", "M_z": "-w*L*a**3/6"},
    ),
    "sliding pad": (
        "x: de 0 à a, y: de 0 à L",
        "pression: p, normale: -z, frottement: f, glissement: x",
        {"R_x": "-f*p*a*L", "R_z": "p*a*L", "M_x": "p*a*L**2/2", "M_y": "-p*a**2*L/2", "M_z": "f*p*a*L**2/2"},
    ),
    "triangle": ("x: de 0 à L", "densité: (0 ; -q*x/L)", {"R_y": "-q*L/2", "M_z": "-q*L**2/3"}),
    "shoe": (
        "r: R, theta: de 0 à 180°",
        "pression: q, normale: e_r, frottement: f, glissement: e_theta",
        {"R_x": "2*f*q*R", "R_y": "-2*q*R", "M_z": "-pi*f*q*R**2"},
    ),
    "half cylinder": (
        "r: de 0 à R, theta: de -90° à 90°, z: de -L/2 à L/2",
        "densité: w, direction: -y",
        {"R_y": "-w*pi*R**2*L/2", "M_z": "-2*w*R**3*L/3"},
    ),
    "block": (
        "x: de 0 à a, y: de 0 à D, z: de -L/2 à L/2",
        "densité: (0 ; -w ; 0)",
        {"R_y": "-w*a*D*L", "M_z": "-w*a**2*D*L/2"},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_torsor_and_figures(case):
    domain, load, expected = CASES[case]
    derivation = solve(action(domain, load))
    assert_forms(derivation, {**{f"{letter}_{axis}": "0" for letter in "RM" for axis in "xyz"}, **expected})
    figures = [block for block in Sheets(derivation).body(with_answers=True) if isinstance(block, Figure)]
    assert [collisions(figure.scene) for figure in figures] == [[], []]


@pytest.mark.parametrize(
    ("pressure", "torque"), [("p", 37.306), ("p_1 + (p_2 - p_1)*(r - R_1)/(R_2 - R_1)", 38.288)]
)
def test_two_brake_pads(pressure, torque):
    domain, both = "r: de R_1 à R_2, theta: de -45° à 45°", "  - calculer: {C: 2*M_z}"
    derivation = solve(action(domain, f"pression: {pressure}, {RUBBING}", PADS, both))
    assert_key(derivation, {"C": (torque, "N·m")}, rel=2e-5)


def test_a_worn_clutch_rubs_at_its_mean_radius():
    text = action("r: de R_1 à R_2", f"pression: k/r, {RUBBING}", PADS, "  - identifier: R_z = -1000 N")
    assert_key(solve(text), {"M_z": (0.3 * 1000 * 0.125, "N·m")})


def test_an_angle_that_is_no_simple_fraction_of_a_turn():
    text = action("r: de R_1 à R_2, theta: de -20° à 20°", f"pression: p, {RUBBING}", PADS)
    assert_key(solve(text), {"R_z": (-218.166, "N"), "R_y": (64.1288, "N")})


RING, PUSHED = "r: de R_1 à R_2", "pression: p, normale: z"


@pytest.mark.parametrize(
    ("domain", "load", "then", "words"),
    [
        ("r: de R_2 à R_1", PUSHED, "", "ne vont pas en croissant"),
        ("r: de -R_1 à R_2", PUSHED, "", "rayon est négatif"),
        (f"{RING}, theta: de 0 à 400°", PUSHED, "", "plus d'un tour"),
        (f"{RING}, x: 0", PUSHED, "", "ne s'applique pas"),
        ("x: R_1", PUSHED, "", "se réduit à un point"),
        ("theta: de 0 à 90°", PUSHED, "", "manque la clé « r »"),
        (RING, "pression: p", "", "manque la clé « normale »"),
        (RING, "pression: p, normale: e_r", "", "pas perpendiculaire"),
        (RING, "pression: p*cos(theta), normale: z", "", "devient négative"),
        (RING, "pression: p*abs(cos(theta)), normale: z", "", "changer de signe"),
        (RING, "pression: p*exp(r/R_1), normale: z", "", "ne sait pas intégrer"),
        (RING, "pression: p*R_1, normale: z", "", "une contrainte"),
        (RING, "pression: 0, normale: z", "", "nulle partout"),
        (RING, f"{PUSHED}, frottement: f", "", "manque la clé « glissement »"),
        (RING, f"{PUSHED}, frottement: f, glissement: z", "", "plan du contact"),
        (RING, f"{PUSHED}, de: $a$, sur: b", "", "désigner un solide"),
        (f"{RING}, z: de 0 à R_1", PUSHED, "", "à un volume"),
        ("x: de 0 à R_1, y: de 0 à R_2", "pression: p, normale: e_r", "", "suppose un domaine"),
        (RING, PUSHED, "  - identifier: R_z = -1 N", "à déterminer"),
        (RING, "pression: k/r, normale: z", "  - identifier: R_z = 1 N", "négatif ou nul"),
    ],
)
def test_refusals(domain, load, then, words):
    error = refusal(action(domain, load, PADS, then))
    assert words in error.cause
    assert error.line == (6 if then else 4)


def test_a_datum_cannot_take_the_name_of_a_coordinate():
    assert "Renommez" in refusal(action("r: de 0 à r", PUSHED, "{r: 1 m, p: 1 Pa}")).mend


def ladder(sliding="-x", load="-P", question="réactions"):
    return f"""
titre: Échelle
données: {{P: littéral en N, a: littéral en m, h: littéral en m, f: littéral, F: inconnue en N}}
points: {{A: (0 ; 0), G: (a/2 ; h/2), B: (a ; h)}}
poutres: [{{ligne: A G B}}]
liaisons:
  A: {{type: ponctuelle, normale: y, frottement: f, glissement: {sliding}}}
  B: ponctuelle de normale -x
charges: [{{en: G, force: (0 ; {load})}}, {{en: A, force: (F ; 0)}}]
questions: [{question}]
"""


@pytest.mark.parametrize(("sliding", "sign"), [("-x", "+"), ("x", "-")])
def test_friction_opposes_the_sliding_of_a_ladder(sliding, sign):
    expected = {"Y_A": "P", "X_A": f"{sign}f*P", "F": f"P*a/(2*h) - ({sign}f*P)"}
    assert_forms(solve(ladder(sliding)), expected)


def test_a_block_brake_is_helped_or_hindered_by_its_friction():
    """A lever pinned at O presses a drum at B; friction acts e below the pin: N = F·L/(a ± f·e)."""
    text = """
titre: Frein à sabot
données: {F: 200 N, a: 100 mm, L: 400 mm, e: 50 mm, f: 0.4}
points: {O: (0 ; 0), A: (a ; 0), C: (L ; 0), B: (a ; -e)}
poutres: [{ligne: O A C}, {ligne: A B}]
liaisons:
  O: articulation
  B: {type: ponctuelle, normale: y, frottement: f, glissement: SENSE}
charges: [{en: C, force: (0 ; -F)}]
questions: [réactions]
"""
    assert_key(solve(text.replace("SENSE", "x")), {"Y_B": (1000, "N"), "X_O": (400, "N")})
    assert_key(solve(text.replace("SENSE", "-x")), {"Y_B": (666.667, "N"), "X_O": (-266.667, "N")})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"sliding": "y"}, "plan du contact"),
        ({"load": "P"}, "décolle"),
        ({"question": "déformée"}, "statique"),
    ],
)
def test_contact_refusals(changes, words):
    assert words in refusal(ladder(**changes)).cause

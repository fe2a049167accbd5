"""The sizing steps on problems of a teacher's own, against hand calculations."""

from math import pi, sqrt

import pytest

from tests.support.changed_data import choices
from tests.support.sizing import BARE, CANTILEVER, kinds, problem, written
from tests.support.solving import assert_forms, assert_key, refusal, solve

STRENGTH, STIFFNESS = (
    (32 * 2000 * 300 / (pi * 200)) ** (1 / 3),
    (64 * 2000 * 300**3 / (3 * pi * 210000)) ** (1 / 4),
)


@pytest.mark.parametrize(
    ("modulus", "least", "chosen"), [("210 GPa", STIFFNESS, 37), ("2100 GPa", STRENGTH, 32)]
)
def test_the_severest_condition_governs(modulus, least, chosen):
    step = "dimensionner: {inconnue: D, conditions: [sigma_max <= Re, abs(v(B)) <= 1 mm], arrondi: 1 mm}"
    assert_key(written(problem(CANTILEVER, step), E=modulus), {"D_min": (least, "mm"), "D": (chosen, "mm")})


def test_a_part_keeps_its_size_when_its_load_is_sought():
    steps = (
        f"dimensionner: {{inconnue: {own}}}"
        for own in ("D, condition: sigma_max <= Re", "F, condition: sigma_max <= 2*Re, arrondi: 300 N")
    )
    assert_key(written(problem(CANTILEVER, *steps)), {"F_max": (4000, "N"), "F_retenu": (3900, "N")})


def test_literal_data_give_the_closed_form():
    step = "dimensionner: {inconnue: D, condition: sigma_max <= Re, arrondi: 1 mm}"
    derivation = written(problem(CANTILEVER, step), F="littéral en N")
    assert_forms(derivation, {"D_min": "(32*F*L/(pi*Re))**Rational(1, 3)"})


@pytest.mark.parametrize(
    ("options", "millimetres"),
    [
        ("condition: u >= 3*a, arrondi: 1 mm", 30),  # already a multiple
        ("condition: u^2 <= 2*a*b, arrondi: 5 mm", 25),
        ("condition: u*(u - a) >= a*b", 5 + sqrt(425)),
        ("condition: (u - a)*(b - u) >= 0", 10),
        ("condition: (u - a)*(b - u) >= 0, retenir: la plus grande", 40),
        ("condition: (u - a)*(u - b) = 0, retenir: la plus grande", 40),
        ("condition: (u - b)*(u - b - a/1000) <= 0", 40),  # two roots 0,025 % apart
        ("condition: a^2/(u - a) <= b, retenir: la plus petite", 12.5),  # past a pole
        ("condition: u^5 + a^4*u = b^5", 39.96872557),
        ("conditions: [u >= a, u <= b, u + a > 0]", 10),
        ("condition: u >= 2*a, parmi: 50 mm ; 15 mm ; 25 mm", 25),
        ("condition: arctan(a/u) <= 30°", 10 * sqrt(3)),
    ],
)
def test_roots(options, millimetres):
    derivation = written(problem(BARE, f"dimensionner: {{inconnue: u, {options}}}"))
    assert_key(derivation, {"u": (millimetres, "mm")}, rel=1e-9)
    assert ("sizing.numerical" in kinds(derivation)) == ("u^5" in options)


def test_a_hypothesis_picks_the_root():
    text = (
        problem(BARE, "dimensionner: {inconnue: u, condition: (u - a)*(u - b) = 0}")
        + "hypothèses: [u > 2*a]\n"
    )
    assert_key(written(text), {"u": (40, "mm")})


def test_a_load_that_moves_the_critical_section_gets_its_true_limit():
    # At first the span's load governs; before 16 kN, its limit by that formula, the overhang does.
    text = """
données: {F: 100 N, P: 1000 N, L: 1 m, M: 3000 N.m}
points: {A: (0 ; 0), B: (L ; 0), C: (2*L ; 0), D: (3*L ; 0)}
poutres: [{ligne: A B C D}]
liaisons: {A: articulation, C: appui simple}
charges: [{en: B, force: (0 ; -P)}, {en: D, force: (0 ; F)}]
questions:
  - dimensionner: {inconnue: F, condition: max(abs(Mfz)) <= M}
"""
    assert_key(solve(text), {"F_max": (3000, "N")})
    assert_key(solve(text, F="2 kN"), {"F_max": (3000, "N")})


@pytest.mark.parametrize(("force", "profile"), [("2 kN", "IPE 80"), ("400 kN", "IPE 180")])
def test_a_profile_is_chosen_from_a_catalogue(force, profile):
    # F L³/(3 E × 2 mm) is 4,3 cm⁴, then 857 cm⁴; with 1,9 mm, 902 cm⁴: an IPE 160 has 869 cm⁴.
    head = CANTILEVER.replace("disque(D)", "{Igz: D}").replace(
        "D: à déterminer en mm", "D: à déterminer en cm4"
    )
    step = "choisir:\n      {inconnue: D, parmi: IPE, colonnes: {D: Igz}, condition: 'abs(v(B)) <= 1,9 mm'}"
    assert choices(written(problem(head, step), F=force)) == [profile]


def test_a_choice_reports_each_trial_and_minimises():
    among = "{gros: b ; b, mince: a ; a, plat: 2*b ; a}"
    step = f"choisir: {{inconnues: u w, parmi: {among}, condition: u*w >= a*b, minimiser: u*w}}"
    derivation = written(problem(BARE, step))
    assert choices(derivation) == ["plat"]
    assert_key(derivation, {"u": (80, "mm"), "w": (10, "mm")})
    derivation = written(
        problem(CANTILEVER, "choisir: {inconnue: D, parmi: 30 mm ; 40 mm, condition: sigma_max <= Re}")
    )
    assert_key(derivation, {"sigma_max(30 mm)": (226.354, "MPa"), "sigma_max": (95.493, "MPa")})


def test_a_system_is_solved_by_substitution():
    steps = ("relations: {1: u*w = a*b, 2: u - w = 3*a}", "résoudre: {inconnues: u w, relations: 1 2}")
    assert_key(written(problem(BARE, *steps)), {"u": (40, "mm"), "w": (10, "mm")})


@pytest.mark.parametrize(("sense", "best"), [("la plus petite", "court"), ("la plus grande", "long")])
def test_designs_are_compared(sense, best):
    assert choices(
        written(problem(BARE, f"comparer: {{solutions: {{long: b, court: a}}, retenir: {sense}}}"))
    ) == [best]


@pytest.mark.parametrize(
    ("sense", "rounded"), [("par excès", 15), ("par défaut", 12), ("au plus proche", 12)]
)
def test_rounding(sense, rounded):
    step = f"arrondir: {{valeur: b/3, multiple de: 3 mm, sens: {sense}, nom: c}}"
    assert_key(written(problem(BARE, step)), {"c": (rounded, "mm")})


def test_a_round_profile_of_uniform_strength():
    steps = (
        "contrainte normale: {en: AB}",
        "égale résistance: {inconnue: D, condition: sigma_max = Re}",
        "tracer: D_AB",
        "calculer: {d: D_AB pour x = 7*L/8}",
    )
    assert_key(written(problem(CANTILEVER, *steps)), {"d": (STRENGTH / 2, "mm")})


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        (["dimensionner: {inconnue: u, condition: u + b <= a}"], "aucune valeur de « u »"),
        (["dimensionner: {inconnue: u, condition: u + b >= a}"], "toute valeur possible"),
        (["dimensionner: {inconnue: u, conditions: [u >= b, u <= a]}"], "toutes ces conditions"),
        (["dimensionner: {inconnue: u, condition: u^2 + a*b = 0}"], "aucune solution"),
        (["dimensionner: {inconnue: u, condition: (u - a)*(u - b) = 0}"], "10 mm et 40 mm"),
        (["dimensionner: {inconnue: u, condition: a <= b}"], "ne dépend pas de « u »"),
        (["dimensionner: {inconnue: u, condition: u >= w}"], "autre inconnue"),
        (["dimensionner: {inconnue: z, condition: u >= a}"], "n'est pas une donnée"),
        (["dimensionner: {inconnue: u w, condition: u >= a}"], "une seule inconnue"),
        (["dimensionner: {inconnue: u, condition: u = a, arrondi: 1 mm}"], "dans quel sens"),
        (["dimensionner: {inconnue: u, condition: u <= a, arrondi: b}"], "arrondie ne convient pas"),
        (["dimensionner: {inconnue: u, condition: u >= b, arrondi: 1 N}"], "une force"),
        (
            [
                "dimensionner: {inconnue: u, condition: u >= b, nom: w}",
                "dimensionner: {inconnue: u, condition: u >= a, nom: w}",
            ],
            "déjà",
        ),
        (["dimensionner"], "Il manque la clé"),
        (["choisir: {inconnue: a, parmi: b, condition: a >= b}"], "n'est pas à déterminer"),
        (["choisir: {inconnues: u w, parmi: a ; b, condition: u >= w}"], "chaque inconnue"),
        (["choisir: {inconnue: u, parmi: IPE, condition: u >= b}"], "pas de colonne « u »"),
        (["choisir: {inconnue: u, parmi: -a, condition: u <= b}"], "négative"),
        (["relation: {1: u >= a}"], "une seule égalité"),
        (["relation: {1: u = u}"], "toujours vraie"),
        (["relation: {1: u = a}", "résoudre: {inconnues: u w, relations: 1}"], "autant de relations"),
        (
            ["relations: {1: u = w, 2: 2*u = 2*w}", "résoudre: {inconnues: u w, relations: 1 2}"],
            "substitution",
        ),
        (
            ["relations: {1: u + w = a, 2: u - w = b}", "résoudre: {inconnues: u w, relations: 1 2}"],
            "aucune solution",
        ),
        (
            ["relations: {1: u + w = a, 2: u - w = b}", "résoudre: {inconnues: w u, relations: 1 2}"],
            "aucune solution",
        ),
        (["résoudre: {inconnue: u, relation: eq9}"], "« eq9 » est inconnue"),
        (["comparer: {solutions: {un: a, deux: u}, retenir: la plus petite}"], "dépend des données"),
        (["comparer: {solutions: {un: a, deux: a*b}, retenir: la plus petite}"], "une aire"),
        (["arrondir: {valeur: u, multiple de: a}"], "pas de valeur numérique"),
        (["calculer: {c: a pour b = a}"], "ne dépend pas de « b »"),
        (["calculer: {c: a pour 2*a = b}"], "ne donne pas de valeur"),
        (["calculer: {u: a - b}"], "serait négatif"),
        (["tracer: a"], "pas une fonction de x"),
        (["égale résistance: {inconnue: u, condition: u = a}"], "ne varie pas"),
    ],
)
def test_bad_input(steps, cause):
    error = refusal(problem(BARE, *steps))
    assert cause in error.cause
    assert error.line >= 8
    assert error.mend


def test_a_numerical_root_needs_numbers():
    text = problem(BARE, "dimensionner: {inconnue: u, condition: u^5 + a^4*u = b^5}")
    assert "pas de solution littérale" in refusal(text, a="littéral en mm").cause


def test_no_uniform_strength_where_efforts_depend_on_the_profile():
    head = CANTILEVER.replace("{A: encastrement}", "{A: encastrement, B: appui simple}")
    head = head.replace("{en: B, force: (0 ; -F)}", "{en: B, couple: F*L}")
    step = "égale résistance: {inconnue: D, condition: abs(Mfz(AB)) = Re*D^3}"
    assert "les efforts dépendent" in refusal(problem(head, step)).cause

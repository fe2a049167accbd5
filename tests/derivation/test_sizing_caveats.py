"""What a sizing must say or refuse beside its number. Expected values are worked by hand."""

import math

import pytest

from tests.support.reading import corrige_text
from tests.support.solving import refusal, solve

COLUMN = """
données: {F: 200 kN, L: %s, E: 210 GPa, Re: 235 MPa, D: %s}
questions:
  - flambage: {longueur: L, section: disque(D), module: E, extrémités: articulé-articulé, limite élastique: Re}
"""
SOLVED = "  - relation: {eq1: F_c = F}\n  - résoudre: {inconnue: D, relation: eq1}\n"
CANTILEVER = """
données: {F: 8 kN, L: 1 m, s_a: 200 MPa, D: %s}
points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B, section: disque(D), module: 210 GPa}]
liaisons: {A: encastrement}
charges: [{en: B, force: (0 ; -F)}]
questions:
"""
TWO_SEGMENTS = """
données: {F: 8 kN, L: 1 m, a: 300 mm, s_a: 200 MPa, D: à déterminer en mm}
points: {A: (0 ; 0), B: (a ; 0), C: (L ; 0)}
poutres: [{ligne: A B C, section: disque(D)}]
liaisons: {A: articulation, C: appui simple}
charges: [{en: B, force: (0 ; -F)}]
questions:
  - {contrainte normale: {en: AB}, égale résistance: {inconnue: D, condition: sigma_max = s_a}}
  - {contrainte normale: {en: BC}, égale résistance: {inconnue: D, condition: %s = s_a}}
"""
SOUGHT = "à déterminer en mm"


def test_a_system_does_not_size_a_stocky_column_by_euler():
    assert "Euler ne s'applique pas" in str(refusal(COLUMN % ("300 mm", SOUGHT) + SOLVED))
    diameter = (64 * 200e3 * 3**2 / (math.pi**3 * 210e9)) ** 0.25
    assert solve(COLUMN % ("3 m", SOUGHT) + SOLVED).si("D") == pytest.approx(diameter)


def test_euler_for_other_values_keeps_to_its_range():
    text = COLUMN % ("1 m", "20 mm") + "  - calculer: {G: F_c pour D = %s}\n"
    assert "ne s'applique pas" in corrige_text(solve(text % "80 mm"))  # slenderness 50, against 94
    assert "ne s'applique pas" not in corrige_text(solve(text % "30 mm"))
    assert "Euler" in str(refusal(text % "80 mm" + "  - vérifier: G >= 2000 kN\n"))  # it yields at 1181 kN


def test_another_value_has_a_letter_in_the_formula():
    derivation = solve(CANTILEVER % "50 mm" + "  - calculer: {f: v(B) pour D = 60 mm}\n")
    assert derivation.si("f") == pytest.approx(-64 * 8e3 / (3 * 210e9 * math.pi * 0.06**4))
    assert "D'" in {symbol.name for symbol in derivation.results["f"].shown.free_symbols}


def test_a_verdict_says_that_it_is_not_on_the_rounded_size():
    text = (
        CANTILEVER % SOUGHT
        + "  - dimensionner: {inconnue: D, condition: sigma_max <= s_a}\n"
        + "  - arrondir: {valeur: D, multiple de: 5 mm, sens: par défaut}\n"
    )
    assert "valeur arrondie" in corrige_text(solve(text + "  - vérifier: sigma_max <= s_a\n"))
    rounded = solve(text + "  - calculer: {s: sigma_max pour D = D_retenu}\n  - vérifier: s <= s_a\n")
    assert rounded.verdicts[-1].holds is False
    assert "valeur arrondie" not in corrige_text(rounded)


def test_a_second_profile_is_not_the_first_again():
    assert "sigma_max_BC" in str(refusal(TWO_SEGMENTS % "sigma_max"))
    derivation = solve(TWO_SEGMENTS % "sigma_max_BC" + "  - calculer: {d: D_BC pour x = L/2}\n")
    assert derivation.si("d") == pytest.approx((32 * 2400 * 0.5 / (math.pi * 200e6)) ** (1 / 3))


def test_a_choice_on_the_edge_of_its_case_is_not_said_to_be_inside():
    derivation = solve("""
données: {q: 2 kN/m, L: 2 m, F: à déterminer en kN}
points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B, section: rectangle(40 mm ; 60 mm)}]
liaisons: {A: encastrement}
charges: [{en: B, force: (0 ; F)}, {sur: A B, répartie: (0 ; -q)}]
questions:
  - choisir: {inconnue: F, parmi: "0,5 kN ; 1,6 kN", condition: sigma_max <= 100 MPa}
""")
    assert derivation.si("sigma_max") == pytest.approx(800 / 24e-6)
    for case in derivation.assumptions:
        assert case.condition.holds(derivation.facts.sign(case.condition.margin))


@pytest.mark.parametrize("effort", ["N: P", "Mfz: P*D"])
def test_the_bore_of_a_literal_tube(effort):
    derivation = solve(f"""
données: {{P: littéral en N, s_a: littéral en MPa, D: littéral en mm, d: {SOUGHT}}}
section: anneau(D ; d)
questions:
  - contrainte normale: {{efforts: {{{effort}}}}}
  - dimensionner: {{inconnue: d, condition: sigma_max <= s_a}}
""")
    bore = derivation.results["d"].shown
    value = bore.subs({s: {"P": 1000, "s_a": 100, "D": 20}[s.name] for s in bore.free_symbols})
    expected = (400 - 40 / math.pi) ** 0.5 if effort[0] == "N" else (20**4 - 128000 / math.pi) ** 0.25
    assert float(value) == pytest.approx(expected)


def test_a_stress_is_checked_once_its_position_is_found():
    derivation = solve("""
données: {q: 10 kN/m, L: 4 m, s_a: 150 MPa, a: à déterminer en mm}
points: {A: (0 ; 0), B: (a ; 0), C: (L - a ; 0), D: (L ; 0)}
poutres: [{ligne: A B C D, section: IPE 100}]
liaisons: {B: articulation, C: appui simple}
charges: [{sur: A D, répartie: (0 ; -q)}]
questions:
  - dimensionner: {inconnue: a, condition: sigma_max <= s_a, arrondi: 100 mm}
  - résistance: {limite: s_a}
""")
    assert derivation.si("sigma_max") == pytest.approx(4000 / 34.2e-6)
    assert derivation.verdicts[-1].holds


def test_a_datum_that_only_enters_a_table_can_be_sized():
    derivation = solve("""
données: {r: 3 mm, d: 40 mm}
questions:
  - tableau: {titre: Congé, r/d: "0,05 ; 0,1", Kt: "2 ; 1,6"}
    calculer: {K: lire(Kt ; r/d)}
  - dimensionner: {inconnue: r, condition: "K <= 1,9"}
""")
    assert derivation.si("r_min") == pytest.approx(0.0025)


def test_signed_values_are_said_to_be_compared_as_such():
    text = "données: {a: %s, b: 2 mm}\nquestions: [comparer: {solutions: {un: a, deux: b}, retenir: la plus petite}]"
    assert "avec leur signe" in corrige_text(solve(text % "-5 mm"))
    assert "avec leur signe" not in corrige_text(solve(text % "5 mm"))

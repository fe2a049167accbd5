"""Tables that a statement gives, read against hand interpolation."""

import pytest

from symrdm.render.formats import html
from symrdm.render.sheets import Sheets
from tests.support.solving import assert_key, refusal, solve

TABLES = """
données: {a: 15 mm, m: 3, u: à déterminer en mm}
questions:
  - tableaux:
      - titre: Une entrée
        e en mm: 10 ; 20 ; 40
        F en kN: 1 ; 3 ; 4
      - e: 40 mm ; 10 mm
        K pour m = 2: 4 ; 1
        K pour m = 6: 8 ; 5
      - Zone: A ; B
        p: 2 MPa ; 3 MPa
      - c:
          a <= 10 mm: 0
          10 mm < a <= 30 mm: 2*(a - 10 mm)
    calculer:
      r: {}
"""


def reading(formula):
    return TABLES.replace("r: {}", f"r: {formula}")


@pytest.mark.parametrize(
    ("formula", "values", "expected"),
    [
        ("lire(F ; a)", {}, (2, "kN")),
        ("lire(F ; 2*a)", {}, (3.5, "kN")),
        ("lire(F ; a)", {"a": "4 cm"}, (4, "kN")),
        ("lire(K ; a ; m)", {}, (2.5, "")),
        ("lire(K ; a ; 6)", {}, (5.5, "")),
        ("lire(K ; 10 mm ; m)", {}, (2, "")),
        ("lire(p ; B)", {}, (3, "MPa")),
        ("lire(c)", {}, (10, "mm")),
        ("lire(c)", {"a": "10 mm"}, (0, "mm")),
    ],
)
def test_readings(formula, values, expected):
    derivation = solve(reading(formula), **values)
    assert_key(derivation, {"r": expected})
    sujet, corrige = (html.fragment(Sheets(derivation).body(with_answers=own)) for own in (False, True))
    assert "Une entrée" in sujet
    assert "On entre" not in sujet
    assert "tableau" in corrige


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (reading("lire(F ; 3*a)"), "45 mm est hors du tableau, qui va de 10 mm à 40 mm"),
        (reading("lire(K ; a ; 7)"), "hors du tableau"),
        (reading("lire(F ; u)"), "valeur numérique"),
        (reading("lire(F ; m)"), "une longueur"),
        (reading("lire(K ; a)"), "deux entrées"),
        (reading("lire(G ; a)"), "Aucun tableau"),
        (reading("lire(p ; C)"), "pas d'entrée « C »"),
        (reading("lire(c)").replace("a: 15 mm", "a: 31 mm"), "Aucune ligne"),
        (reading("a").replace("1 ; 3 ; 4", "1, 3, 4"), "autant de cases"),
        (reading("a").replace("10 ; 20 ; 40", "10 ; 40 ; 20"), "pas rangées"),
        (reading("a").replace("2 MPa ; 3 MPa", "2 MPa ; 3 N"), "une force"),
        (reading("a").replace("K pour m = 6", "K pour m = 2,0"), "deux fois"),
        (reading("a").replace("p: 2 MPa", "F: 2 MPa"), "deux fois"),
        (reading("a").replace("        p: 2 MPa ; 3 MPa\n", ""), "au moins une ligne"),
    ],
)
def test_bad_tables(text, cause):
    error = refusal(text)
    assert cause in error.cause
    assert error.line


def test_sizing_does_not_pretend_that_a_reading_stays_the_same():
    text = reading("lire(K ; a ; m)") + "  - dimensionner: {inconnue: a, condition: r*a <= 75 mm}\n"
    # K = 1 + a/(10 mm) for m = 3, so a² + 10 a = 750; the table starts at 10 mm.
    assert_key(solve(text), {"a_max": (775**0.5 - 5, "mm"), "a_min": (10, "mm")})

"""The `variantes` block, and the choice of each copy's values."""

import itertools

import pytest

from symrdm.errors import InputError
from symrdm.exams import Order, make_exam, practice_variant
from symrdm.exams.chance import shuffled
from symrdm.exams.copies.points import shared_out
from symrdm.exams.drawing import Dealer
from tests.support.exams import BEAM, BLOCK_LINE, RANGES, source


def choices(line):
    (axis,) = Dealer(source(f"variantes:\n  {line}\n"), "1").plan.axes
    return [" & ".join(choice) for choice in axis.choices]


def dealt(block, count, text=BEAM, seed="1"):
    draws = Dealer(source(block, text), seed).deal([str(key) for key in range(count)])
    return [{name: float(value.split()[0].replace(",", ".")) for name, value in d.values} for d in draws]


def refusal(block, count=1, text=BEAM):
    with pytest.raises(InputError) as caught:
        dealt(block, count, text)
    return caught.value


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("F: de 400 N à 500 N par 50 N", ["400 N", "450 N", "500 N"]),
        ("F: De 0,1 a 0,35 par pas de 0,1 kN", ["0,1 kN", "0,2 kN", "0,3 kN"]),
        ("F: de 1 kN à 1 200 N par 10 daN", ["1 kN", "1,1 kN", "1,2 kN"]),
        ("F: 2kN ; 1,5 kN ; 2 kN", ["2 kN", "1,5 kN"]),
        ("F: de −100 N à -50 N par 50 N ; 80 N", ["-100 N", "-50 N", "80 N"]),
        ("L:\n    - 200 mm\n    - 4*a", ["200 mm", "4*a"]),
        ("a ; L:\n    - 1 m ; 3 m\n    - 2 m ; 5 m", ["1 m & 3 m", "2 m & 5 m"]),
    ],
)
def test_values_are_read_as_people_write_them(line, expected):
    assert choices(line) == expected


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("Ff: 1 N ; 2 N", "pas de donnée « Ff »"),
        ("F: de 400 N à 900 N", "incomplète"),
        ("F: de 900 N à 400 N par 50 N", "plus petite"),
        ("F: de 400 N à 900 N par 0 N", "pas positif"),
        ("F: de 400 N à 900 mm par 50 N", "même nature"),
        ("F: de 1 kN à 2000 N par 50", "pas d'unité"),
        ("F: de 1 N à 1e9 N par 1 N", "10000 valeurs"),
        ("F: 400 ; 500 N", "unité"),
        ("F: 3 kg", "unité"),
        ("F: 400 N, 500 N", "« ; »"),
        ("F:", "manque"),
        ("a ; L: 1 m", "2 valeurs"),
        ("cas: 1 ; 2", "« cas »"),
        ("conditions: sigma < 3 MPa", "sigma"),
        ("conditions: R < L", "R < L"),
        ("conditions: Mfz(AB) > 0", "dépend de x"),
    ],
)
def test_a_faulty_block_is_reported_at_its_line(line, words):
    error = refusal(f"variantes:\n  {line}\n")
    assert (error.file, error.line) == ("poutre.yaml", BLOCK_LINE + 1)
    assert words in str(error)


def test_all_faults_of_a_block_come_at_once():
    error = refusal("variantes:\n  F: 3 m\n  b: 1 m\n  a: 1 cm\n  a ; L: 1 m ; 2 m\n")
    assert [fault.line - BLOCK_LINE for fault in error.faults] == [1, 2, 4]


def test_conditions_may_name_data_results_and_queries():
    block = RANGES + "  conditions:\n    - a < L/2\n    - R > 350 N\n    - Mfz(AB ; B) <= 35 N.m\n"
    for values in dealt(block, 20):
        reaction = values["F"] * (200 - values["a"]) / 200
        assert values["a"] < 100 and reaction > 350 and reaction * values["a"] <= 35_000


def test_answers_differ_by_more_than_the_tolerance():
    block = "tolérance: 2 %\nvariantes:\n  F: de 400 N à 900 N par 1 N\n"
    forces = sorted(values["F"] for values in dealt(block, 12))
    assert all(high - low > 0.04 * high for low, high in itertools.pairwise(forces))


def test_a_datum_that_changes_no_answer_makes_no_variant():
    text = BEAM.replace("  L: 200 mm\n", "  L: 200 mm\n  E: 210 GPa\n")
    error = refusal("variantes:\n  F: 1 kN ; 2 kN ; 3 kN\n  E: de 10 à 200 par 10 GPa\n", 4, text)
    assert "Il faut 4 variantes" in error.cause and "n'en trouve que 3" in error.cause


def test_too_few_combinations_are_counted():
    assert "132 combinaisons" in refusal(RANGES, 133).cause


def test_the_condition_at_fault_is_named():
    error = refusal(RANGES + "  conditions:\n    - a < L\n    - R > 2 kN\n")
    assert error.line == BLOCK_LINE + 5
    assert "132 sur 132 : La condition « R > 2 kN »" in error.cause


def test_a_seed_gives_the_same_values_everywhere():
    pinned = [{"F": 650, "a": 60}, {"F": 900, "a": 130}]
    assert dealt(RANGES, 2, seed="2027") == pinned
    assert dealt(RANGES, 10, seed="2027")[:2] == pinned
    assert dealt(RANGES, 2, seed="2028") != pinned


def test_the_shuffle_gives_each_combination_once():
    assert sorted(shuffled(97, "a")) == list(range(97)) != list(shuffled(97, "a"))


def test_without_a_block_loads_and_lengths_vary_and_points_keep_their_order():
    text = BEAM.replace("a: 70 mm", "a: 190 mm\n  D: 20 mm\n  E: 210 GPa").replace(
        "A B C\n", "A B C\n    section: disque(D)\n    module: E\n"
    )
    drawn = dealt("", 25, text)
    assert all(values.keys() == {"F", "a", "L"} and values["a"] < values["L"] for values in drawn)
    assert all(
        values["F"] % 20 == 0 and 300 <= values["F"] <= 700 and values["L"] % 10 == 0 for values in drawn
    )


def test_without_a_block_a_value_that_the_statement_spells_out_stays():
    assert dealt("énoncé: La charge vaut $0{,}5\\,\\mathrm{kN}$.\n", 1)[0].keys() == {"a", "L"}


def test_sections_and_materials_are_drawn():
    text = BEAM.replace("  L: 200 mm\n", "  L: 200 mm\n  profil: IPN 80\n  acier: S235\n  Re: Re(acier)\n")
    text = text.replace("A B C\n", "A B C\n    section: profil\n").replace("R*a", "R*a\n      N_e: Re*S")
    block = "variantes:\n  profil: IPN 100 ; IPN 120\n  acier: S235 ; S355\n  conditions: Re > 300 MPa\n"
    found = {round(practice_variant(source(block, text), seed).si("N_e") / 1e3) for seed in range(6)}
    # 355 MPa on 10,6 cm² and on 14,2 cm².
    assert found == {376, 504}


CASES = """cas:
  gauche:
    titre: charge verticale
    charges:
      - en: B
        force: (0 ; -F)
  couple:
    charges:
      - en: B
        couple: F*L/2
variantes:
  cas: gauche ; couple
"""


def test_a_copy_gets_one_load_case_and_only_its_questions():
    text = (
        BEAM.replace("charges:\n  - en: B\n    force: (0 ; -F)\n", "")
        + "  - cas: couple\n    étapes: cohésion\n"
    )
    found = [practice_variant(source(CASES, text), seed) for seed in range(6)]
    assert {(round(d.si("R")), len(d.answers)) for d in found} == {(325, 2), (250, 3)}
    assert all("charge verticale" in d.problem.statement.text for d in found if len(d.answers) == 2)


def test_a_literal_problem_has_no_practice_variant():
    text = (
        BEAM.replace("500 N", "littéral en N")
        .replace("70 mm", "littéral en mm")
        .replace("200 mm", "littéral en mm")
    )
    with pytest.raises(InputError, match="à faire varier"):
        practice_variant(source("", text), 1)


@pytest.mark.parametrize(
    ("total", "weights", "points"),
    [(20, [1, 1, 1], [6.5, 6.5, 7]), (10, [2, 3, 0, 3], [2.5, 3.75, 0, 3.75]), (20, [1.5, 8.5], [3, 17])],
)
def test_points_are_round_and_add_up(total, weights, points):
    assert shared_out(total, weights) == points


@pytest.mark.parametrize("conditions", ["", "  conditions: C > 0 N\n"])
def test_a_draw_for_which_no_offered_size_fits_is_refused(conditions, tmp_path):
    text = BEAM.replace("  L: 200 mm\n", "  L: 200 mm\n  C: à déterminer en N\n")
    text += "  - dimensionner:\n      inconnue: C\n      condition: C >= R\n      parmi: 300 N ; 400 N\n"
    block = "variantes:\n  F: de 400 N à 900 N par 100 N\n" + conditions
    # R = 0,65 F passes 400 N from F = 700 N.
    assert {practice_variant(source(block, text), seed).si("R") for seed in range(8)} <= {260, 325, 390}
    with pytest.raises(InputError, match=r"(?s)n'en trouve que 3.*Aucune des solutions"):
        make_exam(Order((source(block, text),), 4, seed="1"), tmp_path, "typst")

"""From a formula as typed to its tree."""

import pytest

from symrdm.algebra.syntax import (
    Chain,
    Group,
    Name,
    Negative,
    Power,
    Relation,
    Row,
    homonyms,
    parse,
    parse_quantity,
)
from symrdm.errors import InputError

a, b, c = map(Name, "abc")


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a + b*c", Chain((a, Chain((b, c), ("*",))), ("+",))),
        ("a/b c", Chain((a, Row((b, c))), ("/",))),
        ("-a^b", Negative(Power(a, b))),
        ("a^b^c", Power(a, Power(b, c))),
        ("(a ; b)", Group((a, b))),
        ("a ≤ b < c", Relation((a, b, c), ("<=", "<"))),
    ],
)
def test_precedence(text, tree):
    assert parse(text) == tree


@pytest.mark.parametrize(
    ("typed", "plain"),
    [("a²", "a^2"), ("a×b − c", "a*b - c"), ("a.b", "a*b"), ("|a|", "abs(a)"), ("[a]", "(a)")],
)
def test_typography(typed, plain):
    assert parse(typed) == parse(plain)


@pytest.mark.parametrize(("text", "si"), [("1,2 kN", 1200), ("2,1.10^5 N/mm²", 2.1e11), ("-12 000 mm", -12)])
def test_quantities(text, si):
    assert float(parse_quantity(text).si) == pytest.approx(si)


def test_a_word_after_a_number_is_a_unit_unless_it_is_a_name():
    assert parse("2 m").quantity == parse_quantity("2 m")
    assert parse("2 m", lambda word: word == "m") == Row((parse("2"), Name("m")))
    assert [found.name for found in homonyms("2 m + 3 kN", lambda word: word == "m")] == ["m"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("(a + b", "parenthèses"),
        ("a +", "Il manque"),
        ("(a, b)", "virgule"),
        ("a ? b", "pas sa place"),
        ("1e99", "démesuré"),
        ("(" * 31 + "a" + ")" * 31, "imbriquée"),
        ("a" * 2001, "dépasse"),
    ],
    ids=range(7),
)
def test_refusals(text, words):
    with pytest.raises(InputError, match=words):
        parse(text)

"""Whatever the text, the parser and the reader give a result or one of our own errors."""

from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from symrdm.errors import InputError
from symrdm.problem.reader import read_problem
from symrdm.problem.source import Source
from symrdm.problem.text.decoding import clean, decode
from tests.algebra.test_quantities import SCOPE

TOKENS = [
    *"FLaEN()+-*/^;,.|=<' ²√°",
    "0",
    "2",
    "1,5",
    "10^40",
    "mm",
    "kN",
    "sin",
    "ln",
    "max",
    "pi",
    "exp",
    "e9",
]


@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(TOKENS), max_size=12).map("".join)))
@settings(max_examples=600)
def test_formulas(text):
    with suppress(InputError):
        assert SCOPE.expression(text).free_symbols <= set(SCOPE.dimensions)


@given(st.one_of(st.binary(max_size=60), st.text(" \n\t:-|>&*!#[]{}'\"\\aé", max_size=40).map(str.encode)))
@settings(max_examples=400)
def test_bytes(content):
    with suppress(InputError):
        text = decode(content)
        assert clean(text) == text
        assert read_problem(Source("essai", text)).questions

"""A problem file with a few slips gives a sheet or a French refusal, never a fault of ours.

SYMRDM_SOAK=N tries N times as many files.
"""

import os
import random
import re

import pytest

from symrdm.derivation.derive import derive
from symrdm.errors import InputError
from symrdm.problem.catalogue import bundled, find
from symrdm.problem.reader import read_problem
from symrdm.problem.source import Source
from symrdm.render.formats import html
from symrdm.render.sheets import Sheets
from tests.docs.test_examples import PROBLEMS

BATCHES = 6 * int(os.environ.get("SYMRDM_SOAK") or 1)
FILES_IN_A_BATCH = 20

MODELS = [*(find(name).text for name in bundled()), *(example.values[0] for example in PROBLEMS)]
NUMBERS = ["0", "1", "-1", "2", "90", "180", "0,001", "1000", "1e9", "1e-9", "1e40"]
UNITS = ["", "mm", "m", "N", "kN", "MPa", "N·m", "N/m", "°", "rad", "kg", "tr/min", "%", "K"]
ROLES = ["inconnue", "littéral", "à déterminer"]
VALUES = [
    *("", "0", "-1", "x", "y", "z", "A", "B A", "A A", "Z", "non", "oui", "$", "*a", "|", "[a, b]", "{a: b}"),
    *("(0 ; 0)", "(0 ; 0 ; 1)", "(1 ; 2 ; 3 ; 4)", "0 mm", "-5 N", "1e40 m", "1/0", "v(A)", "max(N)"),
    *("encastrement", "articulation", "appui simple", "pivot", "rotule"),
]
MEASURE = re.compile(r"(?<=[:;(] )(-?\d[\d,]*) ?((?:[^\W\d]|[°%])[^\s;,)}]*)?")
NAME = re.compile(r"(?<![\w'’$])[A-Za-z](?:_\w+)?(?![\w'’])")
POINT = re.compile(r"(?<![\w'’$])[A-Z](?![\w'’])")


def replace_one(chance, pattern, text, new):
    """Replace one of the places where a pattern is found by `new(match)`."""
    found = list(re.finditer(pattern, text))
    if not found:
        return text
    match = chance.choice(found)
    return text[: match.start()] + new(match) + text[match.end() :]


def other_number(chance, text):
    return replace_one(chance, MEASURE, text, lambda m: f"{chance.choice(NUMBERS)} {m[2] or ''}")


def other_unit(chance, text):
    return replace_one(chance, MEASURE, text, lambda m: f"{m[1]} {chance.choice(UNITS)}")


def other_role(chance, text):
    datum = r"(?m)(?<=: )(?:-?\d[\d, ]*|(?:inconnue|littéral|à déterminer) en )([^\s;,}]*)(?= ;|$)"

    def declared(match):
        if chance.random() < 0.2:
            return f"{chance.choice(NUMBERS)} {match[1]}"
        return chance.choice(ROLES) + (f" en {match[1]}" if match[1] else "")

    return replace_one(chance, datum, text, declared)


def other_name(chance, text):
    return replace_one(chance, NAME, text, lambda _: chance.choice(NAME.findall(text)))


def other_point(chance, text):
    return replace_one(chance, POINT, text, lambda _: chance.choice(POINT.findall(text)))


def other_component(chance, text):
    component = r"(?:(?<=\()|(?<=; ))[^;()\n]+(?= ;|\))"
    return replace_one(chance, component, text, lambda m: chance.choice(["0", f"-({m[0]})", f"2*({m[0]})"]))


def other_value(chance, text):
    value = r"(?m)(?<=: ).+$"
    return replace_one(chance, value, text, lambda _: chance.choice([*VALUES, *re.findall(value, text)]))


def other_key(chance, text):
    key = r"[^\W\d][\w ]*(?=:)"
    return replace_one(chance, key, text, lambda _: chance.choice(re.findall(key, chance.choice(MODELS))))


def other_line(chance, text):
    return replace_one(chance, r"(?m)^.+\n", text, lambda m: chance.choice(["", "", m[0] * 2, " " + m[0]]))


def split_questions(text):
    """What comes before the questions, and each of them."""
    head, mark, rest = text.partition("\nquestions:\n")
    block = re.match(r"(?:[ #].*\n|\n)*", rest)[0]
    return head + mark, re.split(r"(?m)^(?=  - )", block)


def other_questions(chance, text):
    head, questions = split_questions(text)
    if chance.random() < 0.5:
        questions.append(chance.choice(split_questions(chance.choice(MODELS))[1]))
    chance.shuffle(questions)
    return head + "".join(questions[chance.randint(0, 1) :])


MUTATIONS = [
    *(other_number, other_role, other_questions) * 2,
    *(other_unit, other_name, other_point, other_component, other_value, other_key, other_line),
]


def mutated(seed):
    chance = random.Random(seed)
    text = chance.choice(MODELS)
    for _ in range(chance.choice((1, 1, 2))):
        text = chance.choice(MUTATIONS)(chance, text)
    return text


def is_solved(text):
    """False if the file is properly refused; anything else is raised."""
    try:
        sheets = Sheets(derive(read_problem(Source("essai", text))))
        pages = [html.page(document, None) for document in (sheets.sujet(), sheets.corrige())]
    except InputError as error:
        if any(".j2" in (fault.file or "") for fault in error.faults):
            raise  # one of our own templates failed
        return False
    return all(pages)


@pytest.mark.parametrize("batch", range(BATCHES))
def test_a_mutated_file_is_solved_or_refused(batch):
    for seed in range(batch * FILES_IN_A_BATCH, (batch + 1) * FILES_IN_A_BATCH):
        text = mutated(seed)
        try:
            is_solved(text)
        except Exception as error:
            raise AssertionError(f"seed {seed}:\n{text}") from error


def test_mutations_reach_both_outcomes():
    outcomes = {is_solved(text) for text in map(mutated, range(12)) if text not in MODELS}
    assert outcomes == {True, False}

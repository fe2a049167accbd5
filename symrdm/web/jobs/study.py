"""A student's work on a subject: its statement, the marking, hints and the correction."""

from functools import lru_cache
from typing import Any

from symrdm.checking import MISTAKES, Expected
from symrdm.derivation.record import Answer
from symrdm.errors import InputError
from symrdm.render import blocks
from symrdm.render.formats import html
from symrdm.render.formats.typography import french, plain
from symrdm.web.jobs.solving import Solved, solved
from symrdm.web.library import Subject
from symrdm.web.worker import allow

Json = dict[str, Any]


def statement(subject: Subject) -> Json:
    """What the sujet shows and the names to find; no result."""
    work = solved(subject)
    sheets, problem = work.sheets, work.derivation.problem
    pairs = zip(work.derivation.answers, work.checker.expected, strict=True)
    credit = sheets.wording.blocks("sheet.credit", sheets.printer, credit=problem.credit)
    return {
        "title": html.HtmlWriter().inline(sheets.title),
        "name": plain(sheets.title),
        "version": subject.version,
        "opening": html.fragment(sheets.opening, subject.templates),
        "credit": html.fragment(credit, subject.templates),
        "has_numbers": any(datum.quantity for datum in problem.data),
        "letters": [
            {"name": datum.name, "label": html.math(sheets.printer.tex(datum.symbol))}
            for datum in problem.data
            if len(datum.name) > 1
        ],
        "questions": [
            {
                "statement": html.fragment(sheets.question(answer, number), subject.templates),
                "fields": [_field(item) for item in expected],
            }
            for number, (answer, expected) in enumerate(pairs, 1)
        ],
    }


def _field(item: Expected) -> Json:
    return {
        "name": item.alias or item.name,
        "label": html.math(item.latex),
        "unit": item.unit,
        "kind": item.kind,
        "variable": item.variable,
        "components": [component and _field(component) for component in item.components],
    }


def check(subject: Subject, answers: str, limit: float, may_show_answers: bool) -> Json:
    """What `symrdm check --json` prints, with each line typeset."""
    checker = solved(subject).checker
    allow(limit)
    marking = checker.mark(answers).to_dict()
    for line in marking["lines"]:
        line["mathml"] = _typeset(line["latex"])
        line["mistake_name"] = MISTAKES.get(line["mistake"])
        line["message"] = french(line["message"])
    if not may_show_answers:
        _disguise(
            marking, {item.name: item.alias for items in checker.expected for item in items if item.alias}
        )
    return marking


def _disguise(marking: Json, aliases: dict[str, str]) -> None:
    """The real name of a result such as Mfz_crit says where the critical section is."""
    for line in marking["lines"]:
        if (alias := aliases.get(line["name"])) and alias in line["text"]:
            line["name"] = alias
    for question in marking["questions"]:
        for key in ("earned", "lost", "missing"):
            question[key] = [aliases.get(name, name) for name in question[key]]


@lru_cache(maxsize=4096)
def _typeset(latex: str) -> str:
    """A line that cannot be set still gets its verdict."""
    try:
        return html.math(latex, display=True) if latex else ""
    except InputError:
        return ""


def hint(subject: Subject, name: str, level: int) -> Json:
    """A hint on one result, as text and MathML."""
    found = solved(subject).checker.hint(name, level)
    return {"text": french(found.text), "mathml": _typeset(found.latex)}


def correction(subject: Subject, number: int) -> Json:
    """The correction of one question, in the pieces that a student uncovers one by one."""
    work = solved(subject)
    if number > len(work.derivation.answers):
        raise InputError(f"Ce problème n'a pas de question {number}.")

    pieces = _pieces(work, work.derivation.answers[number - 1])
    return {"steps": [html.fragment(piece, subject.templates) for piece in pieces if piece]}


def _pieces(work: Solved, answer: Answer) -> list[list[blocks.Block]]:
    """A piece ends with a step that shows more than words, so that no heading is uncovered alone."""
    pieces: list[list[blocks.Block]] = [[]]
    for step in answer.steps:
        content = work.sheets.steps([step])
        pieces[-1] += content
        if not all(isinstance(block, blocks.Heading | blocks.Paragraph) for block in content):
            pieces.append([])
    return pieces

"""What varies in a problem that has no `variantes` block: its loads and its lengths, to round values."""

from collections.abc import Iterator
from dataclasses import fields
from itertools import combinations

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.syntax import split_number
from symrdm.algebra.units import Quantity, parse_unit, unit_at
from symrdm.derivation.record import opened
from symrdm.exams.plan import Axis, Plan, typed
from symrdm.mechanics.model import Structure
from symrdm.mechanics.vectors import Vector
from symrdm.problem.model import Datum, Problem

_LOAD_SPREAD, _LENGTH_SPREAD = sp.Rational(2, 5), sp.Rational(1, 4)
_LOAD_DIMENSIONS = [parse_unit(unit).dimension for unit in ("N", "N·m", "N/m", "W")]
# A load is a datum that acts; these only say how much of it a material or a shape turns it into.
_NOT_LOADS = [parse_unit(unit).dimension for unit in ("", "m", "m²", "m/s²", "kg/m³", "N/m³", "1/K")]


def default_plan(problem: Problem) -> Plan:
    """What to vary in a problem that has no `variantes` block."""
    structures = [case.structure for case in problem.cases]
    signs = tuple(dict.fromkeys(gap for s in structures for gap in _gaps(s) if not gap.is_number))
    # A coincidence, such as two points at one height through different data, only survives if neither moves.
    fixed = _data_in(problem, [gap for gap in signs if problem.facts.sign(gap) == 0])
    fixed |= _data_in(problem, [d.formula for s in structures for d in s.definitions])
    fixed |= {datum.symbol for datum in quoted_data(problem)}
    places = _data_in(problem, [part for s in structures for _, point in s.points for part in point])
    loads = _data_in(problem, [part for s in structures for part in _load_parts(s)])
    axes = []
    for datum in problem.data:
        if not datum.quantity or not datum.quantity.magnitude or datum.symbol in fixed:
            continue
        is_load = datum.dimension not in _NOT_LOADS if datum.symbol in loads else False
        if is_load or (not loads and datum.dimension in _LOAD_DIMENSIONS):
            axes.append(_around(datum.name, datum.quantity, _LOAD_SPREAD))
        elif datum.dimension == dim.LENGTH and datum.symbol in places:
            axes.append(_around(datum.name, datum.quantity, _LENGTH_SPREAD))
    return Plan(tuple(axes), kept_signs=signs)


def quoted_data(problem: Problem) -> list[Datum]:
    """The data whose value a sentence spells out: it would contradict the table if they varied."""
    sentences = [problem.title, problem.statement, *(datum.meaning for datum in problem.data)]
    sentences += [prose for q in problem.questions for prose in (q.statement, q.preamble)]
    text = " ".join(prose.text for prose in sentences if prose)
    for markup in (r"\mathrm", r"\text", r"\,", "\\ ", "~", "{", "}", "$"):
        text = text.replace(markup, "")
    starts = (
        at for at, char in enumerate(text) if char.isdigit() and not text[:at].endswith(tuple("0123456789,_"))
    )
    numbers = (split_number(text[start : start + 40]) for start in starts)
    quoted = [Quantity(number, unit_at(rest)[0]) for number, rest in filter(None, numbers)]
    values = {(quantity.si, quantity.unit.dimension) for quantity in quoted if quantity.unit.powers}
    return [d for d in problem.data if d.quantity and (abs(d.quantity.si), d.dimension) in values]


def _around(name: str, quantity: Quantity, spread: sp.Rational) -> Axis:
    """The multiples of a round step, between 2 % and 5 % of the value, that lie within the spread."""
    size = abs(quantity.magnitude)
    steps = (digit * sp.Integer(10) ** power for power in range(30, -31, -1) for digit in (5, 2, 1))
    step = next((step for step in steps if step <= size / 20), size / 20)
    ranks = range(int(sp.ceiling(size * (1 - spread) / step)), int(size * (1 + spread) / step) + 1)
    values = sorted(sp.sign(quantity.magnitude) * rank * step for rank in ranks)
    return Axis((name,), tuple((typed(value, quantity.unit),) for value in values))


def _gaps(structure: Structure) -> Iterator[sp.Expr]:
    """What must keep its sign for the shape to stay the same: the order of points, and each turn of a line."""
    for (_, first), (_, second) in combinations(structure.points, 2):
        yield from second - first
    for beam in structure.beams:
        points = [structure.position[name] for name in beam.points]
        for before, here, after in zip(points, points[1:], points[2:], strict=False):
            yield from map(sp.expand, (here - before).cross(after - here))


def _load_parts(structure: Structure) -> Iterator[sp.Expr]:
    values = [getattr(load, field.name) for load in structure.loads for field in fields(load)]
    values += [part for joint in structure.joints for part in (joint.displacement, joint.settlement)]
    for value in values:
        if isinstance(value, Vector):
            yield from value
        elif isinstance(value, sp.Expr):
            yield value


def _data_in(problem: Problem, expressions: list[sp.Expr]) -> set[sp.Symbol]:
    formulas = {datum.symbol: datum.formula for datum in problem.data if datum.formula is not None}
    used = {symbol for expr in expressions for symbol in opened(expr, formulas).free_symbols}
    return used & {datum.symbol for datum in problem.data}

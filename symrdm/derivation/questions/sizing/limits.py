"""`dimensionner`: the least dimension or the greatest load that meets some conditions."""

import math
import re

import sympy as sp

from symrdm.algebra.expressions import Comparison
from symrdm.algebra.names import spelt
from symrdm.algebra.units import DEGREE, METRE, UNIT_VALUES
from symrdm.derivation.model import Result
from symrdm.derivation.questions.sizing.retaining import retain
from symrdm.derivation.registry import task
from symrdm.derivation.sizing import admissible as sets
from symrdm.derivation.sizing import checks, literal, roots, unknowns
from symrdm.derivation.sizing.admissible import End
from symrdm.derivation.sizing.roots import Limit
from symrdm.derivation.sizing.search import Demand, Solution, search, search_root
from symrdm.derivation.sizing.unmet import require_met
from symrdm.derivation.stating import complete_statement
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError, SelfCheckError
from symrdm.problem.model import Datum
from symrdm.problem.nodes import Fields, Node

_KEYS = ("inconnue", "condition", "conditions", "nom", "arrondi", "parmi", "colonnes", "retenir")


@task("dimensionner", topic="sizing.statement", reach="problem")
def size_one(sheet: Worksheet, node: Node) -> None:
    fields = node.fields(*_KEYS)
    datum = _unknown(sheet, fields.require("inconnue"))
    conditions = unknowns.listed_under(fields, "condition")
    typed = unknowns.read_conditions(sheet, conditions)
    complete_statement(sheet, node, "sizing.given_conditions", conditions=typed)
    require_met(sheet, *(comparison.margin for comparison in typed), but=[datum.symbol])
    with conditions.here():
        opened = [_opened(sheet, _with_named_bound(sheet, comparison), datum) for comparison in typed]
        demand = Demand(node, conditions, datum, typed, opened, roots.read_preference(fields))
        is_equality = any(condition.operator == "=" for condition in typed)
        if is_equality and len(typed) > 1:
            raise InputError(
                "Une égalité fixe l'inconnue à elle seule.", "Placez le reste sous « vérifier »."
            )
        solution, best = (search_root if is_equality else search)(sheet, demand)
        formula = _derive_bound(sheet, demand, solution, best)
        bound = _conclude(sheet, fields, demand, solution, best, formula)
    if ("arrondi" in fields or "parmi" in fields) and (
        kept := retain(sheet, fields, demand, solution, best, bound)
    ):
        sheet.ask(kept)


def _unknown(sheet: Worksheet, node: Node) -> Datum:
    if len(node.words()) != 1:
        raise node.error("Cette étape cherche une seule inconnue.", "Pour plusieurs, prenez « résoudre ».")
    datum = unknowns.read_datum(sheet, node.text(), node)
    if datum.role == "unknown" or not datum.symbol.is_positive:
        raise node.error(
            f"« {datum.name} » n'est pas une grandeur positive que l'on puisse choisir.",
            "Prenez une donnée positive, ou une donnée « à déterminer ».",
        )
    return datum


def _with_named_bound(sheet: Worksheet, comparison: Comparison) -> Comparison:
    """v ≤ 1 mm becomes v ≤ v_lim: a bare quantity would make the formulas look inhomogeneous."""

    def named(side: sp.Expr, other: sp.Expr) -> sp.Expr:
        if (
            side.is_number
            or not side.free_symbols <= set(UNIT_VALUES)
            or (other.is_Symbol and other in sheet.problem.facts.dimensions)
        ):
            return side
        dimension = sheet.facts.dimension(side)
        alike = (s.name for s in sorted(other.free_symbols, key=str) if sheet.facts.dimension(s) == dimension)
        letter = re.match(r"(?:(?:max|min|abs)\()*([^\W_]+)", next(alike, "K"))
        symbol = sheet.free_symbol(f"{letter[1] if letter else 'K'}_lim")
        return sheet.define(symbol, side, dimension, shown=side, kept=True).symbol

    left, right = comparison.left, comparison.right
    return Comparison(named(left, right), comparison.operator, named(right, left))


def _opened(sheet: Worksheet, comparison: Comparison, datum: Datum) -> Comparison:
    sheet.introduce(comparison.left, comparison.right)
    unknowns.require_alone(sheet, comparison.margin, [datum.symbol])
    opened = unknowns.opened_comparison(sheet, comparison, [datum.symbol])
    is_decided = any(claim.stated in comparison.margin.free_symbols for claim in sheet.claims)
    # An extremum that is free of the unknown here may depend on it for other values.
    if not opened.margin.has(datum.symbol) and (comparison.operator == "=" or not is_decided):
        raise InputError(
            f"Cette condition ne dépend pas de « {datum.name} ».",
            "Changez d'inconnue, ou prenez « vérifier ».",
        )
    return roots.written_once(sheet, opened, datum.symbol)


def _derive_bound(sheet: Worksheet, demand: Demand, solution: Solution, best: End) -> sp.Expr:
    """Work each condition out, and return the formula of the bound that governs."""
    datum, governing = demand.datum, solution.limit_at(best)
    if solution.scan.end < math.inf:
        sheet.say("sizing.turn", unknown=datum.symbol, degrees=round(math.degrees(solution.scan.end)))
    if len(demand.typed) == 1:
        _state_condition(sheet, demand, 0)
        formula = _work_out(sheet, datum, solution, best)
        _confirm(sheet, demand, solution, best, formula, [])
        return formula
    severe, others, rank_of_best = [], [], 0
    for rank, found in enumerate(solution.limits):
        _state_condition(sheet, demand, rank)
        limit = _nearest(found, best)
        is_governing = limit is not None and limit is governing
        if limit is None:
            is_always = solution.is_plain[rank] and not solution.scan.crossings(demand.opened[rank].margin)
            if is_always and not _has_numbers(sheet, demand, solution):
                is_always = bool(demand.opened[rank].margin.is_positive)
            sheet.say("sizing.always" if is_always else "sizing.not_governing", unknown=datum.symbol)
            others.append(demand.opened[rank].margin)
            continue
        roots.show_working(sheet, limit)
        literal.state_existence(sheet, limit)
        is_lower = best.is_lower if is_governing else limit.crossing.is_rising
        symbol = sheet.free_symbol(f"{_usual_name(demand, is_lower)}_{rank + 1}")
        own = sheet.present(roots.define(sheet, symbol, datum, limit.root), boxed=False)
        is_milder = (
            limit.crossing.value <= best.value if best.is_lower else limit.crossing.value >= best.value
        )
        if is_governing or (is_lower == best.is_lower and is_milder):
            severe.append(own.symbol)
            rank_of_best = rank + 1 if is_governing else rank_of_best
        else:
            others.append(demand.opened[rank].margin)
    if not rank_of_best:
        formula = _work_out(sheet, datum, solution, best)
    else:
        sheet.say("sizing.governing", is_least=best.is_lower, rank=rank_of_best, bounds=severe)
        formula = (sp.Max if best.is_lower else sp.Min)(*severe)
    _confirm(sheet, demand, solution, best, formula, others)
    return formula


def _state_condition(sheet: Worksheet, demand: Demand, rank: int) -> None:
    condition, explicit = demand.typed[rank], demand.opened[rank]
    pairs = ((condition.left, explicit.left), (condition.right, explicit.right))
    named = [own for side, own in pairs if own != side and side.free_symbols <= set(UNIT_VALUES)]
    sheet.say(
        "sizing.condition",
        typed=condition,
        opened=explicit,
        bounds=named,
        in_radians={b: r for b in named if (r := _radians(sheet, b))},
        rank=rank + 1 if len(demand.typed) > 1 else None,
        unknown=demand.datum.symbol,
    )


def _work_out(sheet: Worksheet, datum: Datum, solution: Solution, end: End) -> sp.Expr:
    """Say where a bound comes from, and return its formula."""
    if (limit := solution.limit_at(end)) is not None:
        roots.show_working(sheet, limit)
        literal.state_existence(sheet, limit)
        return limit.root
    if end.cause == "root":
        sheet.say("sizing.other_regime", unknown=datum.symbol)
    else:
        sheet.say(
            "sizing.edge", unknown=datum.symbol, cause=end.cause, reason=end.reason, is_lower=end.is_lower
        )
    return roots.as_quantity(datum, end.value)


def _nearest(found: list[Limit], best: End) -> Limit | None:
    """The root of one condition that the governing bound is compared with."""

    def distance(limit: Limit) -> float:
        return abs(limit.crossing.value - best.value)

    behind = [own for own in found if (own.crossing.value < best.value) == best.is_lower]
    coinciding = [own for own in found if distance(own) <= 1e-7 * best.value]
    same_side = [own for own in behind if own.crossing.is_rising == best.is_lower]
    return min(coinciding or same_side or found, key=distance, default=None)


def _confirm(
    sheet: Worksheet, demand: Demand, solution: Solution, end: End, formula: sp.Expr, others: list[sp.Expr]
) -> None:
    """The formula printed is that bound. `others` are the margins of the conditions that it does not come from."""
    datum, value = demand.datum, sheet.facts.number(formula)
    if value is not None and not math.isclose(value, end.value, rel_tol=1e-6):
        raise SelfCheckError(f"la limite de {datum.name}")
    if (limit := solution.limit_at(end)) is not None and not _has_numbers(sheet, demand, solution):
        literal.state_validity(sheet, limit, formula, others)
        checks.confirm_formula(sheet, demand.typed, datum.symbol, formula, end.is_lower)


def _has_numbers(sheet: Worksheet, demand: Demand, solution: Solution) -> bool:
    """Whether the set is the same for all values of the literal data, if there are any."""
    formulas = [*(condition.margin for condition in demand.opened), *solution.scan.domain]
    return not unknowns.holds_literals(sheet, formulas, [demand.datum.symbol])


def _radians(sheet: Worksheet, bound: sp.Symbol) -> str:
    """The unit in which a limit typed in degrees enters the formulas; none for any other limit."""
    typed = sheet.results[bound.name].shown
    return "rad" if typed.has(DEGREE) else "rad/m" if (typed * METRE / sp.pi).is_Number else ""


def _usual_name(demand: Demand, is_lower: bool) -> str:
    side = "lim" if demand.typed[0].operator == "=" else "min" if is_lower else "max"
    return f"{demand.datum.name}_{side}"


def _conclude(
    sheet: Worksheet, fields: Fields, demand: Demand, solution: Solution, best: End, formula: sp.Expr
) -> Result:
    """Name each bound and state the set. The unknown takes its limit, unless that is named or to be rounded."""
    datum, is_equality = demand.datum, demand.typed[0].operator == "="
    takes_it = datum in unknowns.still_sought(sheet) and not any(
        k in fields for k in ("nom", "arrondi", "parmi")
    )
    is_alone = _is_half_line(solution, _has_numbers(sheet, demand, solution))
    if not (takes_it and is_alone):
        symbol = unknowns.named(sheet, fields, _usual_name(demand, best.is_lower))
        bound = sheet.present(roots.define(sheet, symbol, datum, formula))
        formula = bound.symbol
        sheet.ask(*([] if takes_it else [bound]))
    if not is_alone:
        _state_set(sheet, demand, solution, best, bound, is_asked=not takes_it)
    if not takes_it:
        return bound
    if len(solution.admissible) > 1:
        sheet.say("sizing.picking", bound=bound.symbol, is_lower=best.is_lower, is_asked=bool(demand.prefers))
    elif not is_equality and best.is_closed:
        sheet.say("sizing.at_limit", is_least=best.is_lower)
    if not best.is_closed:
        sheet.say("sizing.excluded_limit", essential=True, unknown=datum.symbol, is_lower=best.is_lower)
    result = sheet.present(roots.define(sheet, datum.symbol, datum, formula))
    sheet.ask(result)
    return result


def _is_half_line(solution: Solution, has_numbers: bool) -> bool:
    """Whether its one limit says all about the set. With literal data, the range is left to the hypotheses."""
    if len(solution.admissible) > 1 or len(solution.bounds) > 1:
        return False
    others = [end.value for end in sets.ends(solution.admissible) if not end.is_limit]
    return not has_numbers or all(value in (0, solution.scan.end) for value in others)


def _state_set(
    sheet: Worksheet, demand: Demand, solution: Solution, best: End, bound: Result, *, is_asked: bool
) -> None:
    """Derive the other bounds, then list the intervals."""
    datum, has_numbers = demand.datum, _has_numbers(sheet, demand, solution)
    names = {best.value: bound.symbol}
    for end in solution.bounds:
        limit = solution.limit_at(end)
        if end.value in names or not (has_numbers or (limit and limit.isolated)):
            continue
        sheet.say("sizing.other_bound", unknown=datum.symbol, is_lower=end.is_lower)
        known = _defined_already(sheet, limit) if len(demand.typed) > 1 else None
        formula = _work_out(sheet, datum, solution, end) if known is None else known
        others = [own.margin for own in demand.opened if limit is None or own != limit.comparison]
        _confirm(sheet, demand, solution, end, formula, others)
        name = _usual_name(demand, end.is_lower)
        if _is_sized_later(sheet, demand):  # that step's own limit keeps the usual name
            name = f"{datum.name}_{'inf' if end.is_lower else 'sup'}"
        result = sheet.present(roots.define(sheet, sheet.free_symbol(name), datum, formula))
        names[end.value] = result.symbol
        sheet.ask(*([result] if is_asked else []))
    if any(end.value not in names for end in solution.bounds):
        raise InputError(
            f"Les valeurs admissibles de « {datum.name} » ont une autre limite, sans expression littérale simple.",
            "Donnez des valeurs numériques aux données, ou situez l'inconnue par une hypothèse.",
        )

    def written(end: End) -> sp.Expr | None:
        if end.value in names or end.value == 0:
            return names.get(end.value, sp.S.Zero)
        return roots.as_quantity(datum, end.value) if has_numbers and end.value < math.inf else None

    intervals = [
        (written(i.low), i.low.is_closed, written(i.high), i.high.is_closed) for i in solution.admissible
    ]
    is_clipped = any(
        not end.is_limit and 0 < end.value < solution.scan.end for end in sets.ends(solution.admissible)
    )
    sheet.say("sizing.admissible", essential=True, datum=datum, intervals=intervals, is_clipped=is_clipped)


def _defined_already(sheet: Worksheet, limit: Limit | None) -> sp.Symbol | None:
    """The result that a condition's own working gave to this root."""
    results = reversed(sheet.results.values())
    return next((result.symbol for result in results if limit and result.formula == limit.root), None)


def _is_sized_later(sheet: Worksheet, demand: Demand) -> bool:
    steps = [task.options for question in sheet.problem.questions for task in question.tasks]
    rank = next(rank for rank, step in enumerate(steps) if step is demand.step)
    pairs = (pair for step in steps[rank + 1 :] for pair in step.mapping or ())
    return any(
        key.scalar == "inconnue" and spelt(value.scalar or "") == spelt(demand.datum.name)
        for key, value in pairs
    )

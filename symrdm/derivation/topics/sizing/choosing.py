"""`choisir` tries candidates against conditions; `comparer` ranks designs; `arrondir` rounds a result."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.expressions import Comparison
from symrdm.algebra.numeric import symbols_of
from symrdm.algebra.units import Unit, parse_unit
from symrdm.derivation.decisions import steps as decisions_steps
from symrdm.derivation.decisions import unknowns
from symrdm.derivation.decisions.audit import Claim
from symrdm.derivation.decisions.columns import out_of_range, require_slender
from symrdm.derivation.decisions.unmet import none_fits, require_met
from symrdm.derivation.record import Result
from symrdm.derivation.registry import task
from symrdm.derivation.topics.sizing import literal, roots, steps
from symrdm.derivation.topics.sizing.options import Option, read_options, state_options
from symrdm.derivation.topics.sizing.rounding import Sense, read_pitch, sharpen, to_multiple
from symrdm.derivation.topics.sizing.trying import Contest, Trial
from symrdm.derivation.working.stating import complete_statement
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.problem.model import Datum
from symrdm.problem.nodes import Node

_ROWS = 8  # a longer catalogue is shown around the row that is retained
_SENSES: dict[str, Sense] = {"par excès": "up", "par défaut": "down", "au plus proche": "nearest"}
_NEEDS_NUMBERS = "Donnez des valeurs numériques aux données."


@task("choisir", topic="sizing.choice_statement", reach="problem")
def choose(sheet: Worksheet, node: Node) -> None:
    fields = node.fields("inconnue", "inconnues", "parmi", "colonnes", "condition", "conditions", "minimiser")
    data = unknowns.read_sought(sheet, unknowns.listed_under(fields, "inconnue"))
    symbols, options = [datum.symbol for datum in data], read_options(sheet, fields, data)
    conditions = unknowns.listed_under(fields, "condition")
    typed = unknowns.read_conditions(sheet, conditions)
    cost = [sheet.expression(fields["minimiser"])] if "minimiser" in fields else []
    complete_statement(sheet, node, steps.GivenConditions(conditions=typed, cost=cost))
    state_options(sheet, fields, data, options)
    sides = list(dict.fromkeys((*(side for c in typed for side in (c.left, c.right)), *cost)))
    require_met(sheet, *sides, but=symbols)
    sheet.introduce(*sides)
    opened = {side: unknowns.opened_in(sheet, side, symbols) for side in sides}
    constants = [side for side in sides if symbols_of(opened[side]).isdisjoint(symbols)]
    if constants == sides:
        raise conditions.error("Cette condition ne dépend d'aucune inconnue.", "Prenez plutôt « vérifier ».")
    for side in sides:
        unknowns.require_alone(sheet, side, symbols)
    columns = {side: opened[side] for side in sides if side not in (*constants, *symbols)}
    contest = Contest(
        sheet, node, conditions, fields.get("minimiser"), data, typed, opened, list(columns), cost
    )
    with conditions.here():
        trials, best = contest.run(options)
    fitting = [trial for trial in trials if trial.holds]
    values = dict(zip(data, best.option.values, strict=True)) if best else {}
    if values and not unknowns.IS_REPLAYING.get():
        require_slender(sheet, typed, {d.symbol: float(sheet.facts.typical(v)) for d, v in values.items()})
    _show(sheet, columns, trials, best, conditions=typed, constants=constants, data=data)
    if best is None:
        none_fits(sheet, symbols)
        return
    results = [roots.define(sheet, datum.symbol, datum, value) for datum, value in values.items()]
    sheet.say(
        steps.Choice(retained=best.option, cost=cost, count=len(fitting), results=results), essential=True
    )
    sheet.ask(*results)


def _show(
    sheet: Worksheet, columns: dict[sp.Expr, sp.Expr], trials: list[Trial], best: Trial | None, **fields: Any
) -> None:
    shown = _around(trials, best or trials[-1])
    _record(sheet, list(columns), shown)
    sheet.say(
        "sizing.trials",
        columns=columns,
        explicit=[
            (c, form) for c, form in columns.items() if c.is_Symbol and sheet.facts.definitions.get(c) != form
        ],
        units=[
            sheet.results[c.name].unit if c.is_Symbol and c.name in sheet.results else None for c in columns
        ],
        trials=shown,
        is_excerpt=len(shown) < len(trials),
        has_choice=best is not None,
        **fields,
    )
    if recomputed := [trial.option for trial in shown if trial.is_recomputed]:
        sheet.say(steps.Recomputed(options=recomputed, data=fields["data"]))
    if impossible := [trial.option for trial in shown if not trial.is_possible]:
        sheet.say(steps.Impossible(options=impossible, data=fields["data"]))
    fitting = [trial.option for trial in shown if trial.holds]
    if stocky := [own for own in fitting if _is_stocky(sheet, own, fields["data"], fields["conditions"])]:
        sheet.say(steps.Stocky(options=stocky, data=fields["data"]), essential=True)


def _is_stocky(sheet: Worksheet, option: Option, data: Sequence[Datum], conditions: list[Comparison]) -> bool:
    """Whether this option meets the conditions on an Euler's load that it cannot reach."""
    values = {d.symbol: float(sheet.facts.typical(v)) for d, v in zip(data, option.values, strict=True)}
    return out_of_range(sheet, conditions, values) is not None


def _around(trials: list[Trial], best: Trial) -> list[Trial]:
    rank = trials.index(best)
    return trials if len(trials) <= _ROWS else trials[max(rank - 3, 0) : rank + 2]


def _record(sheet: Worksheet, columns: list[sp.Expr], trials: list[Trial]) -> None:
    """The table's named values are results too: F_c(1,6 mm)."""
    for trial in trials:
        for column, value in zip(columns, trial.values, strict=True):
            if column.is_Symbol and abs(sheet.facts.typical(value)) < float("inf"):
                symbol, label = (
                    sp.Symbol(f"{column.name}({trial.option.name})", real=True),
                    sheet.labels.get(column),
                )
                sheet.define(
                    symbol,
                    value,
                    shown=value,
                    latex=label.latex if label else None,
                    argument=trial.option.values[0],
                )


@task("comparer", topic="sizing.comparison_statement", reach="problem")
def compare(sheet: Worksheet, node: Node) -> None:
    fields = node.fields("solutions", "retenir", "grandeur")
    fields.require("retenir")
    entries = fields.require("solutions").entries()
    if len(entries) < 2:
        raise fields["solutions"].error(
            "Il faut au moins deux solutions à comparer.", "Écrivez une ligne « nom: grandeur » par solution."
        )
    dimension = sheet.facts.dimension(sheet.expression(entries[0][1]))
    options = [
        Option(key.text(), key.prose(), (sheet.expression(value, dimension),)) for key, value in entries
    ]
    require_met(sheet, *(option.values[0] for option in options))
    sheet.introduce(*(option.values[0] for option in options))
    sense = 1 if roots.read_preference(fields) == "min" else -1
    best = min(options, key=lambda option: sense * _measure(sheet, option, fields["solutions"]))
    signs = [sheet.facts.sign(option.values[0] - best.values[0]) for option in options]
    gaps = [
        sense * (own.values[0] - best.values[0])
        for own, sign in zip(options, signs, strict=True)
        if sign is None
    ]
    if any(sheet.facts.likely_sign(gap) is None for gap in gaps):
        raise node.error("Le classement de ces solutions dépend des données littérales.", _NEEDS_NUMBERS)
    # No sample overturns the ranking, which does not prove it.
    literal.state_signs(sheet, gaps, next(sheet.facts.valuations()))
    values, extreme = [option.values[0] for option in options], min if sense > 0 else max
    sheet.claim(Claim("la meilleure solution", best.values[0], lambda own: extreme(map(own.of, values))))
    if any(sheet.facts.sign(value) == -1 for value in values):
        sheet.say(decisions_steps.SignedComparison(), essential=True)
    sheet.say(
        steps.Comparison(
            rows=[(option, _gap(sheet, option, best)) for option in options],
            what=fields.prose("grandeur"),
            dimension=dimension,
            retained=best,
            equals=[option for option, sign in zip(options, signs, strict=True) if sign == 0],
            is_least=sense > 0,
        ),
        essential=True,
    )


def _measure(sheet: Worksheet, option: Option, node: Node) -> float:
    if not sheet.facts.has_value(option.values[0]):
        raise node.error(
            f"La grandeur de « {option.name} » dépend de x.", "Comparez des valeurs en un point."
        )
    return float(sheet.facts.typical(option.values[0]))


def _gap(sheet: Worksheet, option: Option, best: Option) -> Result | None:
    """From the retained solution; None where that is zero."""
    own, reference = option.values[0], best.values[0]
    if option is best or not sheet.facts.number(reference):
        return None
    gap = (own - reference) / (reference if sheet.facts.typical(reference) > 0 else -reference)
    symbol = sp.Symbol(f"écart({own} ; {reference})", real=True)
    return sheet.define(symbol, gap, dim.NUMBER, shown=gap, unit=parse_unit("%"), latex=r"\varepsilon")


def _typed_unit(sheet: Worksheet, node: Node, pitch: sp.Expr) -> Unit | None:
    """A multiple of 5° or of 100 tr/min is round in that unit only."""
    for datum in sheet.problem.data:
        if datum.symbol == pitch:
            return datum.unit
    try:
        return parse_unit(node.text().lstrip("0123456789,. "))
    except InputError:
        return None


@task("arrondir", topic="sizing.rounding_statement", reach="problem")
def round_off(sheet: Worksheet, node: Node) -> None:
    sought = [datum.symbol for datum in sheet.problem.data if datum.role == "sought"]
    for item in node.items() or (node,):
        fields = item.fields("valeur", "multiple de", "sens", "nom")
        source = sheet.expression(fields.require("valeur"))
        require_met(sheet, source)
        dimension, value = sheet.facts.dimension(source), sheet.facts.number(source)
        pitch = read_pitch(sheet, fields.require("multiple de"), dimension)
        sense = _SENSES[fields["sens"].choice(*_SENSES)] if "sens" in fields else "up"
        if value is None:
            raise fields["valeur"].error(
                "Cette grandeur n'a pas de valeur numérique à arrondir.", _NEEDS_NUMBERS
            )
        if not source.is_Symbol or not source.name.isidentifier():
            fields.require("nom")
        symbol, rounded = (
            unknowns.named(sheet, fields, f"{source}_retenu"),
            to_multiple(sheet, value, pitch, sense),
        )
        unit = sheet.results[source.name].unit if source.is_Symbol and source.name in sheet.results else None
        if dimension.angle or pitch.has(sp.pi):
            unit = _typed_unit(sheet, fields["multiple de"], pitch) or unit
        sharpen(sheet, source, unit, partial(to_multiple, sheet, pitch=pitch, sense=sense))
        sheet.say(steps.Rounding(pitch=pitch, sense=sense, unit=unit, source=source))
        result = sheet.define(symbol, rounded, dimension, shown=rounded, unit=unit, kept=True)
        unknowns.settled(sheet)[result.symbol] = sheet.present(result)
        is_lower = unknowns.one_sided(sheet).get(source)
        if is_lower is not None and sheet.facts.sign(source - rounded) == (1 if is_lower else -1):
            sheet.say(steps.RoundedPastLimit(is_lower=is_lower), essential=True)
        if source in sought and sheet.facts.sign(source - rounded) != 0:
            unknowns.roundings(sheet)[source] = result.symbol
        sheet.ask(result)

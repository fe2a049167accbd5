"""The formulas of `solve --json`, evaluated with plain floats and none of symrdm's code."""

import math
import re

_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log", "floor", "pi")},
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "atan2")},
    "Abs": abs,
    "Max": max,
    "Min": min,
    "ceiling": math.ceil,
    "cot": lambda angle: 1 / math.tan(angle),
    "sign": lambda value: (value > 0) - (value < 0),
    "Eq": math.isclose,
    "Piecewise": lambda *pieces: next(value for value, holds in pieces if holds),
}
_NAME = re.compile(r"(?<![\w.])[^\W\d]\w*")


def names_in(formula):
    return set(_NAME.findall(formula)) - set(_FUNCTIONS)


def evaluate(formula, values):
    """NaN where the formula has no real value."""
    try:
        value = eval(formula, {"__builtins__": {}, **_FUNCTIONS}, values)
    except (ValueError, ArithmeticError):
        return math.nan
    return math.nan if isinstance(value, complex) else value


def evaluate_in(report, formula, values):
    """The formula may also name the report's data and results, such as `max(Mfz)`; `values` completes them."""
    results = report["results"]
    if results:
        longest_first = sorted(results, key=len, reverse=True)
        any_result = "|".join(map(re.escape, longest_first))
        formula = re.sub(
            rf"(?<!\w)({any_result})(?![\w(])", lambda name: f"({results[name[0]]['expression']})", formula
        )
    known = {
        name: entry["si"] for name, entry in (report["data"] | results).items() if entry["si"] is not None
    }
    return evaluate(formula, values | known)

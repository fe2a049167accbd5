"""Change each datum of a problem in turn, as `--set` does, and compare its results with outside formulas.

    def key(d):                                  # d.F, d.L…: the data, in SI units (rad, rad/s)
        sigma = 8 * d.F * d.L / (pi * d.D**3)
        return {"sigma_max": sigma, "verdicts": [sigma <= d.Re / d.s]}

    assert_follows("barre-agres", key, {"F": "3 kN"})

`key` returns results by name, in SI units; "verdicts" lists the outcome of each `vérifier`, "choices" the
label that each `choisir` or `comparer` retains.
"""

from types import SimpleNamespace

import pytest
import sympy as sp

from symrdm.algebra.units import parse_unit
from symrdm.derivation.record import Choice, Verdict
from symrdm.render.report import report
from tests.support.solving import solve


def verdicts(derivation):
    return [verdict.holds for verdict in derivation.found(Verdict)]


def choices(derivation):
    return [choice.retained.name for choice in derivation.found(Choice) if choice.retained]


def assert_reported(name, expected, rel=1e-5):
    """`expected` maps a name of `solve --json` to (value, unit)."""
    results = report(solve(name))["results"]
    found = {key: results[key]["si"] / float(parse_unit(unit).factor) for key, (_, unit) in expected.items()}
    assert found == pytest.approx({key: value for key, (value, _) in expected.items()}, rel=rel, abs=1e-12)


def assert_agrees(name, key, values, rel=1e-6):
    """The problem with these `values` gives what `key` computes from its data."""
    derivation = solve(name, **values)
    content = report(derivation)
    expected = dict(key(SimpleNamespace(**{datum: entry["si"] for datum, entry in content["data"].items()})))
    for outcome, read in (("verdicts", verdicts), ("choices", choices)):
        if outcome in expected:
            assert read(derivation) == list(expected.pop(outcome)), f"{outcome} with {values}"
    found = {result: content["results"][result]["si"] for result in expected}
    assert found == pytest.approx(expected, rel=rel, abs=1e-15), f"with {values}"


def assert_follows(name, key, *more, factor="1.07", instead=None, rel=1e-6):
    """Each numeric datum is multiplied by `factor` (a zero stays), or takes its value from `instead`.

    `more` are further sets of values: choose them so that they overturn a verdict or a choice.
    """
    changes = {
        datum.name: f"{float(datum.quantity.magnitude * sp.Rational(factor)):.12g} {datum.quantity.unit}"
        for datum in solve(name).problem.data
        if datum.quantity
    }
    assert changes, f"{name} has no numeric datum"
    for values in ({}, *({datum: text} for datum, text in {**changes, **(instead or {})}.items()), *more):
        assert_agrees(name, key, values, rel)

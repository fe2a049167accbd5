"""A sized value meets its condition and the next does not; what follows is as if the value had been typed."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from math import inf, pi, radians

from tests.properties.model import LOADS, Structure, short
from tests.properties.reference import CRITERIA, Reference
from tests.properties.scans import stress_step, stress_tolerance
from tests.properties.spelling import SOUGHT, Spelling, strength, typed
from tests.properties.structures import near_its_limit
from tests.properties.trials import assert_close, value, verdicts

STEP = 0.004  # beside a limit: a share of its value, or radians


@dataclass
class Sizing:
    """A condition that holds at the value `good` of the unknown, and not at `bad`."""

    structure: Structure
    unknown: str
    formula: str
    measure: Callable  # the formula's true value, from a Reference
    kind: str
    bound: float = 0
    good: float = 0
    bad: float = 0

    @property
    def condition(self):
        return f"{self.formula} <= {typed(self.bound, self.kind)}"

    def at(self, tried):
        return self.structure.at({self.unknown: tried})

    def true_value(self, tried):
        return self.measure(Reference(self.at(tried)))

    def question(self, **keys):
        return {"dimensionner": {"inconnue": self.unknown, "condition": self.condition, **keys}}

    def is_met(self, trial, tried):
        """By the file with this value typed, on which PyNite must agree unless it is a close call."""
        (holds,) = verdicts(trial.solve(self.at(tried), [{"vérifier": self.condition}]))
        share = self.true_value(tried) / self.bound
        assert holds == (share <= 1) or abs(share - 1) < 1e-3, f"verdict {holds} at {share} times the bound"
        return holds


def _measures(structure):
    point, support = structure.actions[0][0], next(iter(structure.joints))
    measures = [
        ("sigma_max", lambda truth: truth.stress("contrainte normale"), "stress"),
        (f"abs(v({point}))", lambda truth: abs(truth.deflection(point)), "size"),
        (f"abs(Y_{support})", lambda truth: abs(truth.reaction(support)), "force"),
    ]
    if structure.is_plane and structure.beams:
        measures.append(("max(abs(Mfz))", lambda truth: abs(truth.everywhere("Mfz")).max(), "couple"))
    return measures


def _sizing(trial, sorts, is_sought=False, one_section=False):
    """The bound lies between the true values at two values of the unknown, so a limit lies between these."""
    chance = trial.chance
    while True:
        structure = near_its_limit(chance, trial.kind, one_section=one_section or chance.random() < 0.4)
        unknowns = structure.named(*chance.choice(sorts))
        if not unknowns:
            continue
        sizing = Sizing(structure, chance.choice(unknowns), *chance.choice(_measures(structure)))
        if is_sought and sizing.formula == "sigma_max" and len(structure.named("size")) > 1:
            continue
        given = structure.values[sizing.unknown]
        other = (
            radians(chance.randrange(5, 90))
            if sizing.unknown == "alpha"
            else given * 2 ** chance.uniform(-1, 1.5)
        )
        if not sizing.at(other).exists:
            continue
        (low, sizing.good), (high, sizing.bad) = sorted(
            (sizing.true_value(tried), tried) for tried in (given, other)
        )
        if high > 1.15 * low + 1e-6:
            sizing.bound = short(low + chance.uniform(0.3, 0.7) * (high - low))
            return sizing


def sized_limits(trial):
    """Of a size, a load, a position or an angle that has a value: every limit is one, and none is left out."""
    sizing = _sizing(trial, [["size"], LOADS, ["length"], ["angle"]])
    report = trial.solve(sizing.structure, [sizing.question()])
    names = [name for name in report["results"] if re.match(rf"{sizing.unknown}_(min|max)", name)]
    limits = {name: value(report, name) for name in names}

    low, high = sorted((sizing.good, sizing.bad))
    assert any(low <= limit <= high for limit in limits.values()), f"none of {limits} is in [{low}, {high}]"
    for name, limit in limits.items():
        is_angle = sizing.unknown == "alpha"
        assert not is_angle or abs(limit - sizing.good) < 2 * pi, f"{name} = {limit} is on another turn"
        inward = (STEP if is_angle else STEP * limit) * (1 if "_min" in name else -1)
        assert sizing.at(limit).exists, f"{name} = {limit} breaks the order of the points"
        if sizing.at(limit + inward).exists:
            assert sizing.is_met(trial, limit + inward), f"just within {name} = {limit}, the condition fails"
        if sizing.at(limit - inward).exists:
            assert not sizing.is_met(trial, limit - inward), (
                f"just beyond {name} = {limit}, the condition holds"
            )


def _fixing(trial, sizing):
    """The keys that fix the unknown at its limit, round it or choose it; and the step to the next value."""
    kind = sizing.structure.kinds[sizing.unknown]
    unit = radians(1) if kind == "angle" else 1
    step = unit * float(f"{abs(sizing.bad - sizing.good) / unit / 8:.1g}")
    way = trial.chance.choice(["limit", "rounded", "chosen"])
    if way == "limit":
        return {}, None
    if way == "rounded":
        return {"arrondi": typed(step, kind)}, step
    first, last = sorted(round(end / step) for end in (sizing.good, sizing.bad))
    offered = [rank * step for rank in range(max(first, 1), last + 1) if sizing.at(rank * step).exists]
    return {"parmi": " ; ".join(typed(tried, kind) for tried in offered)}, step


def sized_value(trial):
    sizing = _sizing(trial, [["size"], LOADS, ["length"], ["angle"]], is_sought=True)
    keys, step = _fixing(trial, sizing)
    report = trial.solve(
        sizing.structure, [sizing.question(**keys)], Spelling(roles={sizing.unknown: SOUGHT})
    )
    found = value(report, sizing.unknown)

    if sizing.unknown == "alpha":
        assert 0 <= found <= pi / 2 + (step or 0), f"alpha = {found}, though an acute angle is a limit"
    if step is None:
        assert_close(f"at {found}, {sizing.formula}", sizing.true_value(found), sizing.bound, 1e-3)
        return
    assert_close("the count of steps", found / step, round(found / step), 1e-9)
    assert sizing.is_met(trial, found), f"{sizing.unknown} = {found} fails its condition"
    neighbours = [found - step, found + step]
    ends = sorted((sizing.good, sizing.bad)) if "parmi" in keys else (0, inf)
    offered = [tried for tried in neighbours if ends[0] + step / 2 < tried < ends[1] - step / 2]
    # At the end of the list or of the physical range, the limit may be on the side that offers nothing.
    if len(offered) == 2 and all(sizing.at(tried).exists for tried in offered):
        assert not all(sizing.is_met(trial, tried) for tried in offered), f"{found} is not next to a limit"


def after_fixing(trial):
    """The stress is studied before the unknown is fixed, and judged after."""
    chance = trial.chance
    criterion, is_studied = chance.choice(list(CRITERIA)), chance.random() < 0.7
    sizing = _sizing(trial, [["size"], LOADS, LOADS, ["length"]], is_sought=True, one_section=is_studied)
    keys = strength(sizing.structure, criterion)
    before = [stress_step(criterion)] if is_studied else chance.choice([[], ["réactions"]])
    after = [{"résistance": keys}, {"coefficient de sécurité": keys}]
    questions = [*before, sizing.question(**_fixing(trial, sizing)[0]), *after]
    report = trial.solve(sizing.structure, questions, Spelling(roles={sizing.unknown: SOUGHT}))
    fixed = sizing.at(value(report, sizing.unknown))
    as_typed = trial.solve(fixed, after)

    tolerance = stress_tolerance(fixed, criterion)
    assert_close("s_eff", value(report, "s_eff"), value(as_typed, "s_eff"), tolerance)
    if abs(value(as_typed, "s_eff") - 1) > tolerance:
        assert verdicts(report)[-1:] == verdicts(as_typed), f"verdicts {verdicts(report)} end wrongly"

"""The steps of templates/wording/sizing.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import ABSENT, Step


class GivenConditions(Step, macro="sizing.given_conditions"):
    conditions: Any
    cost: Any = ABSENT


class GivenMeanings(Step, macro="sizing.given_meanings"):
    meanings: Any


class GivenPitch(Step, macro="sizing.given_pitch"):
    pitch: Any
    datum: Any


class GivenOptions(Step, macro="sizing.given_options"):
    data: Any
    options: Any


class OutOfReach(Step, macro="sizing.out_of_reach"):
    nearest: Any
    is_least: Any
    bound: Any


class NoneFits(Step, macro="sizing.none_fits"):
    pass


class Moot(Step, macro="sizing.moot"):
    data: Any


class Condition(Step, macro="sizing.condition"):
    typed: Any
    opened: Any
    bounds: Any
    in_radians: Any
    rank: Any
    unknown: Any


class Always(Step, macro="sizing.always"):
    unknown: Any


class Isolation(Step, macro="sizing.isolation"):
    limit: Any
    unknown: Any
    angles: Any
    is_squared: Any


class Numerical(Step, macro="sizing.numerical"):
    limit: Any
    unknown: Any


class ByTangent(Step, macro="sizing.by_tangent"):
    unknown: Any
    tangent: Any


class OtherRoot(Step, macro="sizing.other_root"):
    pass


class FromCondition(Step, macro="sizing.from_condition"):
    is_lower: Any
    rank: Any


class Turn(Step, macro="sizing.turn"):
    unknown: Any
    degrees: Any


class NotGoverning(Step, macro="sizing.not_governing"):
    pass


class OtherRegime(Step, macro="sizing.other_regime"):
    unknown: Any


class SeveralRoots(Step, macro="sizing.several_roots"):
    unknown: Any
    solutions: Any
    is_least: Any


class RoundedPastLimit(Step, macro="sizing.rounded_past_limit"):
    is_lower: Any


class ConstantSize(Step, macro="sizing.constant_size"):
    unknown: Any


class Edge(Step, macro="sizing.edge"):
    unknown: Any
    cause: Any
    reason: Any
    is_lower: Any


class OtherBound(Step, macro="sizing.other_bound"):
    unknown: Any
    is_lower: Any


class Admissible(Step, macro="sizing.admissible"):
    datum: Any
    intervals: Any
    is_clipped: Any


class Picking(Step, macro="sizing.picking"):
    bound: Any
    is_lower: Any
    is_asked: Any


class ExcludedLimit(Step, macro="sizing.excluded_limit"):
    unknown: Any
    is_lower: Any


class NextMultiple(Step, macro="sizing.next_multiple"):
    pitch: Any
    rejected: Any
    unit: Any


class NoneAdmissible(Step, macro="sizing.none_admissible"):
    unknown: Any


class AmongAdmissible(Step, macro="sizing.among_admissible"):
    is_least: Any
    is_extreme: Any
    bound: Any
    retained: Any


class Recomputed(Step, macro="sizing.recomputed"):
    options: Any
    data: Any


class Impossible(Step, macro="sizing.impossible"):
    options: Any
    data: Any


class Stocky(Step, macro="sizing.stocky"):
    options: Any
    data: Any


class AtLimit(Step, macro="sizing.at_limit"):
    is_least: Any


class Governing(Step, macro="sizing.governing"):
    is_least: Any
    rank: Any
    bounds: Any


class Precisely(Step, macro="sizing.precisely"):
    source: Any
    unit: Any
    digits: Any


class Rounding(Step, macro="sizing.rounding"):
    pitch: Any
    sense: Any
    unit: Any
    bound: Any = ABSENT
    source: Any = ABSENT


class LiteralRounding(Step, macro="sizing.literal_rounding"):
    is_least: Any


class Among(Step, macro="sizing.among"):
    retained: Any
    options: Any
    bound: Any
    is_least: Any


class Trials(Step, macro="sizing.trials"):
    columns: Any
    explicit: Any
    units: Any
    trials: Any
    is_excerpt: Any
    has_choice: Any
    conditions: Any
    constants: Any
    data: Any


class Choice(Step, macro="sizing.choice"):
    retained: Any
    cost: Any
    count: Any
    results: Any


class Comparison(Step, macro="sizing.comparison"):
    rows: Any
    what: Any
    dimension: Any
    retained: Any
    equals: Any
    is_least: Any


class Equality(Step, macro="sizing.equality"):
    typed: Any
    opened: Any
    final: Any
    target: Any


class Relation(Step, macro="sizing.relation"):
    name: Any
    relation: Any


class GivenRelation(Step, macro="sizing.given_relation"):
    name: Any
    relation: Any


class Equating(Step, macro="sizing.equating"):
    names: Any
    relation: Any


class DrawingFrom(Step, macro="sizing.drawing_from"):
    move: Any
    into: Any


class System(Step, macro="sizing.system"):
    relations: Any
    unknowns: Any


class Substitution(Step, macro="sizing.substitution"):
    move: Any


class Single(Step, macro="sizing.single"):
    move: Any
    is_changed: Any


class Back(Step, macro="sizing.back"):
    move: Any


class OtherValues(Step, macro="sizing.other_values"):
    expr: Any
    values: Any


class GivenFunctions(Step, macro="sizing.given_functions"):
    functions: Any


class Profile(Step, macro="sizing.profile"):
    typed: Any
    opened: Any
    unknown: Any
    power: Any


class Outline(Step, macro="sizing.outline"):
    shape: Any
    vanishes: Any


class Plot(Step, macro="sizing.plot"):
    functions: Any

"""The steps of templates/wording/stresses.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Given(Step, macro="stresses.given"):
    section: Any
    points: Any
    tilt: Any
    is_own: Any


class GivenEfforts(Step, macro="stresses.given_efforts"):
    efforts: Any


class GivenOptions(Step, macro="stresses.given_options"):
    stated: Any
    options: Any
    factors: Any
    is_amplified: Any


class GivenCriteria(Step, macro="stresses.given_criteria"):
    criteria: Any


class GivenLimit(Step, macro="stresses.given_limit"):
    limit: Any


class GivenFactor(Step, macro="stresses.given_factor"):
    factor: Any


class Elsewhere(Step, macro="stresses.elsewhere"):
    pass


class Presumed(Step, macro="stresses.presumed"):
    pass


class PresumedHere(Step, macro="stresses.presumed_here"):
    place: Any


class PresumedSide(Step, macro="stresses.presumed_side"):
    place: Any


class Foreseen(Step, macro="stresses.foreseen"):
    pass


class Unchecked(Step, macro="stresses.unchecked"):
    members: Any


class ByMaterial(Step, macro="stresses.by_material"):
    member: Any
    rows: Any
    measure: Any


class TooClose(Step, macro="stresses.too_close"):
    pass


class Widened(Step, macro="stresses.widened"):
    pass


class OnlyThere(Step, macro="stresses.only_there"):
    place: Any
    worse: Any


class OnlyAt(Step, macro="stresses.only_at"):
    place: Any
    worse: Any


class Unsheared(Step, macro="stresses.unsheared"):
    would_fail: Any


class OnlyThose(Step, macro="stresses.only_those"):
    members: Any


class StillNeglected(Step, macro="stresses.still_neglected"):
    efforts: Any
    would_fail: Any


class MayBuckle(Step, macro="stresses.may_buckle"):
    members: Any


class TipLeftOut(Step, macro="stresses.tip_left_out"):
    tips: Any


class TipAvoided(Step, macro="stresses.tip_avoided"):
    tips: Any


class TipUnchecked(Step, macro="stresses.tip_unchecked"):
    tips: Any


class OtherSection(Step, macro="stresses.other_section"):
    pass


class Abscissa(Step, macro="stresses.abscissa"):
    segment: Any


class Place(Step, macro="stresses.place"):
    place: Any
    efforts: Any
    is_worst: Any
    names_segment: Any


class Neglected(Step, macro="stresses.neglected"):
    efforts: Any


class Turned(Step, macro="stresses.turned"):
    angle: Any


class Field(Step, macro="stresses.field"):
    study: Any
    is_first: Any
    formula: Any
    numbers: Any


class NoNormal(Step, macro="stresses.no_normal"):
    pass


class Uniform(Step, macro="stresses.uniform"):
    is_amplified: Any


class Bending(Step, macro="stresses.bending"):
    pass


class Superposed(Step, macro="stresses.superposed"):
    pass


class Resultant(Step, macro="stresses.resultant"):
    pass


class Assumed(Step, macro="stresses.assumed"):
    comparisons: Any


class NormalTable(Step, macro="stresses.normal_table"):
    rows: Any


class AmongPoints(Step, macro="stresses.among_points"):
    point: Any


class MostLoaded(Step, macro="stresses.most_loaded"):
    study: Any
    is_tension: Any
    point: Any
    results: Any


class Distribution(Step, macro="stresses.distribution"):
    study: Any
    field: Any


class NoNeutralAxis(Step, macro="stresses.no_neutral_axis"):
    pass


class NeutralAxis(Step, macro="stresses.neutral_axis"):
    axis: Any
    slope: Any
    offset: Any


class NeutralAngle(Step, macro="stresses.neutral_angle"):
    pass


class NoShearForce(Step, macro="stresses.no_shear_force"):
    pass


class Transverse(Step, macro="stresses.transverse"):
    model: Any
    shape: Any
    is_under_flange: Any


class ShearDistribution(Step, macro="stresses.shear_distribution"):
    study: Any
    peak: Any


class Geometric(Step, macro="stresses.geometric"):
    name: Any
    section: Any
    is_under_flange: Any


class ShearSum(Step, macro="stresses.shear_sum"):
    is_exact: Any


class ShearTable(Step, macro="stresses.shear_table"):
    rows: Any
    formulas: Any
    model: Any


class Criterion(Step, macro="stresses.criterion"):
    criterion: Any


class Equivalent(Step, macro="stresses.equivalent"):
    is_first: Any
    is_exact: Any
    has_sigma: Any
    has_tau: Any
    criterion: Any


class EquivalentTable(Step, macro="stresses.equivalent_table"):
    points: Any
    criteria: Any
    rows: Any


class Rim(Step, macro="stresses.rim"):
    is_named: Any
    point: Any


class ExactRim(Step, macro="stresses.exact_rim"):
    point: Any


class YieldStrength(Step, macro="stresses.yield_strength"):
    material: Any


class Allowed(Step, macro="stresses.allowed"):
    pass


class Safety(Step, macro="stresses.safety"):
    pass

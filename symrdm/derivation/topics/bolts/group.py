"""`boulons`: a bolt group under a torsor, by the method of the equivalent section."""

import math
import re
from dataclasses import dataclass
from itertools import combinations

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.expressions import Comparison
from symrdm.algebra.numeric import vanishes
from symrdm.algebra.tidy import magnitude
from symrdm.algebra.valuation import Valuation
from symrdm.derivation.decisions.audit import Claim
from symrdm.derivation.record import Result
from symrdm.derivation.registry import names, task
from symrdm.derivation.topics.bolts import steps
from symrdm.derivation.topics.bolts.held import held_part, require_every_action, side_of
from symrdm.derivation.topics.cohesion.needs import effort_dimension
from symrdm.derivation.topics.fasteners.needs import Check
from symrdm.derivation.topics.mechanisms.needs import project, turned_loads
from symrdm.derivation.topics.statics import needs as statics
from symrdm.derivation.working import actions
from symrdm.derivation.working.actions import tidied
from symrdm.derivation.working.stating import complete_statement
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.actions import Spread
from symrdm.mechanics.cohesion import EFFORTS
from symrdm.mechanics.geometry import basis_along, is_null, unit_vector
from symrdm.mechanics.parts import bolts
from symrdm.mechanics.vectors import GLOBAL, ZERO, Torsor, Vector, total
from symrdm.problem.nodes import Node

MAX_BOLTS = 24
_ACTIONS = "actions en"
_GIVEN, _TAKEN = ("résultante", "moment"), (_ACTIONS, "origine", "axe", "axe y")
_LIMITS = ("limite en traction", "limite en cisaillement")
_UNSTRESSED = "unstressed bolt"
_MOST_DETAILED = 4  # of a larger group, only the table shows every bolt
_CORE, _STRENGTHS = "section du noyau", {"rupture en traction": "Rr", "rupture en cisaillement": "Rrg"}


@dataclass(frozen=True)
class Bolt:
    name: str
    offset: Vector  # from the centroid
    force: Vector  # each component is a result, or zero
    shear_force: sp.Expr
    tension: sp.Expr  # the stress; zero where the parts bear on each other
    shear: sp.Expr
    lines: tuple[Result, ...]  # its working
    is_pressed: bool


@task("boulons", topic="bolts.statement", reach="problem")
def bolt_group(sheet: Worksheet, node: Node) -> None:
    check = Check.of(sheet, node, "positions", "diamètre", _CORE, *_GIVEN, *_TAKEN, *_STRENGTHS, *_LIMITS)
    places, diameter = _places(check), check.positive("diamètre", dim.LENGTH, "d")
    _require_room(check, places, diameter)
    origin = check.fields["origine"].text() if "origine" in check.fields else "O"
    sheet.give(steps.Pattern(places=places, diameter=diameter, origin=origin), subject_only=True)
    centre = tidied(sheet, bolts.centroid(list(places.values())))
    offsets = {name: tidied(sheet, place - centre) for name, place in places.items()}
    torsor = _named(check, _taken(check) if _ACTIONS in check.fields else _given(check), centre)
    sheet.say(steps.Section(offsets=offsets))
    area = check.step("s", sp.pi * diameter**2 / 4, dim.AREA)
    core = check.optional(_CORE, dim.AREA, "s_0") or area
    if sheet.facts.sign(core - area) == 1:
        raise check.fields[_CORE].error("Le noyau est plus gros que la tige.", "Corrigez cette section.")
    pattern = _pattern(check, list(offsets.values()))
    forces = [bolts.bolt_force(torsor, pattern, offset, sheet.facts) for offset in offsets.values()]
    bolts.verify_sharing(torsor, list(offsets.values()), forces, sheet.facts)
    is_pulled = any(force.x != 0 for force in forces)
    sheet.say(steps.Sharing(pattern=pattern, is_pulled=is_pulled, is_aligned=pattern.is_aligned(sheet.facts)))
    group = [
        _bolt(check, *item, force, area, core) for item, force in zip(offsets.items(), forces, strict=True)
    ]
    pulled = _greatest(sheet, [bolt.tension for bolt in group if bolt.tension != 0])
    sheared = _greatest(sheet, [bolt.shear for bolt in group if bolt.shear != 0])
    _audit(sheet, "le boulon le plus tendu", pulled, [force.x / core for force in forces])
    _audit(sheet, "le boulon le plus cisaillé", sheared, [sp.sqrt(f.y**2 + f.z**2) / area for f in forces])
    worst = [bolt for bolt in group if bolt.tension in pulled or bolt.shear in sheared]
    is_abridged = len(group) > _MOST_DETAILED and all(
        sheet.facts.number(f) is not None for f in sheared + pulled
    )
    sheet.say(steps.Working(bolts=worst if is_abridged else group, is_abridged=is_abridged))
    sheet.say(
        steps.Summary(bolts=group, diameter=diameter, twist=torsor.moment.x, is_pulled=is_pulled),
        essential=True,
    )
    conditions = _criterion(check, group) if any(key in check.fields for key in _STRENGTHS) else []
    for key, stresses in zip(_LIMITS, (pulled, sheared), strict=True):
        if (limit := check.optional(key, dim.STRESS)) is not None:
            conditions += [Comparison(stress, "<=", limit) for stress in stresses or [sp.S.Zero]]
    check.conclude(conditions)


def _places(check: Check) -> dict[str, Vector]:
    node, places = check.fields.require("positions"), dict[str, Vector]()
    for key, value in node.entries():
        components = check.sheet.reading().components(value, dim.LENGTH)
        if len(components) != 2 or not re.fullmatch(r"[^\W_]{1,8}", key.text()):
            raise value.error("Un boulon a un numéro et deux coordonnées.", "Écrivez « 1: (y ; z) ».")
        place = Vector(sp.S.Zero, *components)
        if any(is_null(place - other, check.sheet.facts) for other in places.values()):
            raise value.error("Deux boulons sont au même endroit.", "Corrigez leurs positions.")
        places[key.text()] = place
    if not 2 <= len(places) <= MAX_BOLTS:
        raise node.error(f"Un assemblage a entre 2 et {MAX_BOLTS} boulons.", "Écrivez une ligne par boulon.")
    return places


def _require_room(check: Check, places: dict[str, Vector], diameter: sp.Expr) -> None:
    """Bolts do not overlap. Where a position is open, that bounds the values that it may take."""
    sheet = check.sheet
    if (size := sheet.facts.number(diameter)) is None:
        return
    known = {name: (sheet.facts.number(p.y), sheet.facts.number(p.z)) for name, p in places.items()}
    for first, second in combinations(places, 2):
        numbers = [number for number in (*known[first], *known[second]) if number is not None]
        if len(numbers) < 4:
            gap = places[first] - places[second]
            sheet.proportions.append(gap.dot(gap) - diameter**2)
        elif math.dist(numbers[:2], numbers[2:]) < size:
            raise check.fields["positions"].error(
                f"Les boulons {first} et {second} se chevauchent.", "Écartez-les de plus d'un diamètre."
            )


def _given(check: Check) -> Torsor:
    check.fields.refuse(_TAKEN, f"sans « {_ACTIONS} »")
    if "moment" not in check.fields:
        check.fields.require("résultante")
    vectors = []
    for key, dimension in zip(_GIVEN, (dim.FORCE, dim.MOMENT), strict=True):
        node = check.fields.get(key)
        components = check.sheet.reading().components(node, dimension) if node else tuple(ZERO)
        if len(components) != 3 or any(not check.sheet.facts.has_value(c) for c in components):
            raise check.fields[key].error(
                f"« {key} » a trois composantes, qui ne dépendent pas de x.",
                "Donnez-les sur x (l'axe des boulons), y et z.",
            )
        vectors.append(Vector(*components))
    complete_statement(check.sheet, check.fields.node, steps.Load(torsor=Torsor(*vectors)))
    check.sheet.say(steps.Given(torsor=Torsor(*vectors)))
    return Torsor(*vectors)


def _taken(check: Check) -> Torsor:
    """The actions on one of the two parts, summed at the origin of the positions, in the bolts' basis."""
    sheet, fields = check.sheet, check.fields
    fields.refuse(_GIVEN, f"avec « {_ACTIONS} », qui fixe déjà le torseur")
    layout, reading = sheet.layout, sheet.reading()
    origin, points = reading.point(fields.require("origine")), reading.point_names(fields[_ACTIONS])
    outer = [a for a in layout.actions if a.point in points and not isinstance(a.source, Spread)]
    for point in points:
        bodies = {layout.topology.body_of(action.on) for action in outer if action.point == point}
        if len(bodies) != 1:
            raise fields[_ACTIONS].error(
                f"L'action en {point} s'exerce entre deux pièces."
                if bodies
                else f"Aucune action ne s'exerce en {point}.",
                "Citez les points des charges et des appuis de l'une des deux pièces assemblées.",
            )
    held = held_part(layout, origin, points)
    require_every_action(fields[_ACTIONS], layout, held, origin, points)
    axis = unit_vector(reading.direction(fields.require("axe")), sheet.facts)
    basis = basis_along(axis, sheet.facts, reading.direction(fields["axe y"]) if "axe y" in fields else None)
    if any(c.has(*layout.unknowns) for action in outer for c in action.torsor.components()):
        statics.solved(sheet)
    for load in turned_loads(sheet):
        project(sheet, load)
    centre, entries = layout.structure.position[origin], [actions.entry(sheet, action) for action in outer]
    summed = total((entry.torsor for entry in entries), centre)
    torsor = Torsor(tidied(sheet, summed.resultant), tidied(sheet, summed.moment))
    sheet.say(
        steps.Taken(
            origin=origin,
            entries=entries,
            transports=[
                actions.transport(sheet, e, centre)
                for e in entries
                if e.torsor.resultant and e.torsor.point != centre
            ],
            torsor=torsor,
            basis=None if basis == GLOBAL else basis,
            is_plane=layout.structure.is_plane,
        )
    )
    components = torsor.components(basis)
    local = Torsor(Vector(*components[:3]), Vector(*components[3:]))
    side = side_of(layout, held, origin, points, axis, sheet.facts)
    if side == -1:
        local = Torsor(tidied(sheet, -local.resultant), tidied(sheet, -local.moment))
        sheet.say(steps.Opposite(origin=origin), essential=True)
    elif side is None and any(c != 0 for c in (local.resultant.x, local.moment.y, local.moment.z)):
        sheet.say(steps.AssumedSide(), essential=True)
    return local


def _named(check: Check, torsor: Torsor, centre: Vector) -> Torsor:
    """The torsor at the centroid, each component being a result unless it is zero whatever the data."""
    sheet = check.sheet

    def is_absent(component: sp.Expr) -> bool:
        return sheet.facts.sign(component) == 0 and vanishes(sheet.closed_form(component))

    sheet.say(steps.Centred(centre=centre))
    components = [
        sp.S.Zero if is_absent(component) else check.step(name, component, effort_dimension(name))
        for name, component in zip(EFFORTS, torsor.at(centre).components(), strict=True)
    ]
    if all(sheet.facts.sign(component) == 0 for component in components):
        raise check.fields.node.error("Cet assemblage ne transmet aucun effort.", "Vérifiez les charges.")
    sheet.say(steps.Loading(components=components))
    return Torsor(Vector(*components[:3]), Vector(*components[3:]))


def _pattern(check: Check, offsets: list[Vector]) -> bolts.Pattern:
    sheet, raw = check.sheet, bolts.pattern_of(offsets)
    results = [
        None if sheet.facts.sign(value) == 0 else check.define(name, sheet.tidy(value), dim.AREA)
        for name, value in (("J_z", raw.yy), ("J_y", raw.zz), ("J_yz", raw.yz))
    ]
    sheet.say(steps.Sums(results=results))
    return bolts.Pattern(raw.count, *(result.symbol if result else sp.S.Zero for result in results))


def _bolt(check: Check, name: str, offset: Vector, force: Vector, area: sp.Expr, core: sp.Expr) -> Bolt:
    sheet, lines = check.sheet, list[Result]()

    def line(letter: str, formula: sp.Expr, dimension: dim.Dimension) -> sp.Expr:
        if formula == 0:
            return formula
        lines.append(check.define(f"{letter}_{name}", formula, dimension))
        return lines[-1].symbol

    force = Vector(*(line(letter, c, dim.FORCE) for letter, c in zip("XYZ", force, strict=True)))
    is_oblique = force.y != 0 and force.z != 0
    across = sp.sqrt(force.y**2 + force.z**2) if is_oblique else magnitude(force.y + force.z, sheet.facts)
    shear_force = line("T", across, dim.FORCE)
    if shear_force != 0 and not is_oblique:
        check.unsigned(shear_force)
    sign, first_stress = sheet.facts.sign(force.x), len(lines)
    pull = sp.Max(force.x, 0) if sign is None else force.x if sign > 0 else sp.S.Zero
    tension, shear = line("sigma", pull / core, dim.STRESS), line("tau", shear_force / area, dim.STRESS)
    pulling = sp.Max(force.x, 0) / core
    if tension != 0:
        sheet.claim(Claim(f"la traction du boulon {name}", tension, lambda values: values.of(pulling)))
    for letter, stress, formula in (("sigma", tension, pulling), ("tau", shear, sp.S.Zero)):
        if stress == 0:
            sheet.memory[_UNSTRESSED, check.name(f"{letter}_{name}")] = formula
    sheet.ask(*lines[first_stress:])
    return Bolt(name, offset, force, shear_force, tension, shear, tuple(lines), is_pressed=sign == -1)


@names
def zero_stress(sheet: Worksheet, name: str) -> sp.Expr | None:
    """A stress that is zero for these data is written only when a formula asks for it."""
    formula = sheet.memory.get((_UNSTRESSED, name))
    if formula is None:
        return None
    result = sheet.define(sheet.symbol(name), formula, dim.STRESS, shown=formula, kept=True)
    return sheet.present(result, boxed=False).symbol


def _criterion(check: Check, group: list[Bolt]) -> list[Comparison]:
    sheet = check.sheet
    rated = [bolt for bolt in group if bolt.tension != 0 or bolt.shear != 0]
    sheet.give(
        steps.Rule(shares=(bolts.TENSION_LIMIT, bolts.TENSION_SHARE, bolts.SHEAR_SHARE)), subject_only=True
    )
    sheet.say(steps.Criterion())
    strength, shear_strength = (check.positive(key, dim.STRESS, name) for key, name in _STRENGTHS.items())
    most = check.step("sigma_adm", bolts.TENSION_LIMIT * strength, dim.STRESS)
    tension = check.step("sigma_0", bolts.TENSION_SHARE * strength, dim.STRESS)
    shear = check.step("tau_0", bolts.SHEAR_SHARE * shear_strength, dim.STRESS)
    lines = [check.define(f"k_{b.name}", b.tension / tension + b.shear / shear, dim.NUMBER) for b in rated]
    usages = [line.symbol for line in lines]
    sheet.say(
        steps.Usage(
            bolts=rated,
            lines=lines,
            limits=(most, tension, shear),
            corners=bolts.admissible_outline(strength, shear_strength),
            is_numeric=all(sheet.facts.number(value) is not None for value in (tension, shear, *usages)),
        )
    )
    tensions = _greatest(sheet, [bolt.tension for bolt in rated if bolt.tension != 0])
    highest = _greatest(sheet, usages)
    _audit(sheet, "le boulon le plus sollicité", highest, usages)
    return [
        *(Comparison(stress, "<=", most) for stress in tensions),
        *(Comparison(usage, "<=", sp.S.One) for usage in highest),
    ]


def _greatest(sheet: Worksheet, values: list[sp.Expr]) -> list[sp.Expr]:
    """The greatest, or all those that literal data may make so."""
    kept: list[sp.Expr] = []
    for value in values:
        if not any(sheet.facts.sign(other - value) in (0, 1) for other in kept):
            kept = [*(other for other in kept if sheet.facts.sign(value - other) != 1), value]
    return kept


def _audit(sheet: Worksheet, what: str, kept: list[sp.Expr], values: list[sp.Expr]) -> None:
    """No bolt is worse off than those kept."""

    def truth(valuation: Valuation) -> float:
        return max([0.0, *map(valuation.of, values)])

    def scale(valuation: Valuation) -> float:
        return max((abs(valuation.of(value)) for value in values), default=0.0)

    sheet.claim(Claim(what, sp.Max(0, *kept, evaluate=False), truth, scale=scale))

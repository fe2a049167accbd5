"""`statique graphique`: each solid's equilibrium drawn to scale, then checked against the calculation."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.linear import coefficients
from symrdm.algebra.tidy import magnitude
from symrdm.derivation.record import Result
from symrdm.derivation.registry import task
from symrdm.derivation.topics.graphical import steps
from symrdm.derivation.topics.statics import needs as isolations
from symrdm.derivation.topics.statics import needs as statics
from symrdm.derivation.working.actions import Entry
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError, SelfCheckError
from symrdm.mechanics.links import Link
from symrdm.mechanics.statics.equilibrium import Isolation
from symrdm.mechanics.statics.graphical import Construction, Force, Move
from symrdm.mechanics.vectors import ZERO, Vector
from symrdm.problem.nodes import Fields, Node

_LENGTHS, _FORCES, _PAIRED = "échelle", "échelle des forces", "regrouper"
# In mm: the room that a drawing takes at the scale chosen for it, and the most that a page can hold.
_ROOM = {_LENGTHS: 132 + 152j, _FORCES: 75 + 90j}
_PAGE = 135 + 190j
_READING = 0.5  # mm, what a ruler shows
_BY_CALCULATION = "Demandez les « réactions », qui traitent ce cas par le calcul."


@dataclass(frozen=True)
class Drawing:
    isolation: Isolation
    entries: dict[str, Entry]  # by the name of their force
    construction: Construction
    points: dict[str, complex]  # those of the problem, and those that the construction adds
    length_scale: float  # metres for one mm
    force_scale: float  # newtons for one mm

    @property
    def is_needed(self) -> bool:
        """Two opposite forces need no drawing, nor does a solid that nothing loads."""
        return [move.kind for move in self.construction.moves] not in ([], ["oppose"])

    @property
    def is_a_point(self) -> bool:
        """All forces act at one point, as on a node: lengths have no scale."""
        return len({force.point for force in self.construction.forces}) == 1

    def name_of(self, point: complex) -> str | None:
        return _name_of(point, self.points, 1e-4 * self.length_scale)

    def length(self, force: Force) -> float:
        """As read on the polygon, in mm."""
        return round(abs(force.value or 0) / self.force_scale / _READING) * _READING


@task("statique graphique", topic="graphical.statement")
def graphical(sheet: Worksheet, node: Node) -> None:
    fields = node.fields(_LENGTHS, _FORCES, _PAIRED)
    analysis = statics.counted(sheet)
    if not sheet.layout.structure.is_plane or analysis.redundant:
        raise InputError("La statique graphique demande un problème plan et isostatique.", _BY_CALCULATION)
    programme = isolations.programme(sheet, analysis)
    if any(len(s.isolations) > 1 or set(s.found) != set(s.isolations[0].unknowns) for s in programme.stages):
        raise InputError("Ces solides ne se résolvent pas un par un.", _BY_CALCULATION)
    drawn: dict[sp.Symbol, float] = {}
    drawings = [_draw(sheet, fields, stage.isolations[0], drawn) for stage in programme.stages]
    _require_pairing(fields, drawings)
    statics.state_friction(sheet)
    sheet.say(steps.Method(layout=sheet.layout, struts=[strut for strut, _ in programme.struts]))
    for drawing in drawings:
        if drawing.is_needed and not drawing.is_a_point:
            sheet.give(steps.Blank(drawing=drawing, layout=sheet.layout), subject_only=True)
        _say_solid(sheet, drawing)
    if not statics.is_solved(sheet):
        sheet.say(steps.Calculation())
        statics.solved(sheet, with_components=False)
    rows = [(d, force, _norm(sheet, d, force)) for d in drawings for force in _constructed(d.construction)]
    sheet.say(steps.Comparison(rows=rows), essential=True)
    sheet.ask(*(norm for drawing, force, norm in rows if force in drawing.construction.found))


def _say_solid(sheet: Worksheet, drawing: Drawing) -> None:
    construction = drawing.construction
    if construction.moves:
        sheet.say(steps.Solid(drawing=drawing, layout=sheet.layout), essential=True)
    zeros = [force for force in construction.found if construction.is_zero(force)]
    if zeros == construction.found and zeros:
        sheet.say(steps.Unloaded(drawing=drawing, layout=sheet.layout), essential=True)
    elif zeros:
        sheet.say(steps.Zeros(drawing=drawing, forces=zeros), essential=True)


def _draw(sheet: Worksheet, fields: Fields, isolation: Isolation, drawn: dict[sp.Symbol, float]) -> Drawing:
    """`drawn` holds the unknowns that earlier constructions found; this one's are added to it."""
    entries: dict[str, Entry] = {}
    for action in isolation.actions:
        entry = isolations.entry(sheet, action)
        name = (
            action.source.label
            if isinstance(action.source, Link)
            else re.sub(r"\\mathrm|\\text|\W", "", entry.name)
        )
        entries[name if name not in entries else f"{name}_{len(entries)}"] = entry
    forces = [_force(sheet, name, entry, isolation, drawn) for name, entry in entries.items()]
    construction = Construction(forces)
    construction.solve(fields[_PAIRED].words() if _PAIRED in fields else ())
    for force in construction.found:
        resultant = entries[force.parts[0]].torsor.resultant
        for unknown, unit in _units(sheet, resultant, isolation).items():
            drawn[unknown] = 0.0 if construction.is_zero(force) else ((force.value or 0j) / unit).real
    points = {name: _number(sheet, position) for name, position in sheet.layout.structure.points}
    places = [points[point] for body in isolation.bodies for point in body.points]
    places += [place for move in construction.moves for place in _places(move)] + [f.point for f in forces]
    polygons = [[end for s in move.polygon for end in (s.start, s.end)] for move in construction.moves]
    scales = _scale(sheet, fields, _LENGTHS, [places]), _scale(sheet, fields, _FORCES, filter(None, polygons))
    letters = (name for name in (*"IJKLMNPQ", *(f"I_{n}" for n in range(999))) if name not in points)
    for move in reversed(construction.moves):
        if move.meeting is not None and not _name_of(move.meeting, points, 1e-4 * scales[0]):
            points[next(letters)] = move.meeting
    return Drawing(isolation, entries, construction, points, *scales)


def _places(move: Move) -> list[complex]:
    ends = [end for stroke in move.lines for end in (stroke.start, stroke.end)]
    return ends if move.meeting is None else [*ends, move.meeting]


def _name_of(place: complex, points: dict[str, complex], tolerance: float) -> str | None:
    return next((name for name, other in points.items() if abs(other - place) <= tolerance), None)


def _number(sheet: Worksheet, vector: Vector) -> complex:
    x, y = sheet.facts.number(vector.x), sheet.facts.number(vector.y)
    if x is None or y is None:
        raise InputError(
            "Un tracé à l'échelle demande des valeurs numériques.", "Donnez-en une à chaque donnée."
        )
    return complex(x, y)


def _units(sheet: Worksheet, resultant: Vector, isolation: Isolation) -> dict[sp.Symbol, complex]:
    """The force that each unknown gives when it is worth 1."""
    x, y = (coefficients(component, isolation.unknowns) for component in (resultant.x, resultant.y))
    held = [unknown for unknown in isolation.unknowns if unknown in x or unknown in y]
    return {u: _number(sheet, Vector(x.get(u, sp.S.Zero), y.get(u, sp.S.Zero))) for u in held}


def _force(
    sheet: Worksheet, name: str, entry: Entry, isolation: Isolation, drawn: dict[sp.Symbol, float]
) -> Force:
    torsor = entry.torsor.map(lambda c: c.xreplace({u: sp.Float(value) for u, value in drawn.items()}))
    point, units = _number(sheet, torsor.point), _units(sheet, torsor.resultant, isolation)
    if sheet.facts.sign(torsor.moment.z) != 0 and entry.kind != "spread":
        raise InputError(
            f"L'action en {entry.action.point} comporte un moment : ce n'est pas une force.", _BY_CALCULATION
        )
    zeros = dict.fromkeys(units, sp.S.Zero)
    known = _number(sheet, torsor.resultant.map(lambda c: c.xreplace(zeros)))
    is_shared = sum(any(c.has(*units) for c in a.torsor.resultant) for a in isolation.actions) > 1
    is_skew = len(units) > 1 and not isinstance(entry.action.source, Link)
    if (units and (known or is_shared or is_skew)) or (entry.kind == "spread" and not known):
        raise InputError(f"L'action en {entry.action.point} ne se prête pas à un tracé.", _BY_CALCULATION)
    if units:
        return Force((name,), point, next(iter(units.values())) if len(units) == 1 else None)
    if entry.kind == "spread":  # its resultant acts along its central axis
        point -= 1j * known * _number(sheet, Vector(torsor.moment.z)).real / abs(known) ** 2
    return Force((name,), point, value=known)


def _scale(sheet: Worksheet, fields: Fields, key: str, groups: Iterable[Sequence[complex]]) -> float:
    """What one millimetre stands for: the file's scale if the drawing fits, else the largest round one."""
    extents = [
        complex(*(max(part) - min(part) for part in zip(*((p.real, p.imag) for p in group), strict=True)))
        for group in groups
    ] or [0j]

    def needed(room: complex) -> float:
        return max(max(extent.real / room.real, extent.imag / room.imag) for extent in extents) or 1e-3

    power = 10.0 ** math.floor(math.log10(needed(_ROOM[key])))
    fitting = next(step * power for step in (1, 2, 2.5, 4, 5, 10) if step * power >= needed(_ROOM[key]))
    if key not in fields or max(map(abs, extents)) < 1e-12:
        return fitting
    node = fields[key]
    stated = sheet.reading().positive(node, dim.NUMBER if key == _LENGTHS else dim.FORCE, f"« {key} »")
    scale = _number(sheet, Vector(stated)).real
    scale = 1e-3 / scale if key == _LENGTHS else scale
    if not needed(_PAGE) <= scale <= 10 * fitting:
        advice = (f"1/{1e3 * fitting:g}" if key == _LENGTHS else f"{fitting:g} N").replace(".", ",")
        raise node.error(
            "À cette échelle, le tracé " + ("est illisible." if scale > fitting else "sort de la page."),
            f"Prenez « {key}: {advice} », ou retirez cette ligne.",
        )
    return scale


def _require_pairing(fields: Fields, drawings: list[Drawing]) -> None:
    moves = [move for drawing in drawings for move in drawing.construction.moves if move.kind == "pair"]
    if _PAIRED in fields and all(set(m.forces[2].parts) != set(fields[_PAIRED].words()) for m in moves):
        mend = (
            f"Écrivez par exemple « {_PAIRED}: {' '.join(moves[0].forces[2].parts)} »."
            if moves
            else "Retirez cette ligne."
        )
        raise fields[_PAIRED].error(
            "On regroupe deux forces inconnues dont les supports se coupent, sur un solide qui en a trois.",
            mend,
        )


def _constructed(construction: Construction) -> list[Force]:
    """The partial resultants and the unknown forces, in the order in which they are drawn."""
    found = (
        move.forces[2:] if move.kind == "sum" else move.forces[1:]
        for move in construction.moves
        if move.polygon
    )
    drawn = [force for forces in found for force in forces]
    return drawn + [force for force in construction.found if force not in drawn]


def _norm(sheet: Worksheet, drawing: Drawing, force: Force) -> Result:
    """The calculated norm of a force, once sure that the construction found the same vector."""
    entries = [drawing.entries[name] for name in force.parts]
    vector = sum((entry.torsor.resultant for entry in entries), ZERO)
    largest = max(abs(other.value or 0) for other in (*drawing.construction.forces, force))
    if abs(_number(sheet, vector) - (force.value or 0)) > 1e-6 * max(largest, drawing.force_scale):
        raise SelfCheckError("accord du tracé et du calcul")
    square = sheet.tidy(vector.dot(vector)) if len(entries) == 1 else vector.dot(vector)
    base, exponent = square.as_base_exp()
    norm = magnitude(base, sheet.facts) if exponent == 2 else sp.sqrt(square)
    latex = rf"\|\vec{{F}}_{{{'+'.join(entry.name for entry in entries)}}}\|"
    name = "_".join(("F", *force.parts))
    earlier = sheet.results.get(sheet.symbol(name).name)
    if earlier is not None and sheet.facts.sign(earlier.symbol - norm) == 0:
        return earlier
    symbol = sheet.free_symbol(name)
    return sheet.define(symbol, norm, dim.FORCE, shown=norm, latex=latex, kept=True)

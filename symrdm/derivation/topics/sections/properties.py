"""The properties of a section, each derived once with its working."""

from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.extrema import largest
from symrdm.algebra.names import latex_name
from symrdm.algebra.tidy import X, expanded, product
from symrdm.algebra.units import UNIT_VALUES, parse_unit
from symrdm.derivation.decisions.peaks import assumptions
from symrdm.derivation.record import Result
from symrdm.derivation.topics.sections import steps
from symrdm.derivation.working.indices import indexed, keyword_symbol
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.model import Beam, Definition
from symrdm.mechanics.sections import Axis, Part, Section
from symrdm.mechanics.sections.outline import Outline
from symrdm.problem.properties import PROPERTY_DIMENSIONS

MILLIMETRE = parse_unit("mm")  # for every length in a section
NAMED = ("S", "Igz", "Igy", "Igyz", "I0", "It")
_MOMENTS: dict[str, tuple[Axis, Axis]] = {"Igz": ("y", "y"), "Igy": ("z", "z"), "Igyz": ("y", "z")}


@dataclass(frozen=True)
class Share:
    """What one part brings to a second moment."""

    part: Part
    own: sp.Expr
    offsets: tuple[sp.Expr, ...]
    moved: sp.Expr


def is_plain(expr: sp.Expr) -> bool:
    """Whether a formula is a mere quantity, such as 40 mm."""
    return not expr.free_symbols - set(UNIT_VALUES)


def section_of(sheet: Worksheet, beam: Beam) -> Section:
    """From here on, literal sizes are known to make that shape."""
    if beam.section is None:
        raise InputError(
            "La section de cette poutre n'est pas donnée.", "Ajoutez « section: … » à la poutre."
        )
    for margin in beam.section.margins:
        if sheet.facts.sign(margin) is None and sheet.facts.has_value(margin):
            sheet.facts = sheet.facts.assuming(margin)
    return beam.section


def adopt(sheet: Worksheet, beam: Beam, section: Section, index: str) -> Beam:
    """The same beam with a section that the structure does not have, whose properties need names."""
    twins = (m for case in sheet.problem.cases for m in case.structure.members if m.section == section)
    if (twin := next(twins, None)) is not None:
        sheet.memory["adopted", section] = {what: getattr(twin.properties, what) for what in NAMED}
    if ("adopted", section) not in sheet.memory:
        symbols = {}
        for what in NAMED:
            formula = symbols[what] = getattr(section, what)
            if what == "It" and formula == section.I0:
                symbols[what] = symbols["I0"]
            elif formula is not None and formula != 0 and not formula.has(X):
                name = keyword_symbol(sheet, indexed(what, index)).name
                symbol = symbols[what] = sp.Symbol(name, real=True, positive=what != "Igyz" or None)
                sheet.definitions[symbol] = Definition(
                    symbol, formula, PROPERTY_DIMENSIONS[what], what, section
                )
                sheet.facts = sheet.facts.declaring({symbol: PROPERTY_DIMENSIONS[what]}).defining(
                    symbol, formula
                )
        sheet.memory["adopted", section] = symbols
    return replace(
        beam, section=section, properties=replace(beam.properties, **sheet.memory["adopted", section])
    )


def prop(sheet: Worksheet, beam: Beam, what: str) -> sp.Expr:
    """S, Igz, Igy, I0, It or Igyz as formulas write it, y_max or z_max; derived here if it is new."""
    if what in ("y_max", "z_max"):
        return reach(sheet, beam, "y" if what == "y_max" else "z")
    section_of(sheet, beam)
    value = getattr(beam.properties, what)
    if value is None:
        raise InputError(
            f"Cette étape demande « {what} », que la section ne donne pas.", "Complétez « section »."
        )
    if (
        value in sheet.definitions
        and value.name in sheet.results
        and sheet.results[value.name].symbol != value
    ):
        raise InputError(
            f"Le nom « {value} » sert déjà, or il désigne une caractéristique de la section.",
            "Renommez votre résultat.",
        )
    sheet.introduce(value)
    return value


def own_result(
    sheet: Worksheet, section: Section, name: str, formula: sp.Expr, **options: Any
) -> tuple[Result, bool]:
    """A further property of a section, numbered like its area, and whether it is new."""
    is_new = (name, section) not in sheet.memory
    if is_new:
        area = next((d.symbol.name for d in _definitions(sheet, section).values()), "")
        is_alone = sheet.case is not None and {m.section for m in sheet.case.structure.members} == {section}
        tag = "" if is_alone else area.removesuffix(sheet.suffix).partition("_")[2]
        symbol = sheet.free_symbol(f"{name}_{tag}" if tag else name)
        if "latex" in options and tag:
            options["latex"] = f"{{{options['latex']}}}^{{({latex_name(tag)})}}"
        sheet.memory[name, section] = sheet.define(
            symbol, formula, kept=True, **{"shown": formula, **options}
        )
    return sheet.memory[name, section], is_new


def _definitions(sheet: Worksheet, section: Section) -> dict[str, Definition]:
    return {d.what: d for d in sheet.definitions.values() if d.section == section}


def centroid(sheet: Worksheet, section: Section, axis: Axis, *, boxed: bool = False) -> sp.Expr:
    """A coordinate of G in the drawing: a result, unless every part has the same or they balance."""
    if not is_off_centre(section, axis) or section.centroid(axis).has(X):
        return section.centroid(axis)
    area = _definitions(sheet, section)["S"].symbol
    sheet.introduce(area)
    moment = sp.Add(*(product((part.area, part.centre(axis))) for part in section.parts))
    formula = section.centroid(axis) if is_plain(moment) else product((moment, 1 / area))
    result, is_new = own_result(
        sheet,
        section,
        f"{axis}_G",
        formula,
        shown=_simplest(sheet, formula, section.centroid(axis)),
        dimension=dim.LENGTH,
        unit=MILLIMETRE,
    )
    if is_new:
        sheet.say(steps.Centroid(axis=axis, moment=moment))
        sheet.present(result, boxed=boxed)
    return result.symbol


def _simplest(sheet: Worksheet, formula: sp.Expr, in_sizes: sp.Expr) -> sp.Expr:
    """When every size is a multiple of the same letter, a property is one term: 221 a⁴/4."""
    return sheet.tidy(in_sizes) if has_one_letter(in_sizes) else formula


def has_one_letter(expr: sp.Expr) -> bool:
    return len(expr.free_symbols) == 1 and not is_plain(expr)


def is_off_centre(section: Section, axis: Axis) -> bool:
    return section.centroid(axis) != 0 and len({part.centre(axis) for part in section.parts}) > 1


def outline_of(sheet: Worksheet, section: Section) -> Outline:
    """Literal sizes take typical values, and a tapered beam is looked at in the middle of a segment."""
    sizes = [size for part in section.parts for size in (part.width, part.height, part.y, part.z)]
    if section.shape == "composée" and any(sheet.facts.number(size) is None for size in sizes):
        raise InputError(
            "Le contour d'une section composée ne se déduit pas de cotes littérales.",
            "Donnez leurs valeurs, ou prenez une forme usuelle.",
        )
    tapered = (
        [s for s in sheet.layouts[sheet.case_name].segments if s.beam.section == section]
        if sheet.case
        else []
    )
    facts = tapered[0].within(sheet.facts) if tapered else sheet.facts
    return Outline(section.parts, lambda expr: float(facts.typical(expr)))


def reach(sheet: Worksheet, beam: Beam, axis: Axis) -> sp.Expr:
    """The distance from G to the furthest fibre along an axis."""
    section = section_of(sheet, beam)
    if not section.parts:
        if f"{axis}_max" not in dict(section.sizes):
            raise InputError(
                f"La section ne dit pas où est sa fibre extrême suivant {axis}.",
                f"Ajoutez « {axis}_max: … » à la section, ou donnez des « points » à l'étape.",
            )
        return section.size(f"{axis}_max")
    outline_of(sheet, section)
    centre = centroid(sheet, section, axis)
    ends = [
        expanded(side * (part.centre(axis) - centre) + (part.height if axis == "y" else part.width) / 2)
        for part in section.parts
        if part.sign > 0
        for side in (1, -1)
    ]
    if len(set(ends)) == 1:
        return ends[0]
    rank, doubts = largest(ends, sheet.facts)
    opened = [replace(d, left=sheet.closed_form(d.left), right=sheet.closed_form(d.right)) for d in doubts]
    sheet.assume(*assumptions(sheet, [doubt for doubt in opened if not doubt.margin.has(X)]))
    return ends[rank]


def explain(sheet: Worksheet, definition: Definition) -> bool:
    """Take over the properties that need more than a formula of the course."""
    section = definition.section
    if section is None and definition.what == "E":
        result = sheet.define(
            definition.symbol, definition.formula, definition.dimension, shown=definition.formula, kept=True
        )
        sheet.say(steps.Modulus(result=result))
        return True
    if section is None or not (section.is_assembled or section.given):
        return False
    derive(sheet, definition)
    return True


def derive(sheet: Worksheet, definition: Definition, *, boxed: bool = False) -> Result:
    section, what = definition.section, definition.what
    assert section is not None
    symbols = {name: d.symbol for name, d in _definitions(sheet, section).items()}
    known = {name: symbols.get(name, getattr(section, name)) for name in ("Igz", "Igy", "I0")}
    formula, shares = definition.formula, []
    if what in section.given or what in ("S", "It"):
        way = "stated" if what in section.given else "area" if what == "S" else "torsion"
    elif section.is_assembled and what in _MOMENTS:
        way, shares = "huygens", _shares(sheet, section, what)
        if not is_plain(formula):
            formula = sp.Add(*(share.own + share.moved for share in shares))
    elif what == "I0" and not section.is_round:
        way, formula = "polar", known["Igy"] + known["Igz"]
    elif section.given:
        way, formula = "difference", known["I0"] - known["Igy" if what == "Igz" else "Igz"]
    else:
        way = "formula"
    shown = _simplest(sheet, formula, definition.formula) if way == "huygens" else formula
    result = sheet.define(definition.symbol, formula, definition.dimension, shown=shown, kept=True)
    is_first = way in ("area", "huygens") and sheet.is_first(("parts", section))
    sheet.say(steps.Working(way=way, section=section, what=what, shares=shares, is_first=is_first))
    return sheet.present(result, boxed=boxed)


def _shares(sheet: Worksheet, section: Section, what: str) -> list[Share]:
    centres = {axis: centroid(sheet, section, axis) for axis in _MOMENTS[what]}
    shares = []
    for part in section.parts:
        offsets = [part.centre(axis) - centres[axis] for axis in _MOMENTS[what]]
        own = sp.S.Zero if what == "Igyz" else part.own_moment("z" if what == "Igz" else "y")
        moved = sheet.tidy(offsets[0] ** 2) if what != "Igyz" and centres[_MOMENTS[what][0]] == 0 else None
        moved = product((part.area, *(offsets if moved is None else (moved,))))
        shares.append(Share(part, own, tuple(offsets[: 2 if what == "Igyz" else 1]), moved))
    return shares

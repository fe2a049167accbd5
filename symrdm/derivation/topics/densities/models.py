"""`modèle local`, `modèle global` and `identifier`: from a density of force to its torsor."""

import itertools
import re
from dataclasses import dataclass, field, replace

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.expressions import Comparison
from symrdm.algebra.numeric import vanishes
from symrdm.algebra.tidy import size
from symrdm.derivation.decisions import steps as decisions_steps
from symrdm.derivation.record import Result
from symrdm.derivation.registry import task
from symrdm.derivation.topics.densities import steps
from symrdm.derivation.working.stating import complete_statement
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.densities import Density, Domain, Term, separated, with_power_differences
from symrdm.mechanics.model import THETA
from symrdm.mechanics.vectors import Vector
from symrdm.problem.data import check_name
from symrdm.problem.densities import (
    CONTACT_KEYS,
    DENSITY_KEYS,
    Contact,
    coordinate_dimension,
    read_density,
    read_domain,
)
from symrdm.problem.nodes import Fields, Node

_LATEST = "local model"
_WIDEST_CELL = 20  # longer components are set under the torsor
_PRESSURE = sp.Symbol("[p(M)]", positive=True)


@dataclass
class _Model:
    density: Density
    solids: tuple[str, ...]  # which acts on which, if the file says so
    ending: str  # of the names of its results
    is_polar: bool  # whether its vectors are written along e_r, e_θ and z
    line: int | None
    law: sp.Expr  # a pressure too long to repeat, which the working calls p(M); else 1
    components: list[Result] = field(default_factory=list)

    def short(self, expr: sp.Expr) -> sp.Expr:
        return expr if self.law == 1 else expr.xreplace({self.law: _PRESSURE})

    def fixed(self, sheet: Worksheet, vector: Vector) -> Vector:
        """A force or a moment as the sheet writes it."""
        return vector.map(lambda c: sheet.tidy(c / self.law) * self.short(self.law))

    def local(self, vector: Vector) -> Vector:
        return self.density.domain.in_basis(vector) if self.is_polar else vector

    def define(self, sheet: Worksheet, stem: str, formula: sp.Expr, dimension: dim.Dimension) -> Result:
        symbol = sheet.symbol(stem + self.ending) if self.ending else sheet.free_symbol(stem)
        shown = self.neat(sheet, formula)
        return sheet.define(symbol, shown, dimension, shown=shown)

    def neat(self, sheet: Worksheet, expr: sp.Expr) -> sp.Expr:
        return with_power_differences(sheet.closed_form(expr), self.density.domain)


@task("modèle local", topic="densities.local_statement", reach="problem")
def local_model(sheet: Worksheet, node: Node) -> None:
    fields = node.fields("nom", "de", "sur", "domaine", *CONTACT_KEYS, *DENSITY_KEYS)
    domain = read_domain(fields.require("domaine"), sheet.reading())
    for variable in domain.variables:
        sheet.facts = sheet.facts.declaring({variable: coordinate_dimension(variable)})
    free = (span.variable for span in domain.coordinates if not sheet.scope().knows(span.variable.name))
    density, contact = read_density(fields, domain, sheet.reading({v: coordinate_dimension(v) for v in free}))
    if not density.force:
        raise node.error("Cette action est nulle partout.", "Corrigez sa pression ou sa densité.")
    ending = check_name(f"R_{fields['nom'].text()}", fields["nom"])[1:] if "nom" in fields else ""
    is_long = contact is not None and contact.pressure.is_Add and contact.pressure.has(*domain.variables)
    law = contact.pressure if contact and is_long else sp.S.One
    sheet.declare(_PRESSURE, dim.STRESS, "p(M)")
    model = sheet.memory[_LATEST] = _Model(
        density, _solids(fields), ending, _is_polar(density), node.line, law
    )
    directions = (contact.normal, contact.sliding) if contact else (density.force,)
    complete_statement(
        sheet, node, steps.Given(model=model, contact=contact, vectors=[model.local(v) for v in directions])
    )
    _describe(sheet, model, contact)


def _describe(sheet: Worksheet, model: _Model, contact: Contact | None) -> None:
    density, domain = model.density, model.density.domain
    sheet.give(steps.Setting(domain=domain))
    rank = len(domain.spans)
    terms = _terms(sheet, model, sp.S.One)
    measure = model.define(sheet, ("l", "S", "V")[rank - 1], _sum(terms), dim.LENGTH**rank)
    sheet.say(steps.Domain(model=model, domain=domain, terms=terms, measure=measure))
    if contact:
        sheet.say(
            steps.Contact(
                model=model,
                contact=contact,
                is_uniform=not contact.pressure.has(*domain.variables),
                normal=model.local(contact.normal),
                sliding=model.local(contact.sliding),
            )
        )
    if contact and (cases := _pressed(sheet, domain, contact.pressure)):
        sheet.assume(*cases, is_said=True)
        sheet.say(decisions_steps.Pressed(comparisons=cases), essential=True)
    if contact and contact.friction is not None:
        drag = contact.friction * contact.pressure
        if not drag.has(*domain.variables):
            sheet.say(steps.Drag())
            sheet.present(model.define(sheet, "f_t", drag, dim.FORCE / dim.LENGTH**rank), boxed=False)
    sheet.say(
        steps.Element(model=model, force=model.fixed(sheet, model.local(density.force))), essential=True
    )


def _pressed(sheet: Worksheet, domain: Domain, pressure: sp.Expr) -> list[Comparison]:
    """What keeps a literal pressure positive: that it is so at each corner of the domain, if that suffices."""
    if domain.sign(pressure, sheet.facts) is not None:
        return []
    corners = itertools.product(*((span.low, span.high) for span in domain.spans))
    values = (sheet.tidy(pressure.xreplace(dict(zip(domain.variables, at, strict=True)))) for at in corners)
    doubtful, facts = (
        [value for value in dict.fromkeys(values) if sheet.facts.sign(value) is None],
        sheet.facts,
    )
    for value in doubtful:
        facts = facts.assuming(value)
    if domain.sign(pressure, facts) != 1:
        raise InputError(
            "Selon les données, cette pression peut devenir négative : un contact ne tire pas.",
            "Situez les données par des « hypothèses », ou limitez le domaine.",
        )
    return [Comparison(value, ">=", sp.S.Zero) for value in doubtful]


def _solids(fields: Fields) -> tuple[str, ...]:
    if "de" not in fields and "sur" not in fields:
        return ()
    nodes = (fields.require("de"), fields.require("sur"))
    for node in nodes:
        if not re.fullmatch(r"[^\W_]{1,20}", node.text()):
            raise node.error(
                f"« {node.text()} » ne peut pas désigner un solide.", "Écrivez un numéro ou un mot."
            )
    return tuple(node.text() for node in nodes)


def _is_polar(density: Density) -> bool:
    """Whether the force turns with theta, as a pressure on a cylinder does and a weight does not."""
    domain = density.domain
    if THETA not in domain.variables:
        return False
    turns = [sum(c.count(THETA) for c in v) for v in (domain.in_basis(density.force), density.force)]
    return bool(turns[0] <= turns[1])


def _terms(sheet: Worksheet, model: _Model, integrand: sp.Expr, law: sp.Expr = sp.S.One) -> list[Term]:
    domain: Domain = model.density.domain
    try:
        terms = separated(integrand, domain, law)
        if terms is not None and not _sum(list(terms)).has(sp.zoo, sp.nan):
            return [replace(term, scale=sheet.tidy(term.scale)) for term in terms]
    except InputError:
        pass
    raise InputError(
        "symrdm ne sait pas intégrer cette densité sous forme littérale.",
        "Écrivez-la avec des puissances des coordonnées, et des sinus ou cosinus d'une seule coordonnée.",
        line=model.line,
    )


def _sum(terms: list[Term]) -> sp.Expr:
    return sp.Add(*(term.value for term in terms))


def _latest(sheet: Worksheet) -> _Model:
    if _LATEST not in sheet.memory:
        raise InputError(
            "Aucune action répartie n'est décrite.", "Placez d'abord une étape « modèle local »."
        )
    model: _Model = sheet.memory[_LATEST]
    return model


@task("modèle global", topic="densities.global_statement", reach="problem", options=False)
def global_model(sheet: Worksheet, _: Node) -> None:
    model = _latest(sheet)
    if not model.components:
        density = model.density
        sheet.say(steps.Definition(model=model))
        _integrate(sheet, model, "R", density.force, dim.FORCE)
        arm = model.local(density.domain.position)
        force, moment = (model.fixed(sheet, model.local(v)) for v in (density.force, density.moment))
        sheet.say(steps.Moment(model=model, arm=arm, force=force, moment=moment))
        _integrate(sheet, model, "M", density.moment, dim.MOMENT)
    is_short = all(size(result.shown) <= _WIDEST_CELL for result in model.components)
    sheet.say(steps.Total(model=model, components=tuple(model.components), is_short=is_short), essential=True)
    sheet.ask(*(result for result in model.components if result.shown != 0))


def _integrate(
    sheet: Worksheet, model: _Model, letter: str, vector: Vector, dimension: dim.Dimension
) -> None:
    rows = []
    for axis, integrand in zip("xyz", vector, strict=True):
        terms = _terms(sheet, model, integrand, model.law)
        rows.append((model.define(sheet, f"{letter}_{axis}", _sum(terms), dimension), terms))
    model.components += [result for result, _ in rows]
    sheet.say(
        steps.Integrals(
            model=model,
            is_moment=letter == "M",
            vector=model.fixed(sheet, vector),
            turns=model.is_polar and (vector.x != 0 or vector.y != 0),
            rows=rows,
        )
    )


@task("identifier", topic="common.compute_statement", reach="problem")
def identify(sheet: Worksheet, node: Node) -> None:
    """Each equality between a component of the torsor and its known value gives one datum."""
    model = _latest(sheet)
    for item in node.items() or (node,):
        with item.here():
            _identify(sheet, model, item)


def _identify(sheet: Worksheet, model: _Model, node: Node) -> None:
    comparison, *others = sheet.scope().comparisons(node.text())
    sides = [model.neat(sheet, side) for side in (comparison.left, comparison.right)]
    gap = sides[0] - sides[1]
    sought = [
        d
        for d in sheet.problem.data
        if d.role == "sought" and gap.has(d.symbol) and d.name not in sheet.results
    ]
    if others or comparison.operator != "=" or len(sought) != 1:
        raise node.error(
            "« identifier » attend une égalité où intervient une seule donnée « à déterminer ».",
            "Écrivez par exemple « R_z = -F », avec « p: à déterminer en MPa » sous « données ».",
        )
    symbol = sought[0].symbol
    slope = gap.diff(symbol)
    if slope.has(symbol) or vanishes(slope):
        raise node.error(
            f"Cette égalité n'est pas du premier degré en « {symbol} ».", "Utilisez une autre étape."
        )
    value = model.neat(sheet, -gap.xreplace({symbol: 0}) / slope)
    if sheet.facts.sign(value) in (0, -1):
        raise node.error(
            f"Cette égalité rend « {symbol} » négatif ou nul.",
            "Vérifiez son signe, et le sens de la « normale ».",
        )
    used = [result.shown for result in model.components if comparison.margin.has(result.symbol)]
    found = [
        d.symbol for d in sheet.problem.data if d.name in sheet.results and any(u.has(d.symbol) for u in used)
    ]
    sheet.state(comparison)
    sheet.say(steps.Identified(comparison=comparison, sides=sides, symbol=symbol, found=found))
    sheet.ask(
        sheet.present(sheet.define(symbol, value, sought[0].dimension, shown=value, unit=sought[0].unit))
    )

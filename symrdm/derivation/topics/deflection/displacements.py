"""The queries u(B), v(B), w(B), theta(B) and v(AB), by double integration or by an energy method."""

from collections.abc import Sequence
from dataclasses import replace

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.names import latex_name
from symrdm.algebra.numeric import vanishes
from symrdm.algebra.syntax import Tree
from symrdm.algebra.tidy import X, expanded
from symrdm.derivation.decisions.unknowns import recall_constant_size
from symrdm.derivation.record import Result
from symrdm.derivation.registry import query
from symrdm.derivation.shortening import named_state
from symrdm.derivation.topics.deflection import curves
from symrdm.derivation.topics.deflection.shape import (
    deformable,
    insist_on_integration,
    integrable,
    require_stiffness,
)
from symrdm.derivation.topics.deflection.strains import say_neglected, without_stiffness
from symrdm.derivation.topics.energy import steps as energy_steps
from symrdm.derivation.working import works
from symrdm.derivation.working.fates import heed
from symrdm.derivation.working.places import Place, read_place, section_argument, segment_latex
from symrdm.derivation.working.settings import chosen_method, method_name
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError, SelfCheckError
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.energy import STRAINING, total_work, virtual_work
from symrdm.mechanics.integration import FAMILIES
from symrdm.mechanics.topology import Node
from symrdm.mechanics.vectors import EZ, GLOBAL, Torsor

# The rank of each query in a torsor: displacements along x, y, z, then rotations about them.
RANKS = {"u": 0, "v": 1, "w": 2, "theta_x": 3, "theta_y": 4, "theta": 5}
_ALIASES = {"theta_z": "theta", "v'": "theta"}
_CURVES = {name: curve for curve, name in curves.QUERY_NAMES.items()}


@query(*RANKS, *_ALIASES, "w'")
def displacement_query(sheet: Worksheet, name: str, arguments: Sequence[Tree]) -> sp.Expr | None:
    place = read_place(sheet, arguments)
    if place is None:
        return None
    symbol = displacement(sheet, _ALIASES.get(name, name), place).symbol
    recall_constant_size(sheet, symbol)
    return symbol


def displacement(sheet: Worksheet, name: str, place: Place) -> Result:
    """A point moves in global axes; along a segment, displacements are in its local axes."""
    symbol = sheet.symbol(name, place.text)
    if (
        place.point
        and name in RANKS
        and (place.segment is None or (name == "theta" and place.segment.basis[2] == EZ))
    ):
        return _of_point(sheet, name, place, symbol)
    if symbol.name in sheet.results:
        insist_on_integration(sheet)
        return sheet.results[symbol.name]
    if place.segment not in sheet.layout.segments or name not in _CURVES:
        raise InputError(
            f"« {symbol} » n'est pas défini.", "Demandez le déplacement d'un point, tel que « v(B) »."
        )
    assert place.segment is not None
    analysis, (family, order) = integrable(sheet), _CURVES[name]
    if (family, place.segment.name) not in analysis.integration.curves:
        raise InputError(f"Un problème plan n'a pas de « {name} ».", "Demandez u, v ou theta.")
    require_stiffness(sheet.layout, (FAMILIES[family][0],) if sheet.layout.is_straight else STRAINING)
    curves.solved(sheet, analysis, curves.coupled(analysis, (family,)))
    is_new = sheet.symbol(name, place.segment.name).name not in sheet.results
    curve = curves.curve_result(sheet, analysis, family, order, place.segment)
    if is_new:
        sheet.present(curve, boxed=False)
    if place.abscissa is None:
        return curve
    formula, latex = curve.formula.xreplace({X: place.abscissa}), sheet.labels[curve.symbol].latex
    result = sheet.define(symbol, formula, curve.dimension, latex=latex, argument=section_argument(place))
    return sheet.present(result, boxed=False)


def _of_point(sheet: Worksheet, name: str, place: Place, symbol: sp.Symbol) -> Result:
    assert place.point is not None
    layout, rank = sheet.layout, RANKS[name]
    known, asked = sheet.results.get(symbol.name), method_name(sheet)
    if known is not None and (asked is None or rank not in layout.directions):
        return known
    if rank not in layout.directions:
        return sheet.present(_define(sheet, name, place, symbol, sp.S.Zero), boxed=False)
    node = _node(sheet, name, place)
    analysis = deformable(sheet)
    if asked != "Ménabréa":  # which gives no displacement
        heed(sheet, "méthode")
    is_integrated = ("constants", "v") in sheet.memory and asked is None
    is_integrated = is_integrated or chosen_method(sheet) == "integration"
    is_castigliano = asked in ("Castigliano", "Ménabréa", "énergie")
    # A question may ask to find a known displacement again, by another method.
    is_new_way = sheet.is_first((symbol, is_integrated, is_castigliano))
    if known is not None and not is_new_way:
        return known
    if place.segment is None and rank < 3:
        _require_one_motion(analysis, name, node)
    if is_integrated:
        origin, formula = _from_curves(sheet, analysis, node, place, rank, symbol)
    else:
        require_stiffness(layout, STRAINING)
        origin, formula = None, _from_energy(sheet, analysis, node, name, place, is_castigliano)
    if known is None:
        return sheet.present(_define(sheet, name, place, symbol, formula), origin, boxed=False)
    if not vanishes(sheet.closed_form(formula - symbol, open_all=True)):
        raise SelfCheckError(f"accord des deux calculs de {symbol}")
    sheet.present(replace(known, formula=formula), origin, boxed=False)
    return known


def _require_one_motion(analysis: Analysis, name: str, node: Node) -> None:
    """Two solids that share a point may slide on each other there."""
    layout, rank = analysis.layout, RANKS[name]
    axis = GLOBAL[rank]
    for link in layout.links:
        if link.by is None or not link.by.point == link.on.point == node.point:
            continue
        if any(w.unit.resultant == axis and w.stiffness is None and w.imposed == 0 for w in link.wrenches):
            continue
        first, second = (
            total_work(virtual_work(layout, analysis.state, analysis.unit_state(side, rank)))
            for side in (link.by, link.on)
        )
        if not vanishes(first - second):
            raise InputError(
                f"Les deux solides reliés en {node.point} n'y ont pas le même déplacement {name}.",
                "Demandez celui d'un point qui n'appartient qu'à l'un d'eux.",
            )


def _node(sheet: Worksheet, name: str, place: Place) -> Node:
    assert place.point is not None
    layout = sheet.layout
    if place.segment is not None:
        return layout.ends(place.segment)[place.point != place.segment.start]
    nodes = [node for body in layout.bodies for node in body.nodes if node.point == place.point]
    if not nodes:
        layout.topology.node(place.point)
    if RANKS[name] > 2:
        if layout.topology.body_of(nodes[0]).kind == "pin":
            raise InputError(
                f"Le nœud {place.point} n'a pas de rotation propre.", "Demandez son déplacement u ou v."
            )
        if place.point in layout.structure.hinges or len({node.solid for node in nodes}) > 1:
            side = next((s.name for s in layout.segments if place.point in (s.start, s.end)), "AB")
            cause = f"La rotation n'est pas la même des deux côtés de l'articulation {place.point}."
            raise InputError(cause, f"Précisez le tronçon : « {name}({side} ; {place.point}) ».")
    return nodes[0]


def _latex(sheet: Worksheet, name: str, place: Place) -> str:
    letter = latex_name(sheet.problem.notation.deflection if name == "v" else name)
    return f"{letter}^{{{segment_latex(place.segment)}}}" if place.segment else letter


def _define(sheet: Worksheet, name: str, place: Place, symbol: sp.Symbol, formula: sp.Expr) -> Result:
    dimension = dim.LENGTH if RANKS[name] < 3 else dim.ANGLE
    return sheet.define(
        symbol, formula, dimension, latex=_latex(sheet, name, place), argument=section_argument(place)
    )


def _from_curves(
    sheet: Worksheet, analysis: Analysis, node: Node, place: Place, rank: int, symbol: sp.Symbol
) -> tuple[sp.Expr, sp.Expr]:
    integration = analysis.integration
    motion = integration.motion(node, place.segment)
    origin = expanded(Torsor(motion.moment, motion.resultant).components()[rank])
    families = {integration.probes[s].curve.family for s in origin.free_symbols if s in integration.probes}
    efforts = tuple(FAMILIES[family][0] for family in FAMILIES if family in families)
    require_stiffness(
        sheet.layout, efforts if sheet.layout.is_straight and not sheet.layout.bars else STRAINING
    )
    curves.solved(sheet, analysis, curves.coupled(analysis, families or ("u",)))
    curves.declare_probes(sheet, analysis)
    curves.require_held(analysis, integration.opened(origin), symbol.name)
    probes = {s: integration.probes[s] for s in origin.free_symbols if s in integration.probes}
    values = {
        s: works.gathered(sheet, p.scaled_value, integration.unknowns) / p.curve.scale
        for s, p in probes.items()
    }
    return origin, origin.xreplace(values)


def _from_energy(
    sheet: Worksheet, analysis: Analysis, node: Node, name: str, place: Place, is_castigliano: bool
) -> sp.Expr:
    layout, rank, symbol = sheet.layout, RANKS[name], sheet.symbol(name, place.text)
    unit = analysis.unit_state(node, rank)
    say_neglected(sheet, without_stiffness(layout, analysis.state), lambda strain: strain.is_loaded(unit))
    terms = works.tidied(sheet, virtual_work(layout, named_state(sheet, analysis), unit))
    works.introduce(sheet, terms)
    sheet.declare(
        symbol,
        dim.LENGTH if rank < 3 else dim.ANGLE,
        _latex(sheet, name, place),
        argument=section_argument(place),
    )
    sheet.say(
        energy_steps.Displacement(
            symbol=symbol,
            point=node.point,
            rank=rank,
            is_castigliano=is_castigliano,
            redundant=analysis.redundant,
            reactions=[
                (wrench.unknown, value)
                for link in layout.links
                for wrench in link.wrenches
                if (value := sheet.tidy(unit.unknowns[wrench.unknown])) != 0
            ],
            terms=terms,
            kinds=works.kinds(terms),
        )
    )
    return total_work(terms)

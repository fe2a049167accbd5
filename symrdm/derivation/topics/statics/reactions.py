"""`réactions`: the BAME, the transports and the PFS, for each isolation."""

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.numeric import vanishes
from symrdm.algebra.tidy import magnitude
from symrdm.derivation.record import Result
from symrdm.derivation.registry import names, task
from symrdm.derivation.steps import Recall
from symrdm.derivation.topics.mechanisms.needs import project, turned_loads
from symrdm.derivation.topics.statics import isolations, steps
from symrdm.derivation.topics.statics.anchors import is_anchor, solve_anchor
from symrdm.derivation.topics.statics.guards import require_one_way
from symrdm.derivation.transcript import write
from symrdm.derivation.working import actions
from symrdm.derivation.working.fates import hide, miss
from symrdm.derivation.working.places import segment_latex
from symrdm.derivation.working.settings import announce, chosen_analysis, review, say_replaced
from symrdm.derivation.working.systems import number_equations, solve_on_sheet, without_zeros
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.actions import Spread
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.links import LETTERS, Link
from symrdm.mechanics.statics.equilibrium import Isolation, require_equilibrium
from symrdm.mechanics.statics.strategy import Stage
from symrdm.mechanics.statics.struts import find_struts
from symrdm.mechanics.topology import Body
from symrdm.mechanics.verification import verify_statics
from symrdm.problem.nodes import Node

_Written = dict[tuple[Body, ...], dict[int, sp.Expr]]  # the equations of each isolation, by number


@task("réactions", "statique", "efforts dans les barres", topic="statics.statement")
def reactions(sheet: Worksheet, node: Node) -> None:
    """`réactions: résultats` leaves out a working that an earlier case has already shown."""
    is_new = "statics" not in sheet.memory
    is_brief = not node.is_empty and node.choice("oui", "résultats") == "résultats"
    with sheet.plan.goal("statics.working", sheet.case_name) as goal:
        if is_brief and counted(sheet).redundant:
            raise node.error(
                "Un calcul hyperstatique ne s'abrège pas ainsi.", "Écrivez « étapes: réactions »."
            )
        solved(sheet)
    results = [sheet.results[unknown.name] for unknown in sheet.layout.unknowns]
    if is_new and is_brief:
        working, goal.manner = write(goal), "omitted"
        for line in (line for line in working if line.kind.startswith("mechanisms.")):  # projections
            sheet.plan.add(line)
        sheet.memory.pop("equations", None)  # none is printed, so their numbers are free again
        sheet.say(steps.Brief(results=results), essential=True)
        for line in (line for line in working if line.kind in ("caveats.taut", "caveats.pressed")):
            sheet.plan.add(line)
        hide(sheet, "isoler")
    elif not is_new:
        sheet.say(Recall(results=results), essential=True)
    sheet.ask(*results)


@task("hyperstatisme", "degré d'hyperstatisme", topic="statics.degree_statement", options=False)
def degree(sheet: Worksheet, _: Node) -> None:
    analysis = counted(sheet)
    sheet.ask(sheet.once("degree", lambda: _degree(sheet)))
    announce(sheet, analysis)


def _degree(sheet: Worksheet) -> Result:
    value = sp.Integer(len(counted(sheet).redundant))
    if sheet.memory.get("count is said") is None:
        _say_count(sheet, counted(sheet))
    return sheet.define(sheet.free_symbol("h"), value, dim.NUMBER, latex="h")


def counted(sheet: Worksheet) -> Analysis:
    """The analysis of the current case, with its unknowns declared but not yet solved on the sheet."""

    def count() -> None:
        layout = sheet.layout
        for load in turned_loads(sheet):
            project(sheet, load)
        for wrench in (wrench for link in layout.links for wrench in link.wrenches):
            sheet.declare(wrench.unknown, dim.FORCE if wrench.is_force else dim.MOMENT, role="unknown")
        for bar in layout.bars:
            sheet.declare(layout.tension(bar), dim.FORCE, f"N_{{{segment_latex(bar)}}}", "unknown")
        for unknown in layout.structure.unknown_loads:
            sheet.declare(
                unknown, sheet.problem.facts.dimensions[layout.structure.datum_of(unknown)], role="unknown"
            )
        analysis = chosen_analysis(sheet)
        _require_known_friction(sheet, analysis)
        require_equilibrium(layout, analysis.statics, sheet.facts)
        _require_fixed_loads(analysis)

    sheet.once("count", count)
    return chosen_analysis(sheet)


def committed(sheet: Worksheet) -> Analysis:
    """The analysis of the current case, whose method and redundant unknowns can no longer change."""
    analysis = counted(sheet)
    if sheet.case_name not in sheet.analyses:
        _require_fixed_loads(analysis)
        say_replaced(sheet)
        sheet.analyses[sheet.case_name] = analysis
    return analysis


def _require_fixed_loads(analysis: Analysis) -> None:
    if loose := [u.name for u in analysis.redundant if u in analysis.layout.structure.unknown_loads]:
        raise InputError(
            f"L'équilibre ne fixe pas {', '.join(loose)}.", "Donnez sa valeur à l'une des charges."
        )


def _require_known_friction(sheet: Worksheet, analysis: Analysis) -> None:
    """A coefficient is not an unknown of the equilibrium, which would stop being linear."""
    sought = {datum.symbol for datum in sheet.problem.data if datum.role in ("sought", "unknown")}
    sought &= {symbol for leftover in analysis.statics.leftovers for symbol in leftover.free_symbols}
    for joint in (link.joint for link in sheet.layout.links):
        if joint.friction is not None and joint.friction.free_symbols & sought:
            raise InputError(
                f"L'équilibre ne calcule pas le coefficient de frottement en {joint.point}.",
                "Faites de ce contact une « articulation », puis écrivez sous « calculer » le rapport"
                " de son effort tangentiel à son effort normal.",
                line=joint.line,
            )


def _say_count(sheet: Worksheet, analysis: Analysis) -> None:
    layout = sheet.layout
    pins = sum(body.kind == "pin" for body in layout.bodies)
    per_body = len(layout.directions)
    sheet.memory["count is said"] = True
    sheet.say(
        steps.Count(
            layout=layout,
            is_letter_taken=any(datum.name == "h" for datum in sheet.problem.data),
            pins=pins,
            solids=len(layout.bodies) - pins,
            equations=per_body * (len(layout.bodies) - pins) + pins * (2 if layout.structure.is_plane else 3),
            rank=len(analysis.statics.values),
            redundant=analysis.redundant,
        ),
        essential=True,
    )


def solved(sheet: Worksheet, *, with_components: bool = True) -> Analysis:
    """The analysis of the current case, its reactions derived here if no earlier question did."""
    analysis = sheet.once("statics", lambda: _solve(sheet, with_components))
    review(sheet, analysis)
    miss(sheet, "isoler", "solved")
    return analysis


def _solve(sheet: Worksheet, with_components: bool) -> Analysis:
    analysis, layout = committed(sheet), sheet.layout
    verify_statics(analysis, sheet.facts)
    programme = isolations.programme(sheet, analysis)
    state_friction(sheet)
    if layout.bars:
        sheet.say(steps.Bars(layout=layout, tensions=[layout.tension(bar) for bar in layout.bars]))
    if (analysis.redundant or len(layout.bodies) > 1) and "count is said" not in sheet.memory:
        _say_count(sheet, analysis)
    if analysis.redundant:
        sheet.say(steps.Release(redundant=analysis.redundant))
    for strut, tension in programme.struts:
        sheet.say(steps.Strut(strut=strut, tension=tension, axis=actions.tidied(sheet, strut.axis)))
    written: _Written = {}
    for stage in programme.stages:
        _stage(sheet, analysis, stage, written)
    _struts(sheet, programme)
    if analysis.redundant:
        from symrdm.derivation.topics.hyperstatics.needs import lift_redundancy

        lift_redundancy(sheet, analysis)
    _conclude(sheet, analysis, with_components)
    return analysis


def state_friction(sheet: Worksheet) -> None:
    """Coulomb's law, once, before the first equilibrium that uses it."""
    if links := [link for link in sheet.layout.links if link.joint.friction is not None]:
        sheet.once("friction", lambda: sheet.say(steps.Friction(links=links, layout=sheet.layout)))


def _stage(sheet: Worksheet, analysis: Analysis, stage: Stage, written: _Written) -> None:
    """Bodies that were isolated before keep their equations."""
    values = {unknown: isolations.programme(sheet, analysis).values[unknown] for unknown in stage.found}
    if is_anchor(stage) and stage.isolations[0].bodies not in written:
        solve_anchor(sheet, stage.isolations[0], values, is_final=not analysis.redundant)
        return
    numbered: dict[int, sp.Expr] = {}
    for isolation in stage.isolations:
        if isolation.bodies in written:
            sheet.say(steps.Again(isolation=isolation, layout=sheet.layout))
            numbered |= {n: e for n, e in written[isolation.bodies].items() if e.has(*isolation.unknowns)}
        else:
            written[isolation.bodies] = _isolate(sheet, analysis, isolation)
            numbered |= written[isolation.bodies]
    equations, numbers = list(numbered.values()), list(numbered)
    unknowns = list(
        dict.fromkeys(unknown for isolation in stage.isolations for unknown in isolation.unknowns)
    )
    solve_on_sheet(sheet, equations, numbers, unknowns, values, is_final=not analysis.redundant)


def _struts(sheet: Worksheet, programme: isolations.Programme) -> None:
    for strut, tension in programme.struts:
        results = [
            _projected(sheet, unknown, sheet.tidy(formula), programme.values[unknown])
            for unknown, formula in strut.components(tension).items()
        ]
        sign = sheet.facts.sign(tension)
        sheet.say(steps.StrutJoints(strut=strut, sign=sign, results=results), essential=True)


def _projected(sheet: Worksheet, unknown: sp.Symbol, formula: sp.Expr, closed: sp.Expr) -> Result:
    """Between typed points, the closed form of a component is only a row of large integers."""
    if sheet.problem.has_numeric_points and sheet.facts.number(formula):
        return sheet.define(unknown, formula, dim.FORCE, shown=formula, kept=True)
    return sheet.define(unknown, formula, dim.FORCE, shown=sheet.tidy(closed))


def _isolate(sheet: Worksheet, analysis: Analysis, isolation: Isolation) -> dict[int, sp.Expr]:
    layout = sheet.layout
    entries = [isolations.entry(sheet, action) for action in isolation.actions]
    centre = layout.structure.position[isolation.point]
    moved = [
        actions.transport(sheet, e, centre)
        for e in entries
        if e.torsor.resultant and e.torsor.point != centre
    ]
    spreads = [(entry, entry.action.source) for entry in entries if isinstance(entry.action.source, Spread)]
    components = [[without_zeros(sheet, c) for c in e.torsor.at(centre).components()] for e in entries]
    sums = {rank: sp.Add(*(sheet.tidy(own[rank]) for own in components)) for rank, _ in isolation.equations}
    useful = {rank: equation for rank, equation in sums.items() if not vanishes(equation)}
    numbers = number_equations(sheet, len(useful))
    sheet.say(
        "statics.pin" if all(rank < 3 for rank in sums) else "statics.isolation",
        isolation=isolation,
        layout=layout,
        entries=entries,
        summations=[
            actions.summation(sheet, e, (s.segments[0].low, s.segments[-1].high), e.torsor)
            for e, s in spreads
        ],
        transports=moved,
        equations=[
            (rank, equation, number) for (rank, equation), number in zip(useful.items(), numbers, strict=True)
        ],
        idle=[rank for rank in sums if rank not in useful],
        is_alone=len(layout.bodies) == 1 and not analysis.redundant,
    )
    return dict(zip(numbers, useful.values(), strict=True))


def _conclude(sheet: Worksheet, analysis: Analysis, with_components: bool) -> None:
    layout = sheet.layout
    for link in layout.links:
        if with_components and any(wrench.unknown.name[0] not in LETTERS for wrench in link.wrenches):
            sheet.say(steps.Components(link=link))
            for rank, component in enumerate(link.torsor.components()):
                if component != 0:
                    _component(sheet, link, rank)
    rows = [(bar, sheet.results[layout.tension(bar).name]) for bar in layout.bars]
    if rows:
        sheet.say(steps.Tensions(rows=[(b, r, sheet.facts.sign(r.shown)) for b, r in rows]), essential=True)
    require_one_way(sheet)


def _component(sheet: Worksheet, link: Link, rank: int) -> sp.Symbol:
    symbol = sheet.symbol(f"{LETTERS[rank]}_{link.label}")
    if symbol.name not in sheet.results:
        formula = sheet.tidy(link.torsor.components()[rank])
        sheet.present(sheet.define(symbol, formula, dim.FORCE if rank < 3 else dim.MOMENT, kept="if long"))
    return symbol


@names
def reaction(sheet: Worksheet, name: str) -> sp.Expr | None:
    """X_A … N_A even where the joint does not transmit them, the norm F_A, unknown loads, and the tension of a strut."""
    if sheet.case is None:
        return None
    layout = sheet.layouts[sheet.case_name]
    if (symbol := layout.structure.symbol(name)) in layout.unknowns:
        solved(sheet)
        return symbol
    for link in layout.links:
        if name[0] in LETTERS and name[1:] == f"_{link.label}":
            solved(sheet)
            return _component(sheet, link, LETTERS.index(name[0]))
        if name == f"F_{link.label}":
            return _norm(sheet, link)
    for strut in find_struts(layout, sheet.facts) if name.startswith("N_") else ():
        if name[2:] in ("".join(strut.points), "".join(reversed(strut.points))):
            return dict(isolations.programme(sheet, solved(sheet)).struts).get(strut)
    return None


def _norm(sheet: Worksheet, link: Link) -> sp.Symbol:
    """The whole force in a joint, which is what its pin bears."""
    solved(sheet)
    sheet.say(steps.Norm(link=link))
    parts = [part for part in (without_zeros(sheet, c) for c in link.torsor.resultant) if part != 0]
    square = sheet.tidy(sp.Add(*(part**2 for part in parts)))
    norm = magnitude(parts[0], sheet.facts) if len(parts) == 1 else sp.sqrt(square)
    is_numeric = sheet.facts.number(norm) is not None
    symbol = sheet.symbol(f"F_{link.label}")
    result = sheet.define(symbol, norm, dim.FORCE, shown=norm if is_numeric else None, kept=is_numeric)
    return sheet.present(result, boxed=False).symbol

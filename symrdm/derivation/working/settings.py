"""The choices that a teacher may make for a question: method, redundant unknowns, order of isolation."""

from dataclasses import dataclass, field

import sympy as sp

from symrdm.algebra.names import fold
from symrdm.derivation.working import steps
from symrdm.derivation.working.fates import Setting, heed, miss
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import suggestion
from symrdm.mechanics.analysis import Analysis, Method, analyse, can_integrate, usual_method
from symrdm.mechanics.topology import Body
from symrdm.problem.nodes import Node

METHODS = ("intégration", "double intégration", "Castigliano", "charge unitaire", "Ménabréa", "énergie")
_OF_REDUNDANCY: tuple[Setting, ...] = ("méthode", "inconnues hyperstatiques")


@dataclass
class _Announced:
    """The choices of a question that only counted the unknowns: they wait for the one that solves."""

    nodes: dict[Setting, Node] = field(default_factory=dict)


def _announced(sheet: Worksheet) -> dict[Setting, Node]:
    announced: _Announced = sheet.memory.setdefault(_Announced, _Announced())
    return announced.nodes


def _standing(sheet: Worksheet, setting: Setting) -> Node | None:
    return sheet.settings[setting] if setting in sheet.settings else _announced(sheet).get(setting)


def _name(node: Node | None) -> str | None:
    return None if node is None else node.choice(*METHODS)


def method_name(sheet: Worksheet) -> str | None:
    """As the current question spells it."""
    return _name(sheet.settings.get("méthode"))


def say_through_menabrea(sheet: Worksheet) -> None:
    """Where Ménabréa's theorem stands in for the method that this question, or the count, asked for."""
    name = _name(_standing(sheet, "méthode")) or ""
    if name in ("Castigliano", "charge unitaire"):
        sheet.say(steps.ThroughMenabrea(method=name))
    elif "intégration" in name and "méthode" not in sheet.settings:  # else `review` tells the reason
        sheet.say(steps.NoIntegration(), essential=True)


def chosen_method(sheet: Worksheet) -> Method:
    """For the displacements of the current question."""
    return _method(sheet, sheet.settings.get("méthode"))


def _method(sheet: Worksheet, node: Node | None) -> Method:
    if node is None:
        return usual_method(sheet.layout)
    if "intégration" not in node.choice(*METHODS):
        return "energy"
    if not can_integrate(sheet.layout):
        raise node.error(
            "La double intégration ne s'applique qu'à des poutres droites.",
            "Prenez « méthode: Castigliano ».",
        )
    return "integration"


def chosen_analysis(sheet: Worksheet) -> Analysis:
    """The analysis that the sheet is committed to; until then, the one that the standing choices ask for."""
    if sheet.case_name in sheet.analyses:
        return sheet.analyses[sheet.case_name]
    layout, node = sheet.layout, _standing(sheet, "inconnues hyperstatiques")
    method = _method(sheet, _standing(sheet, "méthode"))
    if node is None:
        return analyse(layout, method)
    if len(sheet.layouts) > 1 and not analyse(layout, method).redundant:
        return analyse(layout, method)  # the choice is meant for another case
    wanted = _wanted(sheet, node)
    analysis = analyse(layout, method, wanted)
    if refused := [_typed(sheet, unknown) for unknown in wanted if unknown not in analysis.redundant]:
        usual = ", ".join(_typed(sheet, unknown) for unknown in analyse(layout, method).redundant)
        raise node.error(
            f"La statique fixe {', '.join(refused)} : ce choix d'inconnues hyperstatiques ne convient pas.",
            f"Prenez par exemple {usual}." if usual else "Le problème est isostatique : retirez cette ligne.",
        )
    return analysis


def _typed(sheet: Worksheet, unknown: sp.Symbol) -> str:
    """Its name in the file, without that of the case."""
    name: str = unknown.name
    return name.replace(sheet.suffix + "(", "(").removesuffix(sheet.suffix)


def _wanted(sheet: Worksheet, node: Node) -> tuple[sp.Symbol, ...]:
    known = {_typed(sheet, unknown): unknown for unknown in sheet.layout.unknowns}
    for word in node.words():
        if word not in known:
            raise node.error(f"« {word} » n'est pas une inconnue de ce problème.", suggestion(word, known))
    return tuple(known[word] for word in node.words())


def announce(sheet: Worksheet, analysis: Analysis) -> None:
    """After a mere count: keep this question's choices for the one that solves."""
    made = {setting: sheet.settings[setting] for setting in _OF_REDUNDANCY if setting in sheet.settings}
    if not analysis.redundant or sheet.case_name in sheet.analyses:
        review(sheet, analysis)
    elif made:
        say_replaced(sheet)
        _announced(sheet).update(made)
        node = made.get("inconnues hyperstatiques")
        unknowns = [] if node is None else list(_wanted(sheet, node))
        sheet.say(steps.Announced(method=method_name(sheet), unknowns=unknowns), essential=True)
        for setting in made:
            heed(sheet, setting)


def say_replaced(sheet: Worksheet) -> None:
    """Say where this question goes back on an announced choice."""
    for setting, earlier in _announced(sheet).items():
        if {*map(fold, sheet.settings.get(setting, earlier).words())} != {*map(fold, earlier.words())}:
            sheet.say(steps.Replaced(setting=setting), essential=True)


def review(sheet: Worksheet, analysis: Analysis) -> None:
    """Record whether the redundant unknowns, found here or earlier, follow this question's choices."""
    if not analysis.redundant:
        for setting in _OF_REDUNDANCY:
            miss(sheet, setting, "isostatic")
        return
    if "méthode" in sheet.settings:
        is_stiff = len(analysis.compatibility.idle) < len(analysis.redundant)
        if chosen_method(sheet) == analysis.method and is_stiff:
            heed(sheet, "méthode")
        else:
            miss(sheet, "méthode", "solved" if is_stiff else "no stiffness")
    if (node := sheet.settings.get("inconnues hyperstatiques")) is not None:
        if set(_wanted(sheet, node)) <= set(analysis.redundant):
            heed(sheet, "inconnues hyperstatiques")
        else:
            miss(sheet, "inconnues hyperstatiques", "solved")


def isolation_order(sheet: Worksheet) -> tuple[tuple[Body, ...], ...]:
    if "isoler" not in sheet.settings:
        return ()
    node = sheet.settings["isoler"]
    items = node.sequence or tuple(Node(node.line, part) for part in node.text().split(";"))
    groups = [group(sheet, item) for item in items]
    return tuple(bodies for bodies in groups if bodies)


def group(sheet: Worksheet, node: Node) -> tuple[Body, ...]:
    """The bodies that "bras + châssis" or "ensemble" names. Bars, always isolated first, are left out."""
    layout = sheet.layout
    if fold(node.text()) == "ensemble":
        return layout.bodies
    bodies = {body.name: body for body in layout.bodies}
    words = [word.strip() for word in node.text().split("+")]
    for word in words:
        if word not in bodies and all(bar.name != word for bar in layout.bars):
            raise node.error(
                f"« {word} » n'est pas une pièce à isoler.", suggestion(word, [*bodies, "ensemble"])
            )
    return tuple(body for name, body in bodies.items() if name in words)

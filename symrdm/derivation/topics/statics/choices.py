"""`méthode`, `inconnues hyperstatiques` and `isoler`: they steer the other tasks of their question."""

from symrdm.derivation.registry import task
from symrdm.derivation.working.fates import choose
from symrdm.derivation.working.settings import named_method
from symrdm.derivation.worksheet import Worksheet
from symrdm.problem.nodes import Node


@task("méthode", topic="", reach="setting")
def method(sheet: Worksheet, node: Node) -> None:
    """Choose how displacements and redundant unknowns are found."""
    choose(sheet, "méthode", node, named_method(node).title)


@task("inconnues hyperstatiques", "inconnue hyperstatique", topic="", reach="setting")
def redundant_unknowns(sheet: Worksheet, node: Node) -> None:
    """Choose the unknowns that are released."""
    choose(sheet, "inconnues hyperstatiques", node)


@task("isoler", topic="", reach="setting")
def isolations(sheet: Worksheet, node: Node) -> None:
    """Choose the bodies to isolate, and their order."""
    choose(sheet, "isoler", node)

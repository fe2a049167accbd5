"""How far a number may be from the true one."""

import re
from dataclasses import dataclass

from symrdm.errors import located
from symrdm.problem.model import Problem


@dataclass(frozen=True)
class Tolerance:
    """The relative error allowed on a number."""

    relative: float = 0.01
    forgives_two_figures: bool = True  # 0,019 for 0,0186: only when the teacher has set nothing


def tolerance_of(problem: Problem) -> Tolerance:
    """The problem's `tolérance`, or the default."""
    node = problem.blocks.get("tolérance")
    if node is None:
        return Tolerance()
    with located(problem.source.file):
        match = re.fullmatch(r"±?\s*(\d{1,3}(?:[.,]\d{1,6})?)\s*%", node.text())
        percent = float(match[1].replace(",", ".")) if match else 0.0
        if not 0 < percent <= 20:
            raise node.error(
                f"La tolérance « {node.text()} » ne convient pas.",
                "Donnez un pourcentage non nul, d'au plus 20 % : « tolérance: 2 % ».",
            )
    return Tolerance(percent / 100, forgives_two_figures=False)

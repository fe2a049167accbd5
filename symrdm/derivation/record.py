"""What a sheet concludes and what it supposes, apart from how it says so."""

from dataclasses import dataclass

from symrdm.algebra.expressions import Comparison


@dataclass(frozen=True)
class Verdict:
    """One conclusion: it holds if all its conditions do, and is None where literal data leave it open."""

    question: int  # counted from 1
    conditions: tuple[Comparison, ...]
    holds: bool | None
    is_late: bool = False  # reached only when a later question fixed an unknown


@dataclass(frozen=True)
class Assumption:
    """A case in which the sheet places itself, beyond the file's own hypotheses."""

    question: int
    condition: Comparison

"""A structure as plain data, from which both a problem file and a PyNite model are made."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

from tests.support.formulas import evaluate

LOADS = ("force", "couple", "spread")


@dataclass
class Member:
    """A beam through several points, or a bar. Without a material, it has the data E_0 and R_e."""

    line: str
    shape: str
    size: str
    material: str | None
    is_bar: bool = False
    turn: int = 0  # degrees about the member's axis


@dataclass
class Structure:
    """Coordinates, sizes and loads are formulas in the data, whose values are in SI. A point is one letter."""

    values: dict = field(default_factory=dict)
    kinds: dict = field(default_factory=dict)  # of each datum: "length", "size", "force", "angle"…
    points: dict = field(default_factory=dict)
    members: list = field(default_factory=list)
    joints: dict = field(default_factory=dict)
    hinges: str = ""
    actions: list = field(default_factory=list)  # (point, "force" or "couple", three components)
    spreads: list = field(default_factory=list)  # (start, end, first vector, last vector)
    increasing: list = field(default_factory=list)  # lengths that must stay in this order
    is_plane: bool = True

    def datum(self, letter, kind, value):
        """Add a datum, numbered after the others of that letter, and return its name."""
        name = f"{letter}_{1 + sum(other.startswith(f'{letter}_') for other in self.values)}"
        self.declare(name, kind, value)
        return name

    def declare(self, name, kind, value):
        self.values[name], self.kinds[name] = short(value), kind

    def named(self, *kinds):
        return [name for name, kind in self.kinds.items() if kind in kinds]

    def at(self, values):
        """The same structure with other values."""
        return replace(self, values=self.values | values, kinds=dict(self.kinds))

    def numbers(self, formulas):
        return [evaluate(formula, self.values) for formula in formulas]

    @property
    def exists(self):
        lengths = [self.values[name] for name in self.increasing]
        return all(shorter < longer for shorter, longer in pairwise(lengths))

    @property
    def beams(self):
        return [member for member in self.members if not member.is_bar]

    @property
    def free_points(self):
        return [point for point in self.points if point not in self.joints]

    @property
    def has_one_limit(self):
        return len({member.material for member in self.members}) == 1


def short(value):
    """Three figures, as a teacher types them."""
    return float(f"{value:.3g}")

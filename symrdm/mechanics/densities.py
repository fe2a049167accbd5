"""A density of force over a line, a surface or a volume, and the integrals that give its torsor."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra.calculus import integral, primitive
from symrdm.algebra.facts import Facts
from symrdm.algebra.numeric import Values, vanishes
from symrdm.algebra.tidy import X, expanded, factored, grouped, product
from symrdm.mechanics.conventions import GLOBAL, Frame
from symrdm.mechanics.model import THETA
from symrdm.mechanics.vectors import EZ, Vector

RADIUS, Y, Z = sp.symbols("r y z", real=True)
CARTESIAN, CYLINDRICAL = (X, Y, Z), (RADIUS, THETA, Z)
POLAR_BASIS = GLOBAL.turned("z", THETA)


@dataclass(frozen=True)
class Span:
    """The range of one coordinate; a fixed coordinate has equal bounds."""

    variable: sp.Symbol
    low: sp.Expr
    high: sp.Expr

    @property
    def is_fixed(self) -> bool:
        """Whether the coordinate keeps one value over the domain."""
        return bool(self.low == self.high)


@dataclass(frozen=True)
class Domain:
    """A box in Cartesian or cylindrical coordinates."""

    coordinates: tuple[Span, ...]

    @property
    def is_cylindrical(self) -> bool:
        """Whether its coordinates are r, θ and z."""
        return bool(self.coordinates[0].variable == RADIUS)

    @property
    def spans(self) -> tuple[Span, ...]:
        """The ranges of the coordinates that vary."""
        return tuple(span for span in self.coordinates if not span.is_fixed)

    @property
    def variables(self) -> tuple[sp.Symbol, ...]:
        """The coordinates to integrate over."""
        return tuple(span.variable for span in self.spans)

    @property
    def is_full_turn(self) -> bool:
        """Whether it goes all the way round the z axis."""
        return self.is_cylindrical and vanishes(
            self.coordinates[1].high - self.coordinates[1].low - 2 * sp.pi
        )

    def placed(self, expr: sp.Expr) -> sp.Expr:
        """With each fixed coordinate replaced by its value."""
        return expr.xreplace({span.variable: span.low for span in self.coordinates if span.is_fixed})

    @property
    def basis(self) -> Frame:
        """The direction in which each coordinate grows."""
        frame = POLAR_BASIS if self.is_cylindrical else GLOBAL
        return Frame(*(axis.map(self.placed) for axis in frame))

    @property
    def position(self) -> Vector:
        """The current point, in global components."""
        position = POLAR_BASIS.x * RADIUS + EZ * Z if self.is_cylindrical else Vector(*CARTESIAN)
        return position.map(self.placed)

    @property
    def jacobian(self) -> sp.Expr:
        """What multiplies the differentials in the element of the domain: r where θ varies."""
        return self.placed(RADIUS) if THETA in self.variables else sp.S.One

    def in_basis(self, vector: Vector) -> Vector:
        """A vector's components in the domain's own basis."""
        return self.basis.components(vector).map(factored)

    def grid(self, facts: Facts, shares: Mapping[sp.Symbol, Values]) -> dict[sp.Symbol, Values]:
        """Typical SI coordinates at given fractions of each range."""
        return {
            s.variable: facts.typical(s.low) + shares[s.variable] * facts.typical(s.high - s.low)
            for s in self.spans
        }

    def sign(self, expr: sp.Expr, facts: Facts) -> int | None:
        """The sign that an expression keeps all over the domain, if that is proved."""
        for span in self.spans:
            facts = facts.along(span.variable, span.low, span.high)
        return facts.sign(expr)


@dataclass(frozen=True)
class Density:
    """Force per unit length, area or volume, in global axes: `direct`, plus what friction adds to it."""

    domain: Domain
    direct: Vector
    friction: Vector

    @property
    def force(self) -> Vector:
        """The whole density, friction included."""
        return self.direct + self.friction

    @property
    def moment(self) -> Vector:
        """Its density of moment at the origin."""
        return self.domain.position.cross(self.force).map(factored)


@dataclass(frozen=True)
class Factor:
    """A simple integral."""

    span: Span
    integrand: sp.Expr

    @property
    def primitive(self) -> sp.Expr:
        """An antiderivative, as the working shows it between brackets."""
        found = primitive(self.integrand, self.span.variable)
        return grouped(found, (self.span.variable,)) if found.is_polynomial(self.span.variable) else found

    @property
    def value(self) -> sp.Expr:
        """The integral over its span."""
        return integral(self.integrand, self.span.variable, self.span.low, self.span.high)


@dataclass(frozen=True)
class Term:
    """A constant times one simple integral for each coordinate that varies."""

    scale: sp.Expr
    factors: tuple[Factor, ...]

    @property
    def value(self) -> sp.Expr:
        """The scale times the product of the integrals."""
        return self.scale * sp.Mul(*(factor.value for factor in self.factors))


def separated(density: sp.Expr, domain: Domain, whole_factor: sp.Expr = sp.S.One) -> tuple[Term, ...] | None:
    """The integral of a density as a sum of products of simple integrals; None if its variables are entangled."""
    integrand = product((factored(density * domain.jacobian / whole_factor), whole_factor))
    if integrand == 0:
        return ()
    if (whole := _term(integrand, domain)) is not None:
        return (whole,)
    terms = [_term(part, domain) for part in sp.Add.make_args(expanded(integrand))]
    return None if None in terms else tuple(term for term in terms if term)


def _term(expr: sp.Expr, domain: Domain) -> Term | None:
    factors = sp.Mul.make_args(expr)
    if any(len(factor.free_symbols & set(domain.variables)) > 1 for factor in factors):
        return None
    return Term(
        product(factor for factor in factors if not factor.has(*domain.variables)),
        tuple(Factor(span, product(f for f in factors if f.has(span.variable))) for span in domain.spans),
    )


def with_power_differences(expr: sp.Expr, domain: Domain) -> sp.Expr:
    """R₂³ − R₁³ as the integral gives it, where factoring has split it and that leaves no spare R₂ − R₁."""
    for span in domain.spans:
        low, high = span.low, span.high
        if not (low.is_Symbol and high.is_Symbol):
            continue
        sums = {expanded(factored((high**n - low**n) / (high - low))): high**n - low**n for n in (2, 3)}
        powers = (factor.as_base_exp() for factor in sp.Mul.make_args(expr))
        parts: list[sp.Expr] = []
        for base, n in powers:
            parts += (sums[base] ** n, (high - low) ** -n) if base in sums else (base**n,)
        folded = product(parts)
        if not folded.has(high - low):
            expr = folded
    return expr

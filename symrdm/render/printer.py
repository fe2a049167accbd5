"""Everything that a step prints as math: formulas, values, numeric applications, vectors and torsors."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.dimensions import Dimension
from symrdm.algebra.facts import Facts
from symrdm.algebra.names import latex_name
from symrdm.algebra.numeric import compute
from symrdm.algebra.tidy import X, expanded, product, size
from symrdm.algebra.unit_systems import MILLIMETRES, SI, UnitSystem
from symrdm.algebra.units import DEGREE, Unit, parse_unit
from symrdm.derivation.record import Label, Result
from symrdm.mechanics.model import THETA
from symrdm.mechanics.vectors import Vector
from symrdm.problem.model import Datum, Problem
from symrdm.render.bare_numbers import BASE_UNITS, angular_unit, bare, is_plain, without_radicals
from symrdm.render.formulas import FormulaWriter, bracketed
from symrdm.render.numbers import (
    figures_of,
    number_latex,
    quantity_latex,
    rounded,
    safely_rounded,
    unit_latex,
)
from symrdm.render.precision import precise_enough, quoted

# Beyond the first size, the numbers go into the formula in earlier results; beyond the second, a closed
# form that has a value is not printed at all.
_SHORT_FORM, _READABLE_FORM = 24, 44
_INSTRUCTIVE_FORM = 10  # a closed form that teaches something, as F L³/(3 E I) does


@dataclass(frozen=True, eq=False)
class Printer:
    """Writes formulas and values as LaTeX, with what is known at one point of a sheet."""

    problem: Problem
    facts: Facts
    labels: Mapping[sp.Symbol, Label]
    case: str = ""

    @cached_property
    def _writer(self) -> FormulaWriter:
        return FormulaWriter(self._symbol, self.facts.dimensions, self._role)

    def _role(self, symbol: sp.Symbol) -> str:
        return self.labels[symbol].role if symbol in self.labels else ""

    def _symbol(self, symbol: sp.Symbol) -> str:
        label = self.labels.get(symbol)
        if label is None:
            return latex_name(symbol.name)
        latex = label.latex
        if label.case and label.case != self.case:
            case = latex_name(f"a_{label.case}")[3:-1]
            latex = (
                f"{latex[:-1]},{case}}}"
                if latex.endswith("}") and "_{" in latex and "^" not in latex
                else f"{{{latex}}}_{{{case}}}"
            )
        if label.argument is None:
            return latex
        argument = label.argument if isinstance(label.argument, str) else self.tex(label.argument)
        return latex + (bracketed(argument) if r"\frac" in argument else f"({argument})")

    def tex(self, expr: sp.Expr) -> str:
        """A formula. Quantities typed inside it become bare numbers, in the problem's units."""
        if not expr.free_symbols & BASE_UNITS:
            return self._writer.write(self._decimal(expr))
        return replace(self._writer, decimals=True).write(self._decimal(bare(expr, self.problem.units)))

    def is_sum(self, expr: sp.Expr) -> bool:
        """Whether it prints as one, which a product with typed quantities may: (6 m − x)/2 is 3 − 0,5 x."""
        return bool(self._decimal(bare(expr, self.problem.units)).is_Add)

    def _decimal(self, expr: sp.Expr) -> sp.Expr:
        return without_radicals(expr) if self.problem.has_numeric_points else expr

    def numeric(self, expr: sp.Expr) -> str | None:
        """A function of the abscissa with every datum replaced by its value, in the problem's units."""
        values = {symbol: self.facts.number(symbol) for symbol in expr.free_symbols - {X, THETA}}
        if None in values.values():
            return None
        units, dimensions = self.problem.units, self.facts.dimensions
        numbers = {
            s: sp.Float(value / float(units.size(dimensions[s])))
            for s, value in values.items()
            if value is not None
        }
        terms = sp.Add.make_args(expanded(expr.xreplace(numbers).evalf(15)))
        scale = max(abs(term.as_coeff_Mul()[0]) for term in terms)
        kept = (term for term in terms if not term.is_Number or abs(term) > 1e-12 * scale)
        return replace(self._writer, decimals=True).write(sp.Add(*kept))

    def unit_of(self, dimension: Dimension) -> str:
        """The problem's own unit for a dimension."""
        return unit_latex(self.problem.units.unit(dimension))

    def value(
        self,
        expr: sp.Expr,
        dimension: Dimension | None = None,
        unit: Unit | None = None,
        digits: int | None = None,
    ) -> str | None:
        """A value with its unit; None without numbers."""
        si = self.facts.number(expr)
        if si is None:
            return None
        unit = unit or self.problem.units.display_unit(dimension or self.facts.dimension(expr), si)
        return quantity_latex(quoted(si, unit, digits), unit if si else Unit())

    def safe_value(self, limit: Result, is_lower: bool) -> str | None:
        """A limit rounded to its safe side; None if it has no value, or prints on that side anyway."""
        si = self.facts.number(limit.shown)
        if not si:
            return None
        unit = limit.unit or self.problem.units.display_unit(limit.dimension, si)
        printed = quoted(si, unit, limit.digits)
        digits = limit.digits or figures_of(printed)
        safe = safely_rounded(si / float(unit.factor), printed, digits, is_lower=is_lower)
        return None if safe is None else quantity_latex(safe, unit)

    def both(self, expr: sp.Expr, dimension: Dimension | None = None, unit: Unit | None = None) -> str:
        """ "F L = 800 N·m", or whichever side makes sense alone."""
        value = self.value(expr, dimension, unit)
        if value is not None and (is_plain(expr) or size(expr) > _SHORT_FORM):
            return value
        return self.tex(expr) + (f" = {value}" if value else "")

    def chain(
        self, result: Result, origin: sp.Expr | None = None, boxed: bool = True, brief: bool = False
    ) -> str:
        """symbol = origin = formula = closed form = numbers = value, without the links that say nothing new."""
        value = self.value(result.shown, result.dimension, result.unit, result.digits)
        forms = [result.formula] if origin is None else [origin, result.formula]
        is_tedious = self._role(result.symbol) == "constant" and size(result.formula) > _SHORT_FORM
        if (brief or is_tedious) and size(result.shown) <= _READABLE_FORM:
            forms = []
        is_readable = size(result.shown) <= _READABLE_FORM and not result.shown.has(sp.Max, sp.Min)
        if value is not None and forms and self._builds_on_results(result):
            is_readable = False
        if value is None or is_readable or result.shown == result.formula:
            forms.append(result.shown)
        if value is not None:
            forms = [form for form in forms if not is_plain(form) or (form.is_number and not form.is_Number)]
        links = [self.tex(result.symbol), *(self.tex(form) for form in forms)]
        if value is not None:
            links += [*self._application(result, forms), value]
        links = list(dict.fromkeys(reversed(links)))[::-1] if len(set(links)) > 1 else links[:1] * 2
        rough = self._rough(result.shown) if value is None else ""
        if boxed and len(links) == 2:
            return rf"\boxed{{{' = '.join(links)}}}{rough}"
        return " = ".join([*links[:-1], rf"\boxed{{{links[-1]}}}" if boxed else links[-1]]) + rough

    def _builds_on_results(self, result: Result) -> bool:
        """Whether the values found above go into its formula, and its closed form is left out."""
        formula, closed = result.formula, result.shown
        found = formula.free_symbols - BASE_UNITS - self._data.keys()
        if not found or size(formula) > _SHORT_FORM or self.facts.number(formula) is None:
            return False
        if any(self._role(symbol) == "constant" or self._is_late(symbol) for symbol in found):
            return False
        if result.dimension == dim.STRESS:
            return True
        # The closed form of an unknown action is carried into the internal efforts.
        return self._role(result.symbol) != "unknown" and size(closed) > max(_INSTRUCTIVE_FORM, size(formula))

    @cached_property
    def _data(self) -> dict[sp.Symbol, Datum]:
        return {datum.symbol: datum for datum in self.problem.data}

    def _is_late(self, symbol: sp.Symbol) -> bool:
        """Whether it was derived before a sought datum that it hangs on, and so printed without a value."""
        definitions = self.facts.definitions
        after = itertools.dropwhile(lambda other: other != symbol, definitions)
        fixed_later = {other for other in after if other in self._data and other != symbol}
        return bool(fixed_later and fixed_later & self._sources(symbol))

    def _sources(self, symbol: sp.Symbol) -> set[sp.Symbol]:
        """It, and all that it is computed from."""
        parts = self.facts.definitions.get(symbol, symbol).free_symbols - {symbol}
        return {symbol}.union(*map(self._sources, parts))

    def _rough(self, closed: sp.Expr) -> str:
        """The decimal value of a literal result's number, where it holds a sum such as 15 − √33."""
        number = sp.Mul(*(factor for factor in sp.Mul.make_args(closed) if factor.is_number))
        if not number.has(sp.Add):
            return ""
        letters = product(factor for factor in sp.Mul.make_args(closed) if not factor.is_number)
        return rf" \approx {self.tex(product((sp.Float(number.evalf()), letters)))}"

    def _application(self, result: Result, forms: list[sp.Expr]) -> list[str]:
        """The numbers in the last form that is short enough, then their value if its unit is not the result's."""
        usable = [
            form for form in forms if form.free_symbols - BASE_UNITS and self.facts.number(form) is not None
        ]
        form = next(
            (form for form in reversed(usable) if size(form) <= _SHORT_FORM),
            min(usable, key=size, default=None),
        )
        si = self.facts.number(result.shown)
        if form is None or not si or self._role(result.symbol) == "constant":
            return []
        if isinstance(form, sp.Abs) and form.args[0].is_Symbol and form.args[0] not in self._data:
            return []
        if size(form) < 2 or ((-result.formula).is_Symbol and size(form) > 8):
            given = (datum.quantity for datum in self.problem.data if datum.symbol == form)
            return [quantity_latex(rounded(float(q.magnitude), 13), q.unit) for q in given if q]
        target = result.unit or self.problem.units.display_unit(result.dimension, si)
        units = MILLIMETRES if self._is_small_geometry(form, target) else self.system_for(form)
        own = units.unit(result.dimension)
        value = si / float(units.size(result.dimension))
        digits = max(result.digits or figures_of(quoted(si, target)), 3)
        substitution = self.substitution(form, units, digits)
        return (
            [substitution]
            if own.factor == target.factor
            else [substitution, quantity_latex(rounded(value, digits), own)]
        )

    def _is_small_geometry(self, form: sp.Expr, target: Unit) -> bool:
        """Lengths that give mm or mm⁴ go in as mm, even if the beam is in metres."""
        dimensions = [self.facts.dimensions[symbol] for symbol in form.free_symbols]
        is_geometry = not any(own.force or own.time or own.temperature for own in dimensions)
        return is_geometry and not form.free_symbols & BASE_UNITS and [n for n, _ in target.powers] == ["mm"]

    def system_for(self, form: sp.Expr) -> UnitSystem:
        """SI where time comes in; N, mm and MPa where a section or a material does; else the problem's."""
        dimensions = {self.facts.dimensions[symbol] for symbol in form.free_symbols}
        if any(dimension.time for dimension in dimensions):
            return SI
        if form.free_symbols & BASE_UNITS:  # its bare numbers must stay those of the formula beside it
            return self.problem.units
        return MILLIMETRES if any(map(self._is_of_section, form.free_symbols)) else self.problem.units

    def _is_of_section(self, symbol: sp.Symbol) -> bool:
        """A modulus or a bar's area, but not a snow load or a roof's area."""
        dimension, value = self.facts.dimensions[symbol], abs(self.facts.number(symbol) or 0)
        if dimension == dim.STRESS:
            return not 0 < value < 1e5
        return dimension == dim.SECOND_MOMENT or (dimension == dim.AREA and value < 0.5)

    def _figures(self, symbol: sp.Symbol, value: float) -> int:
        """How many figures the sheet gives to a symbol, worth `value` in the units of a substitution."""
        datum, si = self._data.get(symbol), self.facts.typical(symbol)
        if datum and datum.quantity:
            return 13 if _is_short(value) else 4
        dimension = self.facts.dimensions[symbol]
        if not si or symbol == DEGREE or (dimension == dim.STRESS and abs(si) >= 1e8):
            return 4
        unit = (datum and datum.unit) or self.problem.units.display_unit(dimension, si)
        return figures_of(quoted(si, unit))

    def substitution(self, form: sp.Expr, units: UnitSystem, digits: int = 4) -> str:
        """A formula with its numbers as the sheet gave them, or finer if its value to `digits` needs it."""
        plain = self._decimal(bare(form, units))
        exact = {
            s: self.facts.typical(s) / float(units.size(self.facts.dimensions[s])) for s in plain.free_symbols
        }
        typed = {datum.symbol: datum for datum in self.problem.data if datum.quantity}
        angles = {call.args[0] for call in plain.atoms(sp.sin, sp.cos, sp.tan)} & set(exact) - set(typed)
        # Under a sine, an angle is written in degrees.
        scales = {symbol: math.degrees(1) if symbol in angles else 1.0 for symbol in exact}
        values = {symbol: exact[symbol] * scales[symbol] for symbol in exact}
        numbers = precise_enough(
            values,
            {symbol: self._figures(symbol, value) for symbol, value in values.items()},
            lambda tried: compute(plain, lambda symbol: tried[symbol] / scales[symbol]),
            digits,
        )
        degrees = {
            symbol: quantity_latex(rounded(float(datum.quantity.magnitude), 13), datum.quantity.unit)
            for symbol, datum in typed.items()
            if datum.quantity and str(datum.quantity.unit) == "°"
        }
        for symbol in angles:
            degrees[symbol] = quantity_latex(numbers[symbol], parse_unit("°"))
            numbers[symbol] = rounded(math.radians(numbers[symbol]), figures_of(numbers[symbol]) + 2)
        latex = {symbol: number_latex(number) for symbol, number in numbers.items() if symbol != DEGREE}
        return replace(self._writer, numbers=latex, degrees=degrees, decimals=plain != form).write(plain)

    def compared(
        self, left: sp.Expr, right: sp.Expr, dimension: Dimension, unit: Unit | None, least: int | None = None
    ) -> tuple[str, str]:
        """Two sides with their values in one unit, precise enough to tell them apart."""
        values = [self.facts.number(side) for side in (left, right)]
        unit = unit or self.problem.units.display_unit(dimension, max(abs(value or 0) for value in values))
        for digits in (least, *range((least or 3) + 1, 9)):
            texts = [self.value(side, dimension, unit, digits) for side in (left, right)]
            if texts[0] != texts[1] or self.facts.sign(left - right) in (0, None):
                break
        sides = [
            text if is_plain(side) and text else self.tex(side) + (f" = {text}" if text else "")
            for side, text in zip((left, right), texts, strict=True)
        ]
        return sides[0], sides[1]

    def stated_side(self, side: sp.Expr) -> str:
        """One side of a condition: a mere quantity keeps its unit."""
        is_quantity = is_plain(side) and side.free_symbols
        return (self.value(side, unit=angular_unit(side)) if is_quantity else None) or self.tex(side)

    def vector(self, vector: Vector, index: str = "") -> str:
        """As a sum along the unit vectors."""
        written = ""
        for component, axis in zip(vector, "xyz", strict=True):
            if component != 0:
                latex = bracketed(self.tex(component)) if self.is_sum(component) else self.tex(component)
                latex = (
                    {"1": "", "-1": "-"}.get(latex, latex + r"\,")
                    + rf"\vec{{{axis}}}"
                    + (f"_{{{index}}}" if index else "")
                )
                written += (
                    latex if not written else f" - {latex[1:]}" if latex.startswith("-") else f" + {latex}"
                )
        return written or r"\vec{0}"

    def column(self, vector: Vector) -> str:
        """A vector as a column."""
        return self.matrix([vector])

    def matrix(self, columns: Sequence[Vector]) -> str:
        """The matrix that has these columns."""
        rows = [[self.tex(component) for component in row] for row in zip(*columns, strict=True)]
        return rf"\begin{{pmatrix}} {_rows(rows)} \end{{pmatrix}}"

    def torsor(self, components: Sequence[sp.Expr | str], point: str, basis: str = r"\mathcal{R}") -> str:
        """Six components in 3 × 2 braces; `point` and `basis` are LaTeX."""
        cells = [c if isinstance(c, str) else self.tex(c) for c in components]
        braces = rf"\left\{{\begin{{array}}{{cc}} {_rows([cells[row::3] for row in range(3)])} \end{{array}}\right\}}"
        if self.problem.notation.point_on_left:
            return rf"{{}}_{{{point}}}{braces}_{{{basis}}}"
        return rf"{braces}_{{{point},\,{basis}}}"


def _rows(rows: list[list[str]]) -> str:
    return r" \\ ".join(" & ".join(row) for row in rows).replace(r"\frac", r"\dfrac")


def _is_short(value: float) -> bool:
    return len(Decimal(f"{value:.13g}").normalize().as_tuple().digits) <= 8

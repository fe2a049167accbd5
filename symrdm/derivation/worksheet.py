"""The sheet being written: what question modules read from and add to."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from typing import Any, Literal, TypeVar, cast

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.dimensions import Dimension, DimensionError
from symrdm.algebra.expressions import Comparison, Scope
from symrdm.algebra.facts import Facts
from symrdm.algebra.names import latex_name, spelt
from symrdm.algebra.numeric import symbols_of, vanishes
from symrdm.algebra.tidy import X, size, tidy
from symrdm.algebra.units import Unit
from symrdm.algebra.valuation import Valuation
from symrdm.derivation.decisions import steps as decisions_steps
from symrdm.derivation.decisions.audit import Claim, confirm
from symrdm.derivation.plan import Plan
from symrdm.derivation.record import Assumption, Condition, Finding, Label, Result, Verdict, opened
from symrdm.derivation.registry import EXPLAINERS
from symrdm.derivation.scope import SheetScope
from symrdm.derivation.steps import Line, Presented, Property, Step, Untyped
from symrdm.derivation.transcript import write
from symrdm.errors import Faults, InputError, SelfCheckError
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.layout import Layout, lay_out
from symrdm.mechanics.model import THETA, Definition
from symrdm.problem.data import designations
from symrdm.problem.model import Case, Problem
from symrdm.problem.nodes import Node
from symrdm.problem.reading import Reading

T = TypeVar("T")
S = TypeVar("S", bound=Step)

# A closed form longer than this is not worth carrying into later formulas.
LONG_FORM = 28


class Worksheet:
    def __init__(self, problem: Problem, expected: Mapping[sp.Symbol, float] | None = None) -> None:
        self.problem = problem
        self.facts = problem.facts.declaring({X: dim.LENGTH, THETA: dim.ANGLE})
        if expected:
            self.facts = self.facts.expecting(expected)
        self.case: Case | None = next((case for case in problem.cases if not case.name), None)
        self.results: dict[str, Result] = {}
        self.symbols = {spelt(datum.name): datum.symbol for datum in problem.data if not datum.entry}
        self.unsolved = {datum.symbol for datum in problem.data if datum.role == "unknown"}
        self.labels: dict[sp.Symbol, Label] = {}
        self.layouts: dict[str, Layout] = {}
        self.analyses: dict[str, Analysis] = {}
        self.definitions = {d.symbol: d for case in problem.cases for d in case.structure.definitions}
        self.facts = self.facts.declaring({symbol: d.dimension for symbol, d in self.definitions.items()})
        for symbol, definition in self.definitions.items():
            self.facts = self.facts.defining(symbol, definition.formula)
        self.verdicts: list[Verdict] = []
        self.assumptions: list[Assumption] = []
        self.borne_out: set[Comparison] = set()  # the assumptions that fixed data have confirmed
        self.claims: list[Claim] = []
        # Each material's limit that is a result, with a member whose limit is lower, if there is one.
        self.limits: dict[sp.Symbol, Segment | None] = {}
        self.proportions: list[sp.Expr] = []  # what must be positive for the parts checked to exist
        self.plan = Plan()
        # These five belong to the current question.
        self.question = 0  # its number
        self.goal = self.plan.current
        self.givens: list[Line] = []
        self.asked: list[str] = []
        self.settings: dict[str, Node] = {}
        self.is_spoilt = False  # a prerequisite failed half-way, so later questions cannot be tried
        self._ranges: tuple[Facts, dict[Segment, Facts]] = (self.facts, {})
        self._memory: dict[str, dict[Hashable, Any]] = {}
        self._notes: dict[tuple[type, str | None], object] = {}
        self._kept: set[sp.Symbol] = set()
        self._met: set[object] = set()
        self._reserved = {spelt(key) for q in problem.questions for t in q.tasks for key in _keys(t.options)}
        faults = Faults()
        for case in problem.cases:
            with faults.catch():
                self.layouts[case.name], self.facts = lay_out(case.structure, self.facts)
        faults.raise_any()

    @property
    def suffix(self) -> str:
        return self.case.structure.suffix if self.case else ""

    @property
    def case_name(self) -> str:
        return self.case.name if self.case else ""

    @property
    def layout(self) -> Layout:
        if self.case is None and self.problem.cases:
            raise InputError("Cette étape porte sur un seul cas.", "Ajoutez « cas: … » à la question.")
        if self.case is None or not self.layouts[self.case.name].bodies:
            raise InputError(
                "Cette question demande une structure.", "Décrivez ses « points » et ses « poutres »."
            )
        return self.layouts[self.case.name]

    @contextmanager
    def in_case(self, case: Case | None) -> Iterator[None]:
        before, self.case = self.case, case
        try:
            yield
        finally:
            self.case = before

    @property
    def memory(self) -> dict[Hashable, Any]:
        """What the modules want to remember of the current case."""
        return self._memory.setdefault(self.case_name, {})

    @property
    def keeps_names(self) -> bool:
        return bool(self._kept)

    def is_first(self, key: Hashable) -> bool:
        """Whether this is the first time in the whole problem, whatever the case."""
        is_new = key not in self._met
        self._met.add(key)
        return is_new

    def once(self, key: Hashable, derive: Callable[[], T]) -> T:
        """Derive a prerequisite where this case first needs it, and remember what that returned."""
        if key not in self.memory:
            try:
                self.memory[key] = derive()
            except InputError:
                self.is_spoilt = True
                raise
        found: T = self.memory[key]
        return found

    def scope(self, extra: Mapping[sp.Symbol, Dimension] | None = None) -> Scope:
        return SheetScope(self, extra)

    def reading(self, extra: Mapping[sp.Symbol, Dimension] | None = None) -> Reading:
        """To read a task's options; queries in them are derived on the way."""
        points = self.case.structure.position if self.case else {}
        return Reading(self.scope(extra), self.facts, points, designations=designations(self.problem.data))

    def expression(self, node: Node, dimension: Dimension | None = None) -> sp.Expr:
        return self.reading().expression(node, dimension)

    def say(self, step: Step | str, *, essential: bool = False, **fields: Any) -> None:
        """Add a step to the working of the current goal. An essential one is printed at any level of detail."""
        step = Untyped(kind=step, fields=fields) if isinstance(step, str) else step
        self.plan.add(Line(step, self.facts, self.case_name, essential))

    def give(self, step: Step | str, *, subject_only: bool = False, **fields: Any) -> None:
        """Add to the question's statement something that it provides: a table, a figure of the data."""
        step = Untyped(kind=step, fields=fields) if isinstance(step, str) else step
        self.givens.append(Line(step, self.facts, self.case_name, True, subject_only))

    def said(self, kind: type[S]) -> list[S]:
        """The steps of a kind that the current question writes so far."""
        return [line.step for line in write(self.goal) if isinstance(line.step, kind)]

    def last_said(self) -> Step | None:
        """The last step that the current question writes so far."""
        lines = write(self.goal)
        return lines[-1].step if lines else None

    def is_first_in_problem(self, kind: type[Step], *subject: Hashable) -> bool:
        """Whether a kind of step has yet to be said of this subject, in any case. Asking counts as saying it."""
        return self._is_new((kind, subject))

    def is_first_in_case(self, kind: type[Step], *subject: Hashable) -> bool:
        """The same, for the current case alone."""
        return self._is_new((kind, subject, self.case_name))

    def _is_new(self, key: tuple[object, ...]) -> bool:
        is_new = key not in self._met
        self._met.add(key)
        return is_new

    def notes(self, kind: type[T]) -> T:
        """What a topic carries from one step of the current case to the next: one instance of a class of its own."""
        return self._instance(kind, self.case_name)

    def shared_notes(self, kind: type[T]) -> T:
        """The same, for every case of the problem."""
        return self._instance(kind, None)

    def _instance(self, kind: type[T], case: str | None) -> T:
        if (kind, case) not in self._notes:
            self._notes[kind, case] = kind()
        return cast(T, self._notes[kind, case])

    def record(self, finding: Finding) -> None:
        """Put on record what the steps say, for the checker and the exams."""
        self.plan.record(finding)

    def state(self, *comparisons: Comparison, is_binding: bool = False) -> None:
        """Put on record conditions that the steps write, which a student may write too."""
        for comparison in comparisons:
            self.record(Condition(comparison, is_binding))

    def assume(self, *conditions: Comparison, is_said: bool = False) -> None:
        """Place the sheet in a case. It says so here, unless the caller's own step does."""
        known = {assumption.condition for assumption in self.assumptions}
        new = [condition for condition in dict.fromkeys(conditions) if condition not in known]
        self.assumptions += [Assumption(self.question, condition) for condition in new]
        self.state(*new)
        if new and not is_said:
            self.say(decisions_steps.Assumed(comparisons=new), essential=True)

    def claim(self, claim: Claim) -> None:
        """Confirm a decision now, in the cases assumed so far, and again once the unknowns are fixed."""
        confirm(claim, self.facts, self.assumptions)
        self.claims.append(claim)

    def true_values(self, values: Mapping[sp.Symbol, float]) -> Valuation:
        """The results for other data, each claimed one by brute force: its formula may not reach that far."""
        formulas = {r.symbol: r.formula for r in self.results.values() if r.formula != r.symbol}
        for symbol in formulas.keys() & self.problem.facts.dimensions.keys():
            # In the data alone: the results that a sought datum comes from may be written with it.
            formulas[symbol] = opened(symbol, {r.symbol: r.shown for r in self.results.values()})
        truths = {claim.stated: claim.truth for claim in self.claims if claim.stated.is_Symbol}
        typical = next(self.facts.valuations()).values
        return Valuation({**self.facts.definitions, **formulas}, {**typical, **values}, truths)

    def ask(self, *results: Result) -> None:
        """Mark results as what the question is after."""
        self.plan.use(result.symbol for result in results)
        self.asked += [result.name for result in results if result.name not in self.asked]

    def symbol(self, name: str, arguments: str = "") -> sp.Symbol:
        """The symbol for a new result of the current case; a datum "à déterminer" keeps its own."""
        sought = [d.symbol for d in self.problem.data if d.role == "sought" and spelt(d.name) == spelt(name)]
        return (
            sought[0]
            if sought and not arguments
            else sp.Symbol(name + self.suffix + (f"({arguments})" if arguments else ""), real=True)
        )

    def free_symbol(self, name: str) -> sp.Symbol:
        """A symbol for a result that the engine names, which gives way to the teacher's own names."""
        candidates = (name if rank == 1 else f"{name}_{rank}" for rank in count(1))
        taken = {*self.symbols, *self._reserved, *(symbol.name for symbol in self.definitions)}
        return self.symbol(next(c for c in candidates if not {spelt(c), spelt(c + self.suffix)} & taken))

    def declare(
        self,
        symbol: sp.Symbol,
        dimension: Dimension,
        latex: str | None = None,
        role: Literal["", "unknown", "constant"] = "",
        argument: str | sp.Expr | None = None,
    ) -> None:
        """Make a symbol printable before, or without, its being a result."""
        self.facts = self.facts.declaring({symbol: dimension})
        if symbol not in self.labels or latex is not None:
            is_shared = symbol in self.problem.facts.dimensions or symbol in self.definitions
            latex = latex or latex_name(symbol.name if is_shared else symbol.name.removesuffix(self.suffix))
            self.labels[symbol] = Label(latex, "" if is_shared else self.case_name, argument, role)

    def closed_form(
        self, formula: sp.Expr, segment: Segment | None = None, *, open_all: bool = False
    ) -> sp.Expr:
        """A formula with earlier results replaced by their closed forms, tidied; `open_all` opens Igz too."""
        forms = {r.symbol: r.shown for r in self.results.values() if open_all or not r.is_kept}
        if open_all:
            forms = {**{symbol: d.formula for symbol, d in self.definitions.items()}, **forms}
        return self.tidy(opened(formula, forms), segment)

    def tidy(self, expr: sp.Expr, segment: Segment | None = None) -> sp.Expr:
        if self._hides_zero(expr):
            return sp.S.Zero
        return tidy(
            expr, self._within(segment) if segment and segment.variable in symbols_of(expr) else self.facts
        )

    def _hides_zero(self, expr: sp.Expr) -> bool:
        """Whether a sum vanishes once the names that it keeps are opened, as a moment does at a hinge."""
        if expr.is_Atom or self._kept.isdisjoint(symbols_of(expr)) or self.facts.sign(expr) != 0:
            return False
        return vanishes(opened(expr, {result.symbol: result.shown for result in self.results.values()}))

    def _within(self, segment: Segment) -> Facts:
        if self._ranges[0] is not self.facts:
            self._ranges = (self.facts, {})
        if segment not in self._ranges[1]:
            self._ranges[1][segment] = segment.within(self.facts)
        return self._ranges[1][segment]

    def define(
        self,
        symbol: sp.Symbol,
        formula: sp.Expr,
        dimension: Dimension | None = None,
        *,
        shown: sp.Expr | None = None,
        latex: str | None = None,
        argument: str | sp.Expr | None = None,
        unit: Unit | None = None,
        digits: int | None = None,
        kept: bool | Literal["if long"] = False,
        segment: Segment | None = None,
    ) -> Result:
        """Record a result, checked for its dimension and its value. `present` prints it."""
        if shown is None:
            shown = self.closed_form(formula, segment)
            is_clumsy = (kept == "if long" and size(shown) > LONG_FORM) or self._is_clumsy(formula, shown)
            if is_clumsy and self.facts.number(formula) is not None:
                shown, kept = formula, True
        self.introduce(formula, shown)
        dimension = self._checked(symbol, formula, shown, dimension)
        if (twin := self._twin(symbol, shown)) is not None:
            return twin
        is_kept = size(shown) > LONG_FORM and segment is None if kept == "if long" else bool(kept)
        result = Result(
            symbol.name, symbol, dimension, formula, shown, is_kept, unit, digits, segment, self.case_name
        )
        self.declare(symbol, dimension, latex, argument=argument)
        self.facts = self.facts.defining(symbol, shown)
        self.results[result.name], self.symbols[spelt(result.name)] = result, symbol
        self.unsolved.discard(symbol)
        self.plan.use(symbols_of(formula))
        self.plan.define(symbol)
        if is_kept and symbol not in self.definitions:
            self._kept.add(symbol)
        return result

    def _is_clumsy(self, formula: sp.Expr, closed: sp.Expr) -> bool:
        """A closed form that drags in a constant of integration, or sets fractions inside a max."""
        added = (self.labels.get(symbol) for symbol in symbols_of(closed) - symbols_of(formula))
        has_constant = any(label is not None and label.role == "constant" for label in added)
        return has_constant or (closed.has(sp.Max, sp.Min) and size(closed) > size(formula) + 6)

    def _checked(
        self, symbol: sp.Symbol, formula: sp.Expr, shown: sp.Expr, dimension: Dimension | None
    ) -> Dimension:
        try:
            found = [self.facts.dimension(form) for form in (formula, shown) if form != 0]
        except DimensionError:
            raise SelfCheckError(f"homogénéité de {symbol}") from None
        dimension = dimension or (found[0] if found else dim.NUMBER)
        if any(other != dimension for other in found):
            raise SelfCheckError(f"dimension de {symbol}")
        value = self.facts.number(shown)
        if shown.has(sp.zoo, sp.nan) or (value is not None and not abs(value) < float("inf")):
            raise InputError(
                f"Avec ces données, « {symbol} » n'a pas de valeur.",
                "Cherchez la donnée qui annule un dénominateur, ou qui rend négatif ce qui est sous une racine.",
            )
        if (
            self.facts.has_value(shown)
            and self.facts.sign(formula - shown) in (1, -1)
            and abs(self.facts.typical(formula - shown)) > 1e-6 * abs(self.facts.typical(shown)) > 0
        ):
            raise SelfCheckError(f"forme simplifiée de {symbol}")
        return dimension

    def _twin(self, symbol: sp.Symbol, shown: sp.Expr) -> Result | None:
        """The same result under the same name is no clash."""
        holder = self.symbols.get(spelt(symbol.name))
        is_open = any(d.symbol == symbol and d.role in ("unknown", "sought") for d in self.problem.data)
        if holder is None or (is_open and symbol.name not in self.results):
            return None
        twin = self.results.get(holder.name)
        if twin is not None and (self.facts.sign(twin.shown - shown) == 0 or vanishes(twin.shown - shown)):
            return twin
        raise InputError(f"Le nom « {symbol} » désigne déjà une autre grandeur.", "Choisissez un autre nom.")

    def introduce(self, *exprs: sp.Expr) -> None:
        """Derive here the section properties that these formulas are the first to use."""
        used = {symbol for expr in exprs for symbol in symbols_of(expr)}
        for symbol, definition in self.definitions.items():
            if symbol in used and symbol.name not in self.results:
                self._introduce(definition)

    def _introduce(self, definition: Definition) -> None:
        if any(explain(self, definition) for explain in EXPLAINERS):
            return
        result = self.define(
            definition.symbol, definition.formula, definition.dimension, shown=definition.formula, kept=True
        )
        members = [m for layout in self.layouts.values() for m in (*layout.segments, *layout.bars)]
        several = len({member.beam.section for member in members}) > 1 and len(self.layouts) == 1
        owned = (member for member in members if several and member.beam.section == definition.section)
        owners = [f"${latex_name(member.start)}{latex_name(member.end)}$" for member in owned]
        self.say(Property(definition=definition, result=result, owners=owners))

    def present(self, result: Result, origin: sp.Expr | None = None, *, boxed: bool = True) -> Result:
        """Print a result: where it comes from, its formula, its closed form, the numbers, its value."""
        self.say(Presented(result=result, origin=origin, boxed=boxed), essential=boxed)
        return result


def _keys(node: Node) -> Iterator[str]:
    for key, value in node.mapping or ():
        yield key.scalar or ""
        yield from _keys(value)
    for item in node.sequence or ():
        yield from _keys(item)

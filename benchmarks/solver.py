"""What `algebra/linear.py` gains over SymPy's `DomainMatrix`: `python -m benchmarks solver`.

`python -m benchmarks.solver ours|sympy bundled|beams` prints the processor time of one load.
"""

import signal
import sys
import time
from functools import lru_cache, partial

import sympy as sp
from sympy.polys.matrices import DomainMatrix

from benchmarks.timing import alternately, reported_time, show

LOADS = {"bundled": "the bundled problems", "beams": "beams of 2 to 20 spans"}
PATIENCE = 4.0  # seconds of processor time, after which a derivation is given up


def _use_plain_linear() -> None:
    from symrdm.algebra import linear
    from symrdm.algebra.numeric import vanishes
    from symrdm.algebra.tidy import factored

    @lru_cache(maxsize=1024)
    def solve_linear(equations, unknowns):
        keys, last = (*unknowns, sp.S.One), len(unknowns)
        rows = [linear.coefficients(equation, unknowns) for equation in equations]
        entries = {
            i: own
            for i, row in enumerate(rows)
            if (own := {j: row[key] for j, key in enumerate(keys) if key in row and not vanishes(row[key])})
        }
        matrix = DomainMatrix.from_dict_sympy(len(rows), len(keys), entries, field=True, composite=True)
        reduced, pivots = matrix.rref()
        others = []
        if last in pivots:  # solve the independent equations, and see what the others leave
            kept = matrix[:, :last].transpose().rref()[1]
            reduced = matrix.extract(kept, range(len(keys))).rref()[0]
            others = [equation for i, equation in enumerate(equations) if i not in kept]
        values = {}
        for row in reduced.to_dod().values():
            if (pivot := min(row)) != last:
                terms = ((factored(reduced.domain.to_sympy(-row[j])), keys[j]) for j in row if j != pivot)
                values[keys[pivot]] = linear.summed(map(linear.product, terms))
        free = tuple(unknown for unknown in unknowns if unknown not in values)
        leftovers = (factored(equation.xreplace(values)) for equation in others)
        return linear.Solution(values, free, tuple(left for left in leftovers if not vanishes(left)))

    assert "symrdm.mechanics.analysis" not in sys.modules, "it would keep the solver that it has imported"
    linear.solve_linear = solve_linear


def _jobs(load: str):
    from benchmarks.beams import with_symrdm
    from symrdm.derivation.derive import derive
    from symrdm.derivation.registry import load_topics
    from symrdm.problem.catalogue import bundled, find
    from symrdm.problem.reader import read_problem

    if load == "beams":
        return {f"{spans} spans": with_symrdm("continuous", spans) for spans in (2, 5, 10, 20)}
    load_topics()
    return {name: partial(derive, read_problem(find(name), {})) for name in bundled()}


def _time(jobs) -> float:
    # An interrupt is the one exception that nothing on the way catches.
    signal.signal(signal.SIGPROF, signal.default_int_handler)
    start = time.process_time()
    for name, job in jobs.items():
        signal.setitimer(signal.ITIMER_PROF, PATIENCE)
        try:
            job()
        except KeyboardInterrupt:
            print(f"{name} is given up", file=sys.stderr)
    signal.setitimer(signal.ITIMER_PROF, 0)
    return time.process_time() - start


def solver() -> None:
    for load, title in LOADS.items():
        commands = [("-m", "benchmarks.solver", side, load) for side in ("ours", "sympy")]
        show(f"Deriving {title}", *alternately(commands, reported_time, runs=3), "with DomainMatrix")


if __name__ == "__main__":
    side, load = sys.argv[1:]
    if side == "sympy":
        _use_plain_linear()
    print(_time(_jobs(load)))

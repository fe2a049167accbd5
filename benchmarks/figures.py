"""The time to draw each kind of figure, over the bundled problems: `python -m benchmarks.figures`."""

import time
from statistics import median
from unittest.mock import patch

from symrdm.derivation.derive import derive
from symrdm.problem.catalogue import bundled, find
from symrdm.problem.reader import read_problem
from symrdm.render.figures import module_of
from symrdm.render.sheets import Sheets


def _best_time(draw, call) -> float:
    times = []
    for _ in range(5):
        start = time.process_time()
        draw(*call.args, **call.kwargs)
        times.append(time.process_time() - start)
    return 1000 * min(times)


def figures() -> None:
    derivations = [derive(read_problem(find(name), {})) for name in bundled()]
    for kind in ("schematic", "diagrams", "deflection", "truss"):
        module = module_of(kind)
        with patch.object(module, "draw", wraps=module.draw) as spy:
            for derivation in derivations:
                Sheets(derivation).corrige()
        times = [_best_time(module.draw, call) for call in spy.call_args_list]
        print(
            f"{kind:12} {len(times):3} figures   median {median(times):5.1f} ms   slowest {max(times):5.1f} ms"
        )


if __name__ == "__main__":
    figures()

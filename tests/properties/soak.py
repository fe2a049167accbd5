"""The long run, on all cores: `SYMRDM_SOAK=N python -m tests.properties.soak [PROPERTY...]`.

Each case that fails or is refused is written to build/soak/, as the problem files that it solved.
"""

import math
import multiprocessing
import shutil
import signal
import sys
import time
from collections import Counter
from pathlib import Path

from tests.properties.catalogue import CASES, seeds
from tests.properties.trials import FAILED, HELD, MOST_REFUSED, REFUSED, run

FOLDER = Path("build/soak")
PATIENCE = 60  # seconds of CPU, after which a case fails
COLUMNS = ("cases", HELD, REFUSED, FAILED, "seconds")


class TooSlow(BaseException):
    """Not an Exception, which the engine might catch."""


def _give_up(*_):
    raise TooSlow(f"no answer after {PATIENCE} s")


def _timed(job):
    check, seed = job

    def bounded(trial):
        if hasattr(signal, "setitimer"):
            signal.signal(signal.SIGPROF, _give_up)
            signal.setitimer(signal.ITIMER_PROF, PATIENCE)
        try:
            check(trial)
        except TooSlow as error:
            raise AssertionError(str(error)) from None
        finally:
            if hasattr(signal, "setitimer"):
                signal.setitimer(signal.ITIMER_PROF, 0)

    bounded.__name__ = check.__name__
    start = time.process_time()
    trial = run(bounded, seed)
    return check.__name__, trial, time.process_time() - start


def _row(name, cells):
    return f"{name:26}" + "".join(f"{cell:>9}" for cell in cells)


def main(names):
    checks = [check for check in CASES if not names or check.__name__ in names]
    if len(checks) < len(set(names)):
        sys.exit(f"The properties are: {', '.join(check.__name__ for check in CASES)}")
    jobs = [(check, seed) for check in checks for seed in seeds(check)]
    counts = {check.__name__: Counter() for check in checks}
    shutil.rmtree(FOLDER, ignore_errors=True)
    FOLDER.mkdir(parents=True)
    # A worker is renewed now and then, as SymPy's caches only grow.
    with multiprocessing.Pool(maxtasksperchild=200) as pool:
        for name, trial, seconds in pool.imap_unordered(_timed, jobs):
            counts[name].update({"cases": 1, trial.outcome: 1, "seconds": seconds})
            if trial.outcome != HELD:
                (FOLDER / f"{trial.outcome}-{trial.name}.yaml").write_text(str(trial), encoding="utf-8")
            if trial.outcome == FAILED:
                print(f"{trial.name} failed", flush=True)
    print(_row("property", COLUMNS))
    for name, count in {**counts, "all": sum(counts.values(), Counter())}.items():
        print(_row(name, [round(count[column]) for column in COLUMNS]))
    unproven = [
        name
        for name, count in counts.items()
        if count[FAILED] or count[REFUSED] > math.ceil(MOST_REFUSED * count["cases"])
    ]
    if unproven:
        sys.exit(f"Failed, or refused too often: {', '.join(unproven)}. See {FOLDER}.")


if __name__ == "__main__":
    main(sys.argv[1:])

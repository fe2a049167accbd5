"""Runs one seeded case of a property, through the public API alone."""

import random
import traceback
from dataclasses import dataclass, field

import symrdm
from tests.properties.spelling import Spelling
from tests.properties.structures import KINDS

HELD, REFUSED, FAILED = "held", "refused", "failed"
# A property must not hold merely because its cases are refused.
MOST_REFUSED = 0.15


class NothingToCompare(Exception):
    """The engine's answer leaves the case without a check, which counts as a refusal."""


@dataclass
class Trial:
    """One case: its draws, the files that it solved, and how it ended."""

    name: str
    chance: random.Random
    kind: str
    files: list = field(default_factory=list)
    outcome: str = HELD
    reason: str = ""

    def solve(self, structure, questions, spelling=None):
        """What `solve --json` prints."""
        self.files.append((spelling or Spelling()).text(structure, questions))
        return symrdm.define(self.files[-1]).solve().to_dict()

    def __str__(self):
        """The reason as a comment, then the first file solved and the last."""
        heading = f"{self.name} ({self.kind}) {self.outcome}: {self.reason}"
        comment = "".join(f"# {line}\n" for line in heading.splitlines())
        return comment + "---\n".join(self.files[:1] + self.files[1:][-1:])


def run(check, seed):
    """The kinds of structure take turns, so that even a few seeds meet them all."""
    name = f"{check.__name__}-{seed}"
    trial = Trial(name, random.Random(name), list(KINDS)[seed % len(KINDS)])
    try:
        check(trial)
    except (symrdm.InputError, NothingToCompare) as refusal:
        trial.outcome, trial.reason = REFUSED, str(refusal)
    except AssertionError as failure:
        trial.outcome, trial.reason = FAILED, str(failure) or traceback.format_exc(-3)
    except Exception:
        trial.outcome, trial.reason = FAILED, traceback.format_exc(-3)
    return trial


def value(report, name):
    assert name in report["results"], f"no result {name} among {list(report['results'])}"
    return report["results"][name]["si"]


def verdicts(report):
    return [verdict["holds"] for verdict in report["verdicts"]]


def assert_close(what, found, expected, tolerance, scale=0):
    """`tolerance` is a share of the expected value or, for one that may vanish, of `scale`."""
    margin = tolerance * max(abs(expected), scale) + 1e-9
    assert found is not None and abs(found - expected) <= margin, f"{what} is {found}, expected {expected}"

"""`symrdm solve`."""

import json
from argparse import ArgumentParser, Namespace

from symrdm.cli.shared import PROBLEM_HELP, declare_values, read_values

SUMMARY = "affiche les résultats dans le terminal"


def declare(parser: ArgumentParser) -> None:
    """Add the arguments of `symrdm solve` to its parser."""
    parser.add_argument("problem", metavar="PROBLÈME", help=PROBLEM_HELP)
    parser.add_argument("--json", action="store_true", help="toutes les valeurs nommées, pour un programme")
    declare_values(parser)


def run(options: Namespace) -> int:
    """Print a problem's results, as text or as JSON."""
    from symrdm.derivation.derive import derive
    from symrdm.problem.catalogue import find
    from symrdm.problem.reader import read_problem
    from symrdm.render.report import report, summary

    derivation = derive(read_problem(find(options.problem), read_values(options.set)))
    print(
        json.dumps(report(derivation), ensure_ascii=False, indent=2) if options.json else summary(derivation)
    )
    return 0

"""Options and output that several commands share."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from symrdm.errors import InputError

WRONG, UNUSABLE = 1, 2
ENGINE_NAMES = {"latex": "LaTeX", "typst": "Typst"}
PROBLEM_HELP = "un fichier, ou le nom d'un problème fourni"


def complain(message: object) -> None:
    """Print a message on the standard error."""
    print(message, file=sys.stderr)


def declare_values(parser: ArgumentParser) -> None:
    """Add `--set`, which changes a datum."""
    parser.add_argument(
        "--set",
        action="extend",
        nargs=1,
        default=[],
        metavar="NOM=VALEUR",
        help="change une donnée : --set F=2kN",
    )


def declare_typesetting(parser: ArgumentParser) -> None:
    """Add the options that choose the engine and the templates."""
    parser.add_argument(
        "--engine",
        choices=("auto", "latex", "typst"),
        default="auto",
        help="auto : LaTeX s'il est installé, sinon Typst",
    )
    parser.add_argument("--templates", type=Path, metavar="DOSSIER", help="vos propres gabarits")


def warn_of_templates(folder: Path | None) -> None:
    """Say which of a teacher's macros no sheet uses."""
    from symrdm.render.retired import retirement_warnings

    for warning in retirement_warnings(folder):
        complain(f"Attention, {warning}")


def read_values(settings: list[str]) -> dict[str, str]:
    """The text that each `--set NOM=VALEUR` gives to a datum, by name."""
    values: dict[str, str] = {}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not name or not value:
            raise InputError(f"« --set {setting} » est incomplet.", "Écrivez par exemple « --set F=2kN ».")
        if name in values:
            raise InputError(
                f"La donnée « {name} » est changée deux fois.", "Ne gardez qu'un « --set » pour elle."
            )
        values[name] = value
    return values


@contextmanager
def progress(description: str, total: int) -> Iterator[Callable[[], None]]:
    """A bar on a terminal when there are several things to do; call the function after each."""
    if total < 2 or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(
        *columns,
        console=Console(stderr=True, soft_wrap=True),
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        job = bar.add_task(description, total=total)
        yield lambda: bar.advance(job)

"""`symrdm new`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from symrdm.cli.shared import PROBLEM_HELP
from symrdm.errors import InputError
from symrdm.resources import TEMPLATES

SUMMARY = "crée un fichier de problème commenté, à modifier"


def declare(parser: ArgumentParser) -> None:
    """Add the arguments of `symrdm new` to its parser."""
    parser.add_argument("name", metavar="NOM", help="le fichier s'appellera NOM.yaml")
    parser.add_argument(
        "--from", dest="model", metavar="PROBLÈME", help=f"le point de départ : {PROBLEM_HELP}"
    )


def run(options: Namespace) -> int:
    """Write a problem file to start from."""
    from symrdm.problem.catalogue import SUFFIXES, find
    from symrdm.render.files import write_together

    path = Path(options.name if options.name.lower().endswith(SUFFIXES) else f"{options.name}.yaml")
    if path.exists():
        raise InputError("Ce fichier existe déjà.", "Choisissez un autre nom.", str(path))
    text = find(options.model or TEMPLATES / "nouveau.yaml").text
    if options.model:
        text = "# Copie à modifier ; chaque « # » commence un commentaire.\n" + text
    write_together(path.parent, {path.name: text.encode()})
    print(f'{path} est créé. Modifiez-le, puis lancez : symrdm build "{path}"')
    return 0

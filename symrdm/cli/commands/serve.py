"""`symrdm serve`."""

import threading
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from urllib.parse import quote

from symrdm.cli.shared import declare_typesetting, warn_of_templates
from symrdm.errors import InputError

SUMMARY = "ouvre la page web : galerie, éditeur, exercices"


def declare(parser: ArgumentParser) -> None:
    """Add the arguments of `symrdm serve` to its parser."""
    parser.add_argument(
        "problems",
        nargs="*",
        metavar="PROBLÈME",
        help="des problèmes ou des dossiers ; le dossier courant par défaut",
    )
    parser.add_argument(
        "--port", type=int, metavar="PORT", help="8765 par défaut, ou le premier libre après lui"
    )
    parser.add_argument(
        "--host",
        metavar="ADRESSE",
        help="sert une classe, sans édition : --host 0.0.0.0 pour le réseau de la salle",
    )
    parser.add_argument(
        "--corrections", action="store_true", help="avec --host : ouvre les corrigés aux étudiants"
    )
    parser.add_argument("--no-browser", action="store_true", help="n'ouvre pas le navigateur")
    declare_typesetting(parser)


def run(options: Namespace) -> int:
    """Serve the problems to a browser until interrupted."""
    _check(options)
    from symrdm.render.environment import environment
    from symrdm.render.formats.engines import choose
    from symrdm.web import server
    from symrdm.web.library import Library
    from symrdm.web.site import Site

    environment(options.templates)
    warn_of_templates(options.templates)
    if options.engine == "latex":
        choose(options.engine)
    for_class = options.host is not None
    library = Library(options.problems, for_class=for_class, templates=options.templates)
    if not library.paths():
        raise InputError(
            "Il n'y a aucun problème à proposer.", "Donnez un dossier qui contient des fichiers .yaml."
        )
    site = Site(library, options.host, options.corrections or not for_class, options.engine)
    with server.listen(options.host, options.port) as listener:
        addresses = server.addresses(*listener.getsockname()[:2])
        if for_class:
            state = "ouverts" if site.corrections else "retenus (--corrections les ouvre)"
            print(f"Adresse à donner aux étudiants : {' ou '.join(addresses)}\nLes corrigés sont {state}.")
        else:
            print(
                f"La page est à l'adresse {addresses[0]}\nVos problèmes s'enregistrent dans {library.folder}"
            )
        print("Laissez cette fenêtre ouverte ; Ctrl+C arrête le serveur.", flush=True)
        if not options.no_browser:
            alone = [name for name, path in library.paths().items() if [path] == library.named]
            view = "exercice" if for_class else "editeur"
            _open(
                addresses[0] + (f"#/{view}/{quote(alone[0])}" if alone and len(options.problems) == 1 else "")
            )
        with suppress(KeyboardInterrupt):
            server.serve(site, listener)
    return 0


def _check(options: Namespace) -> None:
    if options.port is not None and not 0 <= options.port < 2**16:
        raise InputError(f"Le port {options.port} n'existe pas.", "Prenez un nombre entre 1024 et 65535.")
    if options.host == "":
        raise InputError("L'adresse de --host est vide.", "Écrivez par exemple « --host 0.0.0.0 ».")


def _open(address: str) -> None:
    # Some browsers do not return until they are closed.
    threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

"""argparse, speaking French."""

import argparse
import re
from typing import Any, NoReturn

from symrdm.errors import InputError

_MESSAGES = (
    (r"the following arguments are required: (.*)", r"Il manque \1."),
    (r"unrecognized arguments: (.*)", r"« \1 » n'est pas attendu ici."),
    (
        r"argument (\S+): invalid choice: (.*) \(choose from (.*)\)",
        r"\2 ne convient pas pour \1 ; choix : \3.",
    ),
    (r"argument (\S+): invalid \S+ value: (.*)", r"La valeur \2 ne convient pas pour \1."),
    (r"argument (\S+): expected .*", r"Il manque une valeur après \1."),
    (r"argument (\S+): ignored explicit argument .*", r"\1 n'attend pas de valeur."),
    (r"argument (\S+): not allowed with argument (\S+)", r"\1 et \2 ne vont pas ensemble."),
    (r"one of the arguments (.*) is required", r"Il faut l'une des options \1."),
)


class FrenchParser(argparse.ArgumentParser):
    """An argument parser whose help and errors are in French."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings, add_help=False, allow_abbrev=False)
        self.add_argument("-h", "--help", action="help", help="affiche cette aide")

    def format_help(self) -> str:
        text = super().format_help().replace("usage: ", "Usage: ", 1)
        return text.replace("\npositional arguments:", "\narguments:")

    def error(self, message: str) -> NoReturn:
        cause = next(
            (m.expand(french) for english, french in _MESSAGES if (m := re.fullmatch(english, message))),
            message,
        )
        raise InputError(cause, f"« {self.prog} --help » donne le mode d'emploi.")

"""Finding problem files: by path, or by the name of a bundled one. Nothing here imports SymPy."""

import os
from dataclasses import dataclass
from pathlib import Path

from symrdm.algebra.names import fold
from symrdm.errors import InputError, located, suggestion
from symrdm.problem.source import Source
from symrdm.problem.text.decoding import read_text
from symrdm.problem.text.yaml_tree import read_tree
from symrdm.resources import PROBLEMS

SETTINGS_FILE = "symrdm.yaml"
SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Entry:
    """A problem as a list shows it."""

    name: str
    title: str
    chapter: str


def problem_files(folder: Path) -> list[Path]:
    """The problem files of a folder, in order, without its settings."""
    return sorted(p for p in folder.iterdir() if p.suffix.lower() in SUFFIXES and p.name != SETTINGS_FILE)


def bundled() -> dict[str, Path]:
    """By name, in the order of the course, which a booklet follows."""
    order = (PROBLEMS / "sommaire.txt").read_text(encoding="utf-8").split()
    files = {path.stem: path for path in problem_files(PROBLEMS)}
    return {name: files[name] for name in (*order, *files) if name in files}


def locate(reference: str | Path) -> Path:
    """A path, with or without its suffix, or else the name of a bundled problem."""
    path = Path(reference)
    for candidate in (path, *(Path(f"{path}{suffix}") for suffix in SUFFIXES)):
        if os.path.isfile(candidate):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
            return candidate
    if str(reference) in (known := bundled()):
        return known[str(reference)]
    if os.path.isdir(path):  # noqa: PTH112
        raise InputError("C'est un dossier.", "Donnez le nom d'un fichier de problème.", str(path))
    mend = suggestion(path.stem, known, "Vérifiez le chemin ; « symrdm list » donne les problèmes fournis.")
    raise InputError("Ce n'est ni un fichier, ni un problème fourni.", mend, str(reference))


def find(reference: str | Path) -> Source:
    """The source of a problem, given by its path or by its bundled name."""
    return source_of(locate(reference))


def source_of(path: Path) -> Source:
    """A problem file's text, with the settings of its folder."""
    settings = path.parent / SETTINGS_FILE
    shared = read_text(settings) if settings.is_file() else ""
    shown_as = path.name if path.is_relative_to(PROBLEMS) else str(path)
    return Source(path.stem, read_text(path), shown_as, path.parent, shared)


def describe(source: Source) -> Entry:
    """A problem's title and chapter, without solving or even checking it."""
    with located(source.file):
        found = {fold(key.text()): value for key, value in read_tree(source.text).entries()}
        title, chapter = (found[key].prose().text if key in found else "" for key in ("titre", "chapitre"))
    return Entry(source.name, title or source.name, chapter)

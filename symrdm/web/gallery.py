"""The cards of the gallery, read from the files without solving or even checking them."""

from functools import lru_cache
from html import escape
from pathlib import Path
from typing import Any

from symrdm.algebra.names import fold
from symrdm.errors import InputError
from symrdm.problem.catalogue import describe
from symrdm.problem.text.yaml_tree import read_tree
from symrdm.render import markup
from symrdm.render.formats.html import HtmlWriter
from symrdm.web.library import Library, Subject


def cards(library: Library, *, with_broken: bool) -> list[dict[str, Any]]:
    """A teacher also sees the files that cannot be read, in order to mend them."""
    found = []
    for name, path in library.paths().items():
        card = _card(library, path) or (_broken(name) if with_broken else None)
        if card and card.pop("is_problem"):
            found.append({"name": name, "is_own": not library.is_bundled(path), **card})
    return found


def _card(library: Library, path: Path) -> dict[str, Any] | None:
    try:
        return dict(_described(library.subject(path)))
    except InputError:
        return None


def _broken(name: str) -> dict[str, Any]:
    texts = {"title": name, "title_html": escape(name), "chapter": "", "statement": "", "version": ""}
    return {**texts, "is_problem": True, "is_broken": True}


@lru_cache(maxsize=1024)
def _described(subject: Subject) -> dict[str, Any]:
    entry = describe(subject.source)
    nodes = {fold(key.text()): node for key, node in read_tree(subject.text).entries()}
    return {
        "title": entry.title,
        "title_html": str(HtmlWriter().inline(markup.parse_inline(entry.title))),
        "chapter": entry.chapter,
        "statement": nodes["enonce"].scalar or "" if "enonce" in nodes else "",
        "version": subject.version,
        "is_problem": not nodes.keys().isdisjoint(
            ("titre", "questions", "donnees")
        ),  # not just any YAML file
        "is_broken": False,
    }

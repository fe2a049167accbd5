"""Values typed inside a section or a material become data, so that formulas read D − 2e and not D − 0,01."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from symrdm.algebra import dimensions as dim
from symrdm.algebra.dimensions import Dimension
from symrdm.algebra.names import fold, spelt
from symrdm.algebra.syntax import parse_quantity
from symrdm.errors import InputError
from symrdm.problem.nodes import Node, split_outside_brackets
from symrdm.problem.sections import size_names

_MATERIAL = {
    "module": ("E", dim.STRESS, "module de Young"),
    "cisaillement": ("G", dim.STRESS, "module de cisaillement"),
    "poisson": ("nu", dim.NUMBER, "coefficient de Poisson"),
    "dilatation": ("alpha", dim.TEMPERATURE**-1, "coefficient de dilatation"),
}
_SIZES = {
    "D": "diamètre de la section",
    "d": "diamètre intérieur de la section",
    "a": "côté de la section",
    "b": "largeur de la section",
    "h": "hauteur de la section",
    "e": "épaisseur de la paroi",
    "t_w": "épaisseur de l'âme",
    "t_f": "épaisseur d'une semelle",
}
_WORD = re.compile(r"[^\W\d_]\w*(?!['’]\w)")


def with_inline_data(tree: Node) -> Node:
    """The same file, as if the teacher had named these values under `données`."""
    entries = {fold(key.scalar or ""): (key, value) for key, value in tree.mapping or ()}
    key, data = entries.get("donnees", (Node(tree.line, "données"), Node(tree.line, "")))
    if tree.mapping is None or (data.mapping is None and not data.is_empty):
        return tree
    namer = _Namer(tree, data)
    others = [(own, value) for own, value in tree.mapping if own is not key]
    rewritten = namer.rewritten(replace(tree, mapping=tuple(others))).mapping or ()
    if not namer.added:
        return tree
    return replace(
        tree, mapping=((key, Node(data.line, mapping=(*data.entries(), *namer.added))), *rewritten)
    )


class _Namer:
    def __init__(self, tree: Node, data: Node) -> None:
        self.taken = {spelt(word) for word in _words(tree)}
        self.describes = any(";" in (value.scalar or "") for _, value in data.entries())
        self.names: dict[tuple[str, str], str] = {}
        self.added: list[tuple[Node, Node]] = []

    def rewritten(self, node: Node, *, is_member: bool = False) -> Node:
        if node.sequence is not None:
            return replace(
                node, sequence=tuple(self.rewritten(i, is_member=is_member) for i in node.sequence)
            )
        if node.mapping is None:
            return node
        pairs = ((key, self._value(fold(key.scalar or ""), own, is_member)) for key, own in node.mapping)
        return replace(node, mapping=tuple(pairs))

    def _value(self, key: str, node: Node, is_member: bool) -> Node:
        if node.scalar is None:
            return self.rewritten(node, is_member=key in ("poutres", "barres"))
        if is_member and key in _MATERIAL:
            return replace(node, scalar=self._named(node, node.scalar, *_MATERIAL[key]))
        return self._section(node, node.scalar.strip()) if key == "section" else node

    def _section(self, node: Node, text: str) -> Node:
        shape, _, rest = text.partition("(")
        letters, sizes = size_names(shape), split_outside_brackets(rest.removesuffix(")"))
        if len(letters) != len(sizes) or not rest.endswith(")"):
            return node
        pairs = zip(letters, sizes, strict=True)
        names = [self._named(node, size, letter, dim.LENGTH, _SIZES[letter]) for letter, size in pairs]
        return node if names == sizes else replace(node, scalar=f"{shape}({' ; '.join(names)})")

    def _named(self, node: Node, text: str, letter: str, dimension: Dimension, meaning: str) -> str:
        """Anything but a sound value is left to the reader of that key, which knows what to say of it."""
        try:
            quantity = parse_quantity(text)
        except InputError:
            return text
        if quantity.unit.dimension != dimension or quantity.magnitude <= 0:
            return text
        if (letter, text) not in self.names:
            mark = "" if "_" in letter else "_"
            candidates = (f"{letter}{mark}{rank}" if rank else letter for rank in count())
            name = self.names[letter, text] = next(c for c in candidates if c not in self.taken)
            self.taken.add(name)
            described = f"{text} ; {meaning}" if self.describes else text
            self.added.append((Node(node.line, name), Node(node.line, described)))
        return self.names[letter, text]


def _words(node: Node) -> Iterator[str]:
    """Every name that the file may use for a quantity; those of points do not clash with them."""
    yield from _WORD.findall(node.scalar or "")
    for item in node.sequence or ():
        yield from _words(item)
    for key, value in node.mapping or ():
        name = fold(key.scalar or "")
        yield from _words(key)
        if name in ("points", "liaisons"):
            yield from (word for _, own in value.mapping or () for word in _words(own))
        elif name not in ("ligne", "en", "sur", "liee a"):
            yield from _words(value)

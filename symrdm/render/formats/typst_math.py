"""Text and formulas as Typst source. Every character a user typed ends up quoted or escaped."""

import re
from functools import lru_cache

from symrdm.render.texmath import symbols
from symrdm.render.texmath.measure import is_tall
from symrdm.render.texmath.tree import (
    EMPTY,
    Atom,
    Call,
    Fenced,
    Grid,
    Group,
    Kind,
    Node,
    Nodes,
    Scripts,
    Space,
    Words,
    kinds,
)

_ALIGN = {"l": "left", "c": "center", "r": "right"}
_CLASSES = {"ordinary": "normal", "open": "opening", "close": "closing"}
# Typst spaces these otherwise than TeX unless it is told their class.
_RECLASSED = frozenset("|‖/,:!…⋯⋮⋱⊥△□∅%&#@?.\\∠∀∃¬∇")
_CALLS = {
    r"\frac": "frac({0}, {1})",
    r"\dfrac": "display(frac({0}, {1}))",
    r"\tfrac": "inline(frac({0}, {1}))",
    r"\binom": "binom({0}, {1})",
    r"\overset": "attach(limits({1}), t: {0})",
    r"\underset": "attach(limits({1}), b: {0})",
    r"\mathbf": "bold(upright({0}))",
    r"\mathsf": "sans(upright({0}))",
    r"\vec": "accent({0}, arrow, size: #0pt)",
    r"\overrightarrow": "accent({0}, arrow, size: #(100% + 0.1em))",
    r"\boxed": "framed({0})",
    r"\phantom": "phantom({0})",
}


def quoted(text: str) -> str:
    """Text as a Typst string."""
    return '"' + re.sub(r'[\\"@\x00-\x1f]', lambda found: f"\\u{{{ord(found[0]):x}}}", text) + '"'


def escape(text: str) -> str:
    """Plain text that Typst prints as it is."""
    return f"#{quoted(text)}"


@lru_cache(maxsize=8192)
def write(items: Nodes) -> str:
    """A parsed formula in Typst's notation."""
    source = ""
    previous: Node | None = None
    for item, kind in zip(items, kinds(items), strict=True):
        part = _atom(item, kind, previous == EMPTY) if isinstance(item, Atom) else _node(item)
        # Next to text, Typst prints a space of the source: write one only where two names would merge.
        merges = source[-1:].isalnum() and part[:1].isalnum() and not (source[-1] + part[0]).isdigit()
        source += f" {part}" if merges else part
        previous = item
    return source or "#none;"


def _character(char: str) -> str:
    return char if char.isalnum() else "\\" + char


def _atom(atom: Atom, kind: Kind, starts_line: bool = False) -> str:
    if atom.kind == "function":
        return f"op({quoted(atom.shown)}, limits: #{str(atom.shown in symbols.WITH_LIMITS).lower()})"
    char = _character(atom.shown)
    if atom.latex.startswith(r"\bigg"):
        return f'class("{_CLASSES[kind]}", stretch({char}, size: #2.3em))'
    if "Α" <= char <= "Ω":
        return f"upright({char})"
    if starts_line and kind in ("binary", "relation"):
        gap = "med" if kind == "binary" else "thick"
        return f'{gap} class("normal", {char}){gap}'
    if kind != atom.kind or atom.shown in _RECLASSED:
        return f'class("{_CLASSES.get(kind, kind)}", {char})'
    return char


def _node(node: Node) -> str:
    match node:
        case Atom():
            return _atom(node, node.kind)
        case Space():
            return f"#h({node.em:.3f}em);"
        case Words():
            style = {r"\textbf": ', weight: "bold"', r"\textit": ', style: "italic"'}.get(node.command, "")
            return f"#words({quoted(node.text)}{style});"
        case Group(items=(Atom() as atom,)):
            return f'class("normal", {_node(atom)})'
        case Group():
            return write(node.items)
        case Scripts():
            return _scripts(node)
        case Fenced():
            return _fenced(node)
        case Grid():
            return _grid(node)
        case Call():
            return _call(node)


def _fenced(node: Fenced) -> str:
    left, right = (
        f'class("{side}", {_character(atom.shown)})' if atom.shown else ""
        for side, atom in (("opening", node.left), ("closing", node.right))
    )
    return f"lr({left}{write(node.items)} {right})" if left else f"lr({write(node.items)} {right})"


def _scripts(node: Scripts) -> str:
    base = node.base
    stacks = symbols.has_limits(base)
    if isinstance(base, Call) and stacks and (note := node.below or node.above):
        return f"{base.command[1:]}({write(base.arguments[0])}, {write(note)})"
    above = (f"primes(#{node.primes})" if node.primes else "") + (write(node.above) if node.above else "")
    slots = {
        "b" if stacks else "br": node.below and write(node.below),
        "t" if stacks else "tr": above,
        "bl": node.before and write(node.before),
    }
    scripts = "".join(f", {slot}: {script}" for slot, script in slots.items() if script)
    return f"attach({'zws' if base == EMPTY else _node(base)}{scripts})"


def _grid(grid: Grid) -> str:
    tall = any(is_tall(cell) for row in grid.rows for cell in row)
    aligns = "".join(f"{_ALIGN[align]}, " for align in grid.align)
    cells = []
    for row in grid.rows:
        for column, cell in enumerate(row):
            cells.append(write((EMPTY, *cell) if grid.tight and column else cell))
    options = f"#({aligns}), #{str(grid.tight).lower()}, #{str(tall).lower()}"
    return f"cells({options}, #({''.join(f'{gap}, ' for gap in grid.rules)}), {', '.join(cells)})"


def _call(node: Call) -> str:
    arguments = [write(argument) for argument in node.arguments]
    if node.command == r"\sqrt":
        return f"root({arguments[1]}, {arguments[0]})" if arguments[1:] else f"sqrt({arguments[0]})"
    if node.command in _CALLS:
        return _CALLS[node.command].format(*arguments)
    return f"{(symbols.FONTS | symbols.ACCENTS | symbols.STYLES)[node.command]}({arguments[0]})"

"""Random structures of each kind, with random sections, materials and loads."""

from functools import partial
from itertools import pairwise
from math import radians

from tests.properties.model import LOADS, Member, Structure, short
from tests.properties.reference import Reference
from tests.properties.sections import MATERIALS, POISSON, ROUND, SHAPES

CLAMP, PIN, ROLLER = "encastrement", "articulation", "appui simple"


def _length(chance, structure):
    return structure.datum("a", "length", chance.randrange(4, 21) / 10)


def _along_x(chance, structure, line):
    """Points placed either by their spans or by their abscissas."""
    structure.points[line[0]] = ("0", "0", "0")
    by_spans, total, lengths = chance.random() < 0.5, 0, []
    for point in line[1:]:
        lengths.append(_length(chance, structure))
        if not by_spans:
            total = structure.values[lengths[-1]] = short(total + structure.values[lengths[-1]])
            structure.increasing.append(lengths[-1])
        structure.points[point] = (" + ".join(lengths) if by_spans else lengths[-1], "0", "0")


def _members(chance, structure, lines, shapes, bars=()):
    """One section throughout, or one for each line; the same for the materials."""
    materials = chance.choice([[None], [chance.choice(list(MATERIALS))], list(MATERIALS), list(MATERIALS)])
    if materials == [None]:
        structure.declare("E_0", "modulus", chance.choice([70e9, 210e9]))
        structure.declare("nu_0", "number", POISSON)
        structure.declare("R_e", "stress", chance.choice([180e6, 275e6]))
    is_uniform = chance.random() < 0.4
    for rank, line in enumerate(lines):
        if rank == 0 or not is_uniform:
            shape, size = chance.choice(shapes), structure.datum("d", "size", chance.randrange(40, 71) / 1000)
        structure.members.append(Member(line, shape, size, chance.choice(materials)))
    for rank, line in enumerate(bars):
        if rank < 2:
            size = structure.datum("d", "size", chance.randrange(4, 13) / 1000)
        structure.members.append(Member(line, "disc", size, chance.choice(materials), is_bar=True))


def _cut(chance, line):
    """The line whole, or as two welded beams."""
    rank = chance.randrange(1, len(line) - 1)
    return [line] if chance.random() < 0.4 else [line[: rank + 1], line[rank:]]


def _on_axis(axis, formula):
    return tuple(formula if rank == axis else "0" for rank in range(3))


def _load(chance, structure, axes=(1,), couple_axes=(2,)):
    """An oblique or downward force on a free point, then one or two loads of any sort."""

    def signed(letter, kind):
        return chance.choice(["-", "-", ""]) + structure.datum(letter, kind, chance.uniform(300, 2000))

    point, force = (
        chance.choice(structure.free_points),
        structure.datum("F", "force", chance.uniform(500, 2000)),
    )
    if chance.random() < 0.4:
        angle = _angle(chance, structure)
        structure.actions.append((point, "force", (f"{force}*cos({angle})", f"-{force}*sin({angle})", "0")))
    else:
        structure.actions.append((point, "force", ("0", f"-{force}", "0")))
    pairs = [pair for beam in structure.beams for pair in pairwise(beam.line)]
    welded = sorted({point for pair in pairs for point in pair} - set(structure.hinges))
    sorts = ["force", "couple", "spread", "spread"] if pairs else ["force"]
    for sort in chance.choices(sorts, k=chance.randint(1, 2)):
        if sort == "force":
            vector = _on_axis(chance.choice(axes), signed("F", sort))
            structure.actions.append((chance.choice(structure.free_points), sort, vector))
        elif sort == "couple":
            vector = _on_axis(chance.choice(couple_axes), signed("C", sort))
            structure.actions.append((chance.choice(welded), sort, vector))
        else:
            last = _on_axis(chance.choice(axes), signed("q", sort))
            first = last if chance.random() < 0.7 else ("0", "0", "0")
            structure.spreads.append((*chance.choice(pairs), first, last))
    return structure


def _angle(chance, structure):
    structure.values["alpha"], structure.kinds["alpha"] = radians(chance.randrange(15, 80, 5)), "angle"
    return "alpha"


def straight(chance, line, joints, hinges=""):
    structure = Structure(joints=joints, hinges=hinges)
    _along_x(chance, structure, line)
    _members(chance, structure, [line] if hinges else _cut(chance, line), list(SHAPES))
    return _load(chance, structure)


def purlin(chance):
    """A section turned about the beam's axis, hence bent about both of its own."""
    structure = Structure(joints={"A": CLAMP}, is_plane=False)
    _along_x(chance, structure, "ABC")
    _members(chance, structure, ["ABC"], ["rectangle", "box", "I"])
    structure.members[0].turn = chance.choice([-30, 20, 45, 90])
    return _load(chance, structure)


def frame(chance, joints, hinges=""):
    structure = Structure(joints=joints, hinges=hinges)
    height, left, right = (_length(chance, structure) for _ in range(3))
    corners = [
        ("0", "0"),
        ("0", height),
        (left, height),
        (f"{left} + {right}", height),
        (f"{left} + {right}", "0"),
    ]
    line = "ABCDH" if "H" in joints else "ABCD"
    structure.points = {point: (*corner, "0") for point, corner in zip(line, corners, strict=False)}
    _members(chance, structure, [line] if hinges else _cut(chance, line), list(SHAPES))
    return _load(chance, structure, axes=(0, 1))


def truss(chance):
    structure = Structure(joints={"A": PIN, "C": chance.choice([ROLLER, ROLLER, PIN])})
    span, height = _length(chance, structure), _length(chance, structure)
    corners = [("0", "0"), (span, "0"), (f"2*{span}", "0"), (span, height)]
    structure.points = {point: (*corner, "0") for point, corner in zip("ABCD", corners, strict=True)}
    _members(chance, structure, [], [], bars=chance.sample(["AB", "BC", "AD", "CD", "BD"], 5))
    return _load(chance, structure, axes=(0, 1))


def tied(chance):
    """A beam held by a bar, from above or from below."""
    structure = Structure(joints={"A": chance.choice([PIN, PIN, CLAMP]), "H": PIN})
    _along_x(chance, structure, "ABC")
    structure.points["H"] = ("0", chance.choice(["", "-"]) + _length(chance, structure), "0")
    _members(chance, structure, ["ABC"], list(SHAPES), bars=[chance.choice(["BH", "HC"])])
    return _load(chance, structure)


def shaft(chance):
    bearing = chance.choice("CD")
    joints = {"A": "rotule à doigt d'axe x", bearing: "linéaire annulaire d'axe x"}
    structure = Structure(joints=joints, is_plane=False)
    _along_x(chance, structure, "ABCD")
    _members(chance, structure, _cut(chance, "ABCD"), ROUND)
    torque = structure.datum("C", "couple", chance.uniform(300, 2000))
    structure.actions.append((chance.choice("BCD"), "couple", (torque, "0", "0")))
    return _load(chance, structure, axes=(1, 2, 2), couple_axes=(0, 1, 2))


def crank(chance):
    structure = Structure(joints={"A": CLAMP}, is_plane=False)
    journal, arm, handle = (_length(chance, structure) for _ in range(3))
    corners = [("0", "0", "0"), (journal, "0", "0"), (journal, "0", arm), (f"{journal} + {handle}", "0", arm)]
    structure.points = dict(zip("ABCD", corners, strict=True))
    _members(chance, structure, _cut(chance, "ABCD"), ROUND)
    return _load(chance, structure, axes=(0, 1, 2), couple_axes=(0, 1, 2))


KINDS = {
    "overhang": partial(straight, line="ABCD", joints={"A": PIN, "C": ROLLER}),
    "tied": tied,
    "shaft": shaft,
    "continuous": partial(straight, line="ABCD", joints={"A": PIN, "C": ROLLER, "D": ROLLER}),
    "beam": partial(straight, line="ABCD", joints={"A": PIN, "D": ROLLER}),
    "bracket": partial(frame, joints={"A": CLAMP}),
    "truss": truss,
    "cantilever": partial(straight, line="ABC", joints={"A": CLAMP}),
    "crank": crank,
    "propped": partial(straight, line="ABC", joints={"A": CLAMP, "B": ROLLER}),
    "purlin": purlin,
    "hinged portal": partial(frame, joints={"A": PIN, "H": PIN}, hinges="C"),
    "gerber": partial(straight, line="ABCD", joints={"A": CLAMP, "D": ROLLER}, hinges="B"),
    "propped frame": partial(frame, joints={"A": CLAMP, "D": ROLLER}),
}


def _balance(chance, structure, criterion):
    """Resize the sections so that they work about equally: which is the worst is then a close call."""
    usages = dict.fromkeys(structure.named("size"), 0)
    powers = {}
    for span in Reference(structure).spans:
        size = span.member.size
        usages[size] = max(usages[size], span.stress(criterion) / span.limit)
        powers[size] = 2 if span.member.is_bar else 3
    for size, power in powers.items():
        share = max(usages[size] / max(usages.values()), 0.05) * chance.uniform(0.85, 1.15)
        structure.values[size] = short(structure.values[size] * share ** (1 / power))


def _share_one_section(structure):
    first = structure.members[0]
    for member in structure.members:
        member.shape, member.size = first.shape, first.size
    for size in structure.named("size"):
        if size != first.size:
            del structure.values[size], structure.kinds[size]


def near_its_limit(chance, kind, criterion="von Mises", one_section=False):
    """A structure whose loads bring its worst member a little below or a little above its limit.

    The format asks for `one_section` where the worst stress is sought while a datum has no value.
    """
    structure = KINDS[kind](chance)
    if one_section:
        _share_one_section(structure)
    if chance.random() < 0.7:
        _balance(chance, structure, criterion)
    wanted = 1 + chance.choice([-1, 1]) * chance.uniform(0.02, 0.12)
    scale = wanted / Reference(structure).usage(criterion)
    return structure.at({name: short(scale * structure.values[name]) for name in structure.named(*LOADS)})

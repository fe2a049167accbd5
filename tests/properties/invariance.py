"""Names, units, the direction of a line and the order of the questions change no physical result."""

import re

from tests.properties.model import LOADS
from tests.properties.reference import CRITERIA
from tests.properties.scans import STRESSES, quantities, stress_step, stress_tolerance
from tests.properties.spelling import UNITS, Spelling, strength
from tests.properties.structures import near_its_limit
from tests.properties.trials import assert_close, value, verdicts

# Names that are also units, efforts or usual constants come first: they are always used.
_DATA_NAMES = (
    ["N", "m", "s", "g", "E", "G"],
    ["h", "t", "K", "J", "W", "L", "e", "lambda", "k", "b", "c", "p"],
)
_POINT_NAMES = ["N", "m", "s", "g", "E", "G", "O", "P1", "Appui"]


def _respelt(chance, structure):
    tricky, others = (chance.sample(names, len(names)) for names in _DATA_NAMES)
    data = chance.sample(list(structure.values), len(structure.values))
    units = {name: chance.choice(list(UNITS[kind])) for name, kind in structure.kinds.items()}
    if chance.random() < 0.5:
        # The worst case: beside a force named N and a length named m, "500 N/m" is homogeneous either way.
        data.sort(key=lambda name: (name != "F_1", name != "a_1"))
        tricky.sort(key=lambda name: (name != "N", name != "m"))
        units |= {name: next(iter(UNITS[structure.kinds[name]])) for name in structure.named(*LOADS)}
    names = dict(zip(data, tricky + others, strict=False))
    # A quantity cannot stand in a product, where its unit would run into the next factor.
    factors = re.findall(r"(\w+)\*", str(structure.actions))
    inline = [name for name in structure.named(*LOADS) if name not in factors and chance.random() < 0.7]
    inline = [name for name in inline if names[name] != "N"]
    # Reversing its line would put the flange of a T on the other side.
    lines = [member.line for member in structure.members if member.shape != "T"]
    return Spelling(
        names=names,
        points=dict(zip(structure.points, chance.sample(_POINT_NAMES, len(structure.points)), strict=True)),
        units=units,
        inline=tuple(inline),
        backwards=tuple(line for line in lines if chance.random() < 0.5),
    )


def _questions(structure, spelling, criterion, point, extrema):
    """The results are named r_1, r_2…, whatever the spelling."""
    queries = [f"Y_{spelling.point(support)}" for support in structure.joints]
    queries += [f"v({spelling.point(point)})", *extrema]
    keys = strength(structure, criterion, spelling)
    questions = [{"calculer": {f"r_{rank}": query}} for rank, query in enumerate(queries)]
    questions += [{"résistance": keys}, {"coefficient de sécurité": keys}]
    return questions + [stress_step(criterion)] * structure.has_one_limit


def any_spelling(trial):
    chance = trial.chance
    criterion = chance.choice(list(CRITERIA))
    structure = near_its_limit(chance, trial.kind, criterion)
    name = chance.choice(quantities(trial))
    # The signs of the other efforts follow the line's direction.
    extrema = [f"max(abs({name}))", *[f"min({name})"] * (name in ("N", "u", "v", "w"))]
    asked = (criterion, chance.choice(structure.free_points), extrema)
    plain = trial.solve(structure, _questions(structure, Spelling(), *asked))
    spelling = _respelt(chance, structure)
    questions = _questions(structure, spelling, *asked)
    other = trial.solve(structure, chance.sample(questions, len(questions)), spelling)

    assert verdicts(other) == verdicts(plain), f"verdicts {verdicts(other)}, expected {verdicts(plain)}"
    for name in ["s_eff", *[STRESSES[criterion]] * structure.has_one_limit]:
        assert_close(name, value(other, name), value(plain, name), stress_tolerance(structure, criterion))
    for name in plain["results"]:
        if name.startswith("r_"):
            assert_close(name, value(other, name), value(plain, name), 1e-6)

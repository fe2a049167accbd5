"""Worst stresses, verdicts and extrema equal a brute-force scan of PyNite's results."""

from tests.properties.reference import CRITERIA, Reference
from tests.properties.spelling import strength, typed
from tests.properties.structures import near_its_limit
from tests.properties.trials import assert_close, value, verdicts

STRESSES = {"contrainte normale": "sigma_max", "von Mises": "sigma_VM", "Tresca": "sigma_Tresca"}
SCAN = 3e-4  # what the two scans' steps may hide
OUTLINE = 6e-3  # on a twisted round section, a point on an axis is kept if within 0.5 % of the worst


def stress_step(criterion):
    return criterion if criterion == "contrainte normale" else {"contrainte équivalente": criterion}


def stress_tolerance(structure, criterion):
    return SCAN if structure.is_plane or criterion == "contrainte normale" else OUTLINE


def worst_stress(trial):
    chance = trial.chance
    criterion = chance.choice(list(CRITERIA))
    structure = near_its_limit(chance, trial.kind, criterion)
    keys = strength(structure, criterion)
    questions = [{"résistance": keys}, {"coefficient de sécurité": keys}]
    questions += chance.sample(["réactions", *["diagrammes"] * bool(structure.beams)], chance.randint(0, 1))
    chance.shuffle(questions)
    # With several limits, the plain name goes to the first section studied: the most stressed one only if asked first.
    asks_stress = structure.has_one_limit or chance.random() < 0.5
    if asks_stress:
        questions.insert(chance.randint(0, 2) * structure.has_one_limit, stress_step(criterion))
    report, truth = trial.solve(structure, questions), Reference(structure)

    usage, tolerance = truth.usage(criterion), stress_tolerance(structure, criterion)
    assert verdicts(report) == [usage <= 1], f"verdicts {verdicts(report)} at {usage:.3f} times the limit"
    assert_close("s_eff", value(report, "s_eff"), 1 / usage, tolerance)
    if asks_stress:
        name = STRESSES[criterion]
        assert_close(name, value(report, name), truth.stress(criterion), tolerance)


def quantities(trial):
    """What has an extremum here, and in the same axes for symrdm and for PyNite."""
    own = {
        "truss": ["N"],
        "tied": ["N", "v"],
        "crank": ["N", "Mt", "v", "w"],
        "shaft": ["Mt", "Mfy", "Mfz", "Tz", "v", "w"],
        "purlin": ["v", "w"],
    }
    if "frame" in trial.kind or trial.kind in ("bracket", "hinged portal"):
        return ["N", "Ty", "Mfz", "u", "v"]
    return own.get(trial.kind, ["Ty", "Mfz", "v"])


def extrema(trial):
    chance = trial.chance
    structure = near_its_limit(chance, trial.kind)
    truth = Reference(structure)
    expected, scales = {}, {}
    for name in chance.sample(quantities(trial), min(2, len(quantities(trial)))):
        along = truth.everywhere(name)
        own = {
            f"max({name})": along.max(),
            f"min({name})": along.min(),
            f"max(abs({name}))": abs(along).max(),
        }
        expected |= own
        scales |= dict.fromkeys(own, max(abs(along).max(), 1e-3 if name[0] in "NTM" else 0))  # PyNite's noise
    queries = chance.sample(list(expected), len(expected))
    questions = [{"calculer": {f"r_{rank}": query}} for rank, query in enumerate(queries)]
    checked = max((query for query in queries if "abs" in query), key=expected.get)
    kind = "couple" if "M" in checked else "force" if "N" in checked or "T" in checked else "length"
    share = chance.choice([0.98, 1.02])
    bound = max(share * expected[checked], 1e-6)
    questions.insert(chance.randint(0, len(questions)), {"vérifier": f"{checked} <= {typed(bound, kind)}"})
    report = trial.solve(structure, questions)

    for rank, query in enumerate(queries):
        assert_close(query, value(report, f"r_{rank}"), expected[query], SCAN, scales[query])
    assert verdicts(report) == [expected[checked] <= bound], f"verdicts {verdicts(report)} for {checked}"

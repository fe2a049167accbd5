"""A literal answer, at values that satisfy its stated assumptions, is that of the file with those values."""

import re
from math import radians

from tests.properties.model import LOADS, short
from tests.properties.reference import Reference
from tests.properties.scans import OUTLINE, SCAN, STRESSES, quantities, stress_step, stress_tolerance
from tests.properties.spelling import LITERAL, SOUGHT, Spelling, strength, typed
from tests.properties.structures import near_its_limit
from tests.properties.trials import NothingToCompare, assert_close, value, verdicts
from tests.support.formulas import evaluate_in, names_in

DRAWS = 3
# By how many decades a realistic value may differ from the drawn structure's.
_DECADES = {"length": 0.5, "size": 0.3, "modulus": 1, "stress": 0.5, **dict.fromkeys(LOADS, 1.3)}


def _literal_data(trial, structure, but=None):
    """One to three data."""
    names = [name for name in structure.named(*_DECADES, "angle") if name != but]
    return trial.chance.sample(names, trial.chance.randint(1, 3))


def _draws(trial, structure, names, report):
    """Realistic values of the literal data, within the cases in which the sheet places itself."""
    cases = [assumption["expression"] for assumption in report["assumptions"]]
    found = []
    for _ in range(300):
        values = {}
        for name in names:
            if structure.kinds[name] == "angle":
                values[name] = radians(trial.chance.randrange(3, 88))
            else:
                decades = _DECADES[structure.kinds[name]] * trial.chance.uniform(-1, 1)
                values[name] = short(structure.values[name] * 10**decades)
        if structure.at(values).exists and all(evaluate_in(report, case, values) is True for case in cases):
            found.append(values)
        if len(found) == DRAWS:
            break
    if not found:
        raise NothingToCompare(f"no realistic values satisfy {cases}")
    return found


def _both_ways(trial, structure, questions, sought=None, names=None):
    """The literal report, then each draw of values with its own report."""
    names = names or _literal_data(trial, structure, but=sought)
    roles = {sought: SOUGHT} if sought else {}
    literal = trial.solve(structure, questions, Spelling(roles=roles | dict.fromkeys(names, LITERAL)))
    for values in _draws(trial, structure, names, literal):
        yield literal, values, trial.solve(structure.at(values), questions, Spelling(roles=roles))


def _assert_same(name, literal, values, numeric, tolerance, scale=0):
    assert name in literal["results"], f"no literal result {name}"
    what = f"at {values}, assuming {literal['assumptions']}, {name}"
    assert_close(what, evaluate_in(literal, name, values), value(numeric, name), tolerance, scale)


def _assert_same_verdicts(literal, values, numeric):
    """A verdict left open must give the condition that decides it."""
    for stated, expected in zip(literal["verdicts"], verdicts(numeric), strict=True):
        holds = (
            evaluate_in(literal, stated["condition"], values) if stated["holds"] is None else stated["holds"]
        )
        assert holds == expected, f"at {values}, {stated} is {expected}"


def literal_extremum(trial):
    structure = near_its_limit(trial.chance, trial.kind)
    # The peak of a deflection rarely has a closed form.
    name = trial.chance.choice([name for name in quantities(trial) if name not in "uvw"] or ["Ty"])
    query = trial.chance.choice([f"max({name})", f"min({name})", f"max(abs({name}))"])
    for literal, values, numeric in _both_ways(trial, structure, [{"calculer": {"r": query}}]):
        _assert_same("r", literal, values, numeric, 1e-6, scale=1)


def _critical_effort(report, values):
    """The bending moment of the critical section; in a truss, the normal force."""
    at_a_place = {
        name: evaluate_in(report, name, values)
        for name, result in report["results"].items()
        if re.match(r"Mf[yz]\(|Mf_max|N\(", name) and "x" not in names_in(result["expression"])
    }
    moments = [abs(found) for name, found in at_a_place.items() if name.startswith("M")]
    return max(moments, default=0) or max(map(abs, at_a_place.values()))


def literal_critical_section(trial):
    structure = near_its_limit(trial.chance, "overhang" if trial.kind == "truss" else trial.kind)
    for literal, values, numeric in _both_ways(trial, structure, ["section critique"]):
        what = f"at {values}, assuming {literal['assumptions']}, the critical section's effort"
        assert_close(what, _critical_effort(literal, values), _critical_effort(numeric, {}), 1e-6)


def literal_stress(trial):
    criterion = trial.chance.choice(["contrainte normale", "contrainte normale", "von Mises"])
    structure = near_its_limit(trial.chance, trial.kind, criterion, one_section=True)
    keys = strength(structure, criterion)
    questions = [stress_step(criterion), {"résistance": keys}, {"coefficient de sécurité": keys}]
    if criterion == "von Mises" and not structure.is_plane:
        # With a shear force and torsion, the literal formula is a stated upper bound, not the value.
        questions[0] = {"contrainte équivalente": {"critère": criterion, "négliger": "effort tranchant"}}
    tolerance = stress_tolerance(structure, criterion)
    for literal, values, numeric in _both_ways(trial, structure, questions):
        for name in (STRESSES[criterion], "s_eff"):
            _assert_same(name, literal, values, numeric, tolerance)
        if abs(value(numeric, "s_eff") - 1) > OUTLINE:
            _assert_same_verdicts(literal, values, numeric)


def literal_verdict(trial):
    """Every other case leaves only the modulus literal: its values in SI are far from those of any other datum."""
    names = trial.chance.choice([["E_0"], None])
    structure = near_its_limit(trial.chance, trial.kind)
    while names and "E_0" not in structure.values:
        structure = near_its_limit(trial.chance, trial.kind)
    point = structure.actions[0][0]
    deflection = max(abs(Reference(structure).deflection(point)), 1e-6)
    bound = short(deflection * 10 ** trial.chance.uniform(-0.7, 0.7))
    questions = [{"vérifier": f"abs(v({point})) <= {typed(bound, 'size')}"}]
    for literal, values, numeric in _both_ways(trial, structure, questions, names=names):
        _assert_same_verdicts(literal, values, numeric)


def literal_limit(trial):
    """The least size of a straight beam's section, under transverse loads."""
    trial.kind = trial.chance.choice(["beam", "overhang", "cantilever", "gerber", "propped", "continuous"])
    structure = near_its_limit(trial.chance, trial.kind, "contrainte normale", one_section=True)
    (size,) = structure.named("size")
    point, _, _ = structure.actions[0]
    structure.actions[0] = (point, "force", ("0", "-F_1", "0"))
    questions = [{"dimensionner": {"inconnue": size, "condition": "sigma_max <= 160 MPa"}}]
    for literal, values, numeric in _both_ways(trial, structure, questions, sought=size):
        _assert_same(size, literal, values, numeric, SCAN)

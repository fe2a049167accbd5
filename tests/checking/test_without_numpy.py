"""The checker runs where NumPy cannot be imported, as in a browser."""

import json
import subprocess
import sys

import pytest

BEAM = """
titre: Poutre sur deux appuis
données: {F: 600 N, L: 3 m, E: 200 GPa, I: 50 cm4}
points: {A: (0 ; 0), B: (L/3 ; 0), C: (L ; 0)}
poutres:
  - {ligne: A B C, section: {Igz: I}, module: E}
liaisons: {A: articulation, C: appui simple}
charges:
  - {en: B, force: (0 ; -F)}
questions:
  - réactions
  - cohésion
  - diagrammes
  - déformée
  - calculer: {M_max: max(abs(Mfz))}
"""
FRAME = """
titre: Portique
données: {F: 600 N, L: 3 m, E: 200 GPa, I: 50 cm4}
points: {A: (0 ; 0), B: (0 ; L), C: (2*L ; L), D: (2*L ; 0)}
poutres:
  - {ligne: A B C D, section: {Igz: I}, module: E}
liaisons: {A: articulation, D: articulation}
charges:
  - {en: B, force: (F ; 0)}
questions:
  - réactions
  - cohésion
  - calculer: {u_B: u(B)}
"""
TRUSS = """
titre: Treillis
données: {F: 600 N, L: 3 m, E: 200 GPa, S: 50 mm2}
points: {A: (0 ; 0), B: (0 ; L), C: (2*L ; 0)}
barres:
  - {ligne: A C ; B C, section: {S: S}, module: E}
liaisons: {A: articulation, B: articulation}
charges:
  - {en: C, force: (0 ; -F)}
questions:
  - réactions
  - calculer: {v_C: v(C)}
"""
MECHANISM = """
titre: Levier et biellette
données: {F: 600 N, L: 3 m}
points: {A: (0 ; 0), B: (L ; 0), C: (3*L ; 0), D: (L ; -L)}
solides: {levier: A B C, biellette: B D}
liaisons:
  A: pivot
  B: {type: pivot, entre: biellette et levier}
  D: pivot
charges:
  - {en: C, force: (0 ; -F)}
questions:
  - graphe des liaisons
  - réactions
"""

# A reaction by hand, in newtons; then a sheet with a right line, a slip, and what follows from it.
CASES = {
    "beam": (BEAM, "Y_A", 400, "Y_A + Y_C - F = 0\nY_C = F/4\nY_A = 3F/4\nv(AB) = F x^3/(8 E I) + C1 x + C2"),
    "frame": (FRAME, "Y_D", 300, "Y_A + Y_D = 0\nY_D = F/4\nY_A = -F/4"),
    "truss": (TRUSS, "X_A", 1200, "X_A + X_B = 0\nX_A = 3F\nX_B = -3F"),
    "mechanism": (MECHANISM, "Y_D", 1800, "Y_A + Y_D - F = 0\nY_D = 5F\nY_A = -4F"),
}

PROGRAM = """
import contextlib, io, json, sys

sys.modules["numpy"] = None  # importing it raises ImportError
import symrdm
from symrdm import cli

def run(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        status = cli.run(arguments)
    return status, printed.getvalue()

found = {}
for problem, answers, name in json.load(sys.stdin):
    results = symrdm.load(problem).solve().to_dict()["results"]
    found[problem] = {
        "si": results[name]["si"],
        "solve": run("solve", problem),
        "blank": run("check", problem, "--blank"),
        "hints": [run("check", problem, "--hint", name, "--level", level) for level in "123"],
        "summary": run("check", problem, answers),
        "marks": run("check", problem, answers, "--json"),
        "refusal": run("check", problem, "--hint", "Z_Z"),
    }
print(json.dumps(found))
"""


def literal(text):
    """The same problem, whose data have a dimension and no value."""
    values = {"600 N": "N", "3 m": "m", "200 GPa": "GPa"}
    values |= {"50 cm4": "cm4", "50 mm2": "mm2"}
    for value, unit in values.items():
        text = text.replace(value, f"littéral en {unit}")
    return text


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    folder, jobs = tmp_path_factory.mktemp("browser"), []
    for case, (text, name, _, answers) in CASES.items():
        (folder / f"{case}.txt").write_text(answers, encoding="utf-8")
        for data, content in (("numeric", text), ("literal", literal(text))):
            (folder / f"{case}-{data}.yaml").write_text(content, encoding="utf-8")
            jobs.append((str(folder / f"{case}-{data}.yaml"), str(folder / f"{case}.txt"), name))
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM], input=json.dumps(jobs), capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout)
    return lambda case, data: found[str(folder / f"{case}-{data}.yaml")]


@pytest.mark.parametrize("data", ["numeric", "literal"])
@pytest.mark.parametrize("case", CASES)
def test_a_problem_is_solved_and_checked(outcomes, case, data):
    found, (_, name, newtons, answers) = outcomes(case, data), CASES[case]
    assert found["si"] == (pytest.approx(newtons) if data == "numeric" else None)
    for status, printed in (found["solve"], found["blank"], found["hints"][2]):
        assert status == 0 and name in printed
    assert [status for status, _ in found["hints"]] == [0, 0, 0]
    assert found["summary"][0] == 1 and "faux" in found["summary"][1]
    verdicts = [line["verdict"] for line in json.loads(found["marks"][1])["lines"]]
    assert verdicts == ["correct", "wrong", "carried", "carried"][: len(answers.splitlines())]
    assert found["refusal"][0] == 2

"""`symrdm grade`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from symrdm.cli.counting import counting, declare_jobs
from symrdm.cli.shared import UNUSABLE, complain

SUMMARY = "note les copies d'une classe, chacune selon son sujet"


def declare(parser: ArgumentParser) -> None:
    """Add the arguments of `symrdm grade` to its parser."""
    parser.add_argument("exam", type=Path, metavar="EXAMEN", help="le dossier écrit par « symrdm variants »")
    parser.add_argument(
        "copies",
        type=Path,
        metavar="COPIES",
        help="un dossier de fichiers de réponses, ou un tableau (CSV, xlsx)",
    )
    parser.add_argument("-o", "--output", type=Path, metavar="DOSSIER", help="EXAMEN/notes par défaut")
    declare_jobs(parser)


def run(options: Namespace) -> int:
    """Mark an exam's copies, and write the marks and the feedback."""
    from symrdm.exams import manifest
    from symrdm.exams.copies.grading import FEEDBACK, FREQUENT, MARKS, grade

    exam = manifest.load(options.exam)
    folder = options.output or manifest.manifest_path(options.exam).parent / "notes"
    with counting("Copies") as advance:
        graded = grade(exam, options.copies, folder, options.jobs, advance)
    print(
        *graded.notes,
        ", ".join(str(folder / name) for name in (MARKS, FREQUENT, FEEDBACK)),
        sep="\n",
        flush=True,
    )
    if graded.faults:
        complain("\n".join(map(str, ("Copies laissées sans note :", *graded.faults))))
    return UNUSABLE if graded.faults else 0

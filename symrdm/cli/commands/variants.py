"""`symrdm variants`."""

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from symrdm.cli.counting import counting, declare_jobs
from symrdm.cli.shared import ENGINE_NAMES, PROBLEM_HELP, complain, declare_typesetting, warn_of_templates
from symrdm.errors import InputError

if TYPE_CHECKING:
    from symrdm.exams.model import Student
    from symrdm.exams.outputs.press import Made

SUMMARY = "écrit un examen : un sujet et un corrigé par élève"
_FIXED = ("seed", "title", "date", "duration", "points", "instructions")


def declare(parser: ArgumentParser) -> None:
    """Add the arguments of `symrdm variants` to its parser."""
    add = parser.add_argument
    add(
        "problems",
        nargs="+",
        metavar="PROBLÈME",
        help=f"{PROBLEM_HELP} ; ou le dossier d'un examen à refaire",
    )
    size = parser.add_mutually_exclusive_group()
    size.add_argument("-n", type=int, dest="count", metavar="N", help="le nombre de sujets")
    size.add_argument(
        "--students", type=Path, metavar="LISTE", help="la liste de la classe, en CSV ou en xlsx"
    )
    add("--seed", metavar="GRAINE", help="la même graine redonne le même examen")
    add("-o", "--output", type=Path, metavar="DOSSIER", help="build/examen par défaut")
    add("--title", metavar="TITRE", help="le titre de l'épreuve")
    add("--date", metavar="DATE", help="sa date, imprimée telle quelle")
    add("--duration", metavar="DURÉE", help="sa durée : « 1 h 30 »")
    add("--points", metavar="TOTAL", help="ramène le barème à ce total")
    add("--instructions", metavar="TEXTE", help="les consignes, sous l'en-tête du sujet")
    add("--moodle", action="store_true", help="écrit aussi moodle.xml")
    add("--force", action="store_true", help="met de côté l'examen que le dossier contient déjà")
    add("--add", action="append", default=[], metavar="NOM", help="ajoute un élève à un examen existant")
    add("--only", action="append", default=[], metavar="CODE", help="ne refait que ce sujet (code ou nom)")
    declare_jobs(parser)
    declare_typesetting(parser)


def run(options: Namespace) -> int:
    """Make an exam's variants, or make them again from its folder."""
    warn_of_templates(options.templates)
    first = Path(options.problems[0])
    is_exam = first.suffix.lower() == ".json" or os.path.isfile(first / "examen.json")  # noqa: PTH113
    with counting("Sujets") as advance:
        made, folder = _remake(first, options, advance) if is_exam else _make(options, advance)
    for note in made.notes:
        print(note)
    for warning in made.warnings:
        complain(f"Attention, {warning}")
    engine = f"moteur : {ENGINE_NAMES[made.engine]}"
    if options.only:
        for copy in dict.fromkeys(made.exam.copy(who).stem for who in options.only):
            print(
                f"{folder / 'sujets' / copy}-sujet.pdf, {folder / 'corriges' / copy}-corrige.pdf ({engine})"
            )
        return 0
    count = len(made.exam.copies)
    print(f"{count} sujet{'s' * (count > 1)} dans {folder} (graine : {made.exam.seed} ; {engine}).")
    print(f"À imprimer en recto verso : {folder / 'sujets.pdf'}")
    return 0


def _make(options: Namespace, advance: Callable[[int, int], None]) -> tuple["Made", Path]:
    if options.add or options.only:
        mend = "Donnez son dossier à la place des problèmes."
        raise InputError("--add et --only portent sur un examen déjà écrit.", mend)
    if options.count is None and options.students is None:
        raise InputError(
            "Le nombre de sujets n'est pas indiqué.", "Ajoutez « -n 30 » ou « --students classe.csv »."
        )
    from symrdm.exams import Header, Order, make_exam
    from symrdm.problem.catalogue import find

    texts = {key: (getattr(options, key) or "").strip() for key in _FIXED}
    seed, points = texts.pop("seed"), texts.pop("points")
    try:
        header = Header(points=float(points.replace(",", ".")) if points else None, **texts)
    except ValueError:
        raise InputError(f"« {points} » n'est pas un nombre de points.", "Écrivez « --points 20 ».") from None
    sources = tuple(map(find, options.problems))
    order = Order(sources, options.count or 0, _class(options.students), seed, header, options.moodle)
    folder = options.output or Path("build", "examen")
    return make_exam(
        order, folder, options.engine, options.templates, options.jobs, advance, force=options.force
    ), folder


def _remake(path: Path, options: Namespace, advance: Callable[[int, int], None]) -> tuple["Made", Path]:
    from symrdm.exams import manifest
    from symrdm.exams.making import is_home, refuse_occupied, remake_exam
    from symrdm.exams.outputs.press import Press
    from symrdm.exams.students import named, newcomers
    from symrdm.render.formats.engines import choose

    _check_remake(options)
    exam = manifest.load(path)
    folder = options.output or manifest.manifest_path(path).parent
    press = Press(folder, choose(options.engine), options.templates, options.jobs, advance)
    is_elsewhere = not is_home(exam, folder)
    if is_elsewhere and ((folder / manifest.MANIFEST).exists() if options.only else not options.force):
        refuse_occupied(folder)
    if options.only:
        return press.reprint(
            exam, list({copy.code: copy for copy in map(exam.copy, options.only)}.values())
        ), folder
    earlier = [copy.student for copy in exam.copies if copy.student]
    late = [*newcomers(_class(options.students), earlier), *(named(name, earlier) for name in options.add)]
    wanted = replace(exam, moodle=exam.moodle or options.moodle)
    made = remake_exam(wanted, press, late, options.count or 0, sets_aside=is_elsewhere)
    added = (
        f"Sujet {copy.code} ajouté : sujets/{copy.stem}-sujet.pdf"
        for copy in made.exam.copies[len(exam.copies) :]
    )
    return replace(made, notes=(*made.notes, *added)), folder


def _check_remake(options: Namespace) -> None:
    if len(options.problems) > 1:
        raise InputError("Un examen se refait seul.", "Ne donnez que son dossier.")
    if fixed := [key for key in _FIXED if getattr(options, key) is not None]:
        mend = "Retirez cette option, ou écrivez un nouvel examen à partir des problèmes."
        raise InputError(f"--{fixed[0]} ne se change pas dans un examen déjà écrit.", mend)
    if options.only and (options.add or options.students or options.count is not None or options.moodle):
        raise InputError(
            "--only ne refait que les sujets nommés.", "Faites le reste dans une autre commande."
        )


def _class(file: Path | None) -> tuple["Student", ...]:
    from symrdm.exams import read_class_list
    from symrdm.exams.tables import MAX_TABLE_BYTES
    from symrdm.problem.text.decoding import read_bytes

    if file is None:
        return ()
    found = read_class_list(read_bytes(file, MAX_TABLE_BYTES), str(file))
    print(*found.notes, sep="\n", flush=True)
    return found.students

"""Making an exam, adding copies to it, and printing it again."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from symrdm.errors import InputError, located
from symrdm.exams import manifest
from symrdm.exams.chance import new_seed
from symrdm.exams.model import MAX_EXERCISES, MAX_VARIANTS, Exam, Header, Student
from symrdm.exams.outputs.press import ENTRIES, Made, Press, Progress
from symrdm.exams.students import ranked
from symrdm.problem.source import Source
from symrdm.render import markup
from symrdm.render.build import EngineChoice
from symrdm.render.formats import engines


@dataclass(frozen=True)
class Order:
    """Either `count` or `students`. Without a seed, one is drawn."""

    sources: tuple[Source, ...]
    count: int = 0
    students: tuple[Student, ...] = ()
    seed: str = ""
    header: Header = field(default_factory=Header)
    moodle: bool = False


def make_exam(
    order: Order,
    folder: Path,
    engine: EngineChoice = "auto",
    templates: Path | None = None,
    jobs: int | None = None,
    progress: Progress = lambda done, total: None,
    *,
    force: bool = False,
) -> Made:
    """`force` sets aside an exam that the folder already holds."""
    if not 0 < len(order.sources) <= MAX_EXERCISES:
        raise InputError(f"Un examen a de 1 à {MAX_EXERCISES} exercices.", "Changez la liste des problèmes.")
    _check_header(order.header)
    _check_size(len(order.students) or order.count)
    if not force:
        refuse_occupied(folder)
    sources = tuple(map(manifest.frozen, order.sources))
    exam = Exam(order.seed or new_seed(), order.header, sources, (), order.moodle)
    press = Press(folder, engines.choose(engine), templates, jobs, progress)
    return press.run(exam, ranked(order.students) or [None] * order.count, replaced=ENTRIES * force)


def remake_exam(
    exam: Exam, press: Press, students: Sequence[Student] = (), count: int = 0, *, sets_aside: bool = False
) -> Made:
    """Print every copy again, and new ones: for these students, and until there are `count`."""
    earlier = [copy.student for copy in exam.copies if copy.student]
    late: list[Student | None] = [*ranked(students, earlier)]
    late += [None] * (count - len(exam.copies) - len(late))
    if 0 < count < len(exam.copies):
        cause = f"Cet examen a déjà {len(exam.copies)} sujets, et aucun ne peut être retiré."
        raise InputError(cause, "Avec -n, donnez le nouveau total.")
    _check_size(len(exam.copies) + len(late))
    return press.run(exam, late, replaced=ENTRIES * sets_aside)


def is_home(exam: Exam, folder: Path) -> bool:
    """Whether the folder holds this very exam."""
    try:
        there = manifest.load(folder / manifest.MANIFEST)
    except InputError:
        return False
    return manifest.dumps(there) == manifest.dumps(exam)


def refuse_occupied(folder: Path) -> None:
    """Refuse a folder that already holds an exam."""
    if (folder / manifest.MANIFEST).exists():
        raise InputError(
            "Ce dossier contient déjà un examen.",
            f"Choisissez un autre dossier avec -o, ou ajoutez --force. Pour un élève de plus : "
            f'symrdm variants "{folder}" --add "Nom Prénom".',
            str(folder),
        )
    if taken := [name for name in ENTRIES if (folder / name).exists()]:
        mend = "Choisissez un autre dossier avec -o, ou ajoutez --force."
        raise InputError(f"Ce dossier contient déjà « {taken[0]} ».", mend, str(folder))


def _check_size(count: int) -> None:
    if not 0 < count <= MAX_VARIANTS:
        raise InputError(f"Un examen a de 1 à {MAX_VARIANTS} sujets, et non {count}.", "Changez leur nombre.")


def _check_header(header: Header) -> None:
    if header.points is not None and not 1 <= header.points <= 1000:
        raise InputError("Le total du barème va de 1 à 1000 points.", "Écrivez par exemple « --points 20 ».")
    if max(map(len, (header.title, header.date, header.duration))) > 200:
        raise InputError("Le titre, la date et la durée ont au plus 200 caractères.", "Abrégez-les.")
    with located("consignes"):
        markup.parse(header.instructions)

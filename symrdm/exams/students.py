"""Class lists, as schools export them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from symrdm.algebra.names import fold
from symrdm.errors import Faults, InputError
from symrdm.exams.model import MAX_VARIANTS, Student, name_key
from symrdm.exams.tables import Row, read_sheets
from symrdm.problem.text.decoding import clean

MAX_NAME = 120  # characters
_WHO = r"(eleve|etudiant|candidat|apprenant|participant|student)e?s?( e)?"
_OF_WHO = rf"( (de l |d |du |des )?{_WHO})?"
# For each kind of column, its headings from the most to the least telling.
_HEADINGS = {
    "name": (
        rf"nom (d )?(usage|usuel){_OF_WHO}",
        rf"(noms?|nom de famille|last ?name|surname|family name){_OF_WHO}",
        r"nom (de naissance|patronymique|pat)|patronyme",
        rf"(noms? (et )?prenoms?|prenoms? (et )?noms?|nom complet|full name|name|identite){_OF_WHO}",
        _WHO,
    ),
    "first": (rf"(prenoms?( s| 1|1| d usage| usuel)?|first ?name|given name){_OF_WHO}",),
    "identifier": (
        rf"(n|no|num|numero|code|id) (d )?({_WHO}|etu|identification|apogee|nip|ine)|student (id|number)",
        r"identifiant|matricule|ine|nip|id( number)?|etudid|login|nom d utilisateur",
        r"(adresse )?(de )?(e ?mail|mail|mel|courriel)( address)?",
    ),
}
_NOT_A_NAME = re.compile(
    r"(?i)(total|effectif|nombre|moyenne|page|source|note|liste|classe|groupe)\b.*[\d:]|totale?$|moyenne$"
    r"|(groupe|classe|td|tp) \w{1,3}$"
    r"|(liste|[ée]dit[ée]e?|export[ée]?e?|imprim[ée]e?|g[ée]n[ée]r[ée]e?) (le|des?|du|par)\b|\(?\d+ \w+s\b"
)


@dataclass(frozen=True)
class ClassList:
    """The students read from a file."""

    students: tuple[Student, ...]
    notes: tuple[str, ...]  # how the file was understood, for the teacher to check


@dataclass(frozen=True)
class Columns:
    """Where a class list has its names, first names and identifiers."""

    name: int | None
    first: int | None = None
    identifier: int | None = None

    def student(self, row: Row) -> Student:
        """The student that a row of the class list describes."""
        # A spreadsheet may have taken the identifier for a number.
        identifier = re.sub(r"(?<=\d) (?=\d{3}\b)|(?<=\d)[.,]0+$", "", row.cell(self.identifier))
        return Student(f"{row.cell(self.name)} {row.cell(self.first)}".strip(), identifier)


def heading_key(cell: str) -> str:
    """A heading as plain words, without case, accents or punctuation."""
    return " ".join(re.findall("[a-z0-9]+", fold(cell.replace("°", " ").replace("º", " "))))


def columns_of(row: Row) -> Columns:
    """The columns that this row's headings name."""
    keys = [heading_key(cell) for cell in row.cells]
    found = {
        kind: next(
            (at for pattern in patterns for at, key in enumerate(keys) if re.fullmatch(pattern, key)), None
        )
        for kind, patterns in _HEADINGS.items()
    }
    columns = Columns(**found)
    is_full_name = columns.name is not None and re.search("prenom|complet|full", keys[columns.name])
    return replace(columns, first=None) if is_full_name else columns


def read_class_list(content: bytes, file: str) -> ClassList:
    """Read the students from the content of a class list."""
    sheets = [rows for rows in read_sheets(content, file) if rows]
    if not sheets:
        raise InputError("Cette liste est vide.", "Écrivez « Nom;Prénom », puis un élève par ligne.", file)
    headed = [(rows, header) for rows in sheets if (header := _header(rows))]
    if len(headed) > 1:
        cause = f"Ce classeur a {len(headed)} feuilles qui sont des listes d'élèves."
        raise InputError(cause, "Enregistrez seule celle de la classe, ou réunissez-les en une.", file)
    if headed:
        rows, header = headed[0]
        columns = columns_of(header)
        used = [
            f"« {header.cells[at]} »"
            for at in (columns.name, columns.first, columns.identifier)
            if at is not None
        ]
        notes = [f"colonne{'s' * (len(used) > 1)} {', '.join(used)}"]
        rows = [row for row in rows if row.line > header.line and row.cells != header.cells]
        if len(header.cells) == 1:  # "Dupont, Marie" was cut at its comma
            rows = [Row(row.line, (" ".join(filter(None, row.cells)),)) for row in rows]
        elif wide := [row.line for row in rows if any(row.cells[len(header.cells) :])]:
            notes.append(f"La ligne {wide[0]} a plus de cases que l'en-tête : vérifiez le nom qu'elle donne.")
    else:
        rows, notes = sheets[0], ["sans ligne d'en-tête"]
        columns = _unheaded(rows, file)
    students, skipped = _students(rows, columns, file)
    summary = f"{file} : {len(students)} élève{'s' * (len(students) > 1)}, de {students[0].name} à {students[-1].name}"
    return ClassList(tuple(ranked(students)), (f"{summary} ({notes[0]}).", *notes[1:], *skipped))


def _header(rows: Sequence[Row]) -> Row | None:
    """Under a title, which may itself read "Élèves", the row that names most of our columns."""

    def known(row: Row) -> tuple[int, int]:
        columns = columns_of(row)
        return sum(at is not None for at in (columns.first, columns.identifier)), sum(map(bool, row.cells))

    return max((row for row in rows[:50] if columns_of(row).name is not None), key=known, default=None)


def _unheaded(rows: Sequence[Row], file: str) -> Columns:
    """Without headings, only one or two columns of names leave no doubt."""
    used = sorted({at for row in rows for at, cell in enumerate(row.cells) if cell})
    wide = [row for row in rows if len(used) > 1 and row.cell(used[1])]
    seconds = [row.cell(used[1]) for row in wide]
    is_doubtful = any(re.search(r"\d|@", cell) for row in wide for cell in row.cells) or (
        len(seconds) > 3 and len(set(seconds)) < len(seconds) / 2
    )
    if len(used) > 2 or is_doubtful or any(columns_of(row).first is not None for row in rows[:50]):
        raise InputError(
            "Aucune colonne de cette liste ne s'appelle « Nom ».",
            "Ajoutez une ligne d'en-tête, avec « Nom » et « Prénom » au-dessus des bonnes colonnes.",
            file,
            rows[0].line,
        )
    return Columns(*used)


def _students(rows: Sequence[Row], columns: Columns, file: str) -> tuple[list[Student], list[str]]:
    students: list[Student] = []
    notes: list[str] = []
    identified: dict[str, tuple[Student, int]] = {}
    faults = Faults()
    for row in rows:
        student = columns.student(row)
        twin, line = identified.get(student.identifier, (None, 0))
        if _is_aside(row, columns) or (twin and name_key(twin.name) == name_key(student.name)):
            why = f"répète la ligne {line}" if twin else "n'est pas un élève"
            notes.append(f"Ligne {row.line} ignorée : « {' '.join(filter(None, row.cells))[:60]} » {why}.")
            continue
        with faults.catch():
            if not student.name:
                raise InputError(
                    "Cette ligne n'a pas de nom.", "Complétez-la, ou retirez-la.", file, row.line
                )
            students.append(checked(student, file, row.line))
        if student.identifier:
            identified.setdefault(student.identifier, (student, row.line))
    faults.raise_any()
    if not 0 < len(students) <= MAX_VARIANTS:
        cause = f"Cette liste a {len(students)} élèves ; il en faut de 1 à {MAX_VARIANTS}."
        raise InputError(cause, "Vérifiez que c'est le bon fichier.", file)
    return students, notes


def _is_aside(row: Row, columns: Columns) -> bool:
    """A total, a date of export, the title of a group."""
    filled, name = [cell for cell in row.cells if cell], columns.student(row).name
    if filled[0].startswith("#") or (len(filled) == 1 and not name and not row.cell(columns.identifier)):
        return True
    if row.cell(columns.name) and re.search(r"[^\W\d]", row.cell(columns.first)):
        return False
    is_rule_or_number = re.fullmatch(r"(?![=+@])[\W\d]+", name)
    return bool(is_rule_or_number or _NOT_A_NAME.match(name or filled[0]))


def checked(student: Student, file: str | None = None, line: int | None = None) -> Student:
    """The student, unless the name is empty, too long or garbled."""
    if not student.name or max(len(student.name), len(student.identifier)) > MAX_NAME:
        raise InputError(f"Un nom a de 1 à {MAX_NAME} caractères.", "Vérifiez-le.", file, line)
    if re.search("\ufffd|Ã[\x80-\xbf‰ˆ‡]", student.name):
        mend = "Exportez de nouveau la liste, en xlsx ou en « CSV UTF-8 »."
        raise InputError(f"Les accents de « {student.name} » ont été abîmés.", mend, file, line)
    return student


def named(name: str, earlier: Sequence[Student]) -> Student:
    """A late student, whom running a command twice must not add twice."""
    student = checked(Student(" ".join(clean(name).split())))
    if any(name_key(other.name) == name_key(student.name) for other in earlier):
        mend = f"Pour refaire son sujet, employez --only ; pour un homonyme, écrivez par exemple « {name} (groupe B) »."
        raise InputError(f"« {name} » a déjà un sujet.", mend)
    return student


def ranked(students: Sequence[Student], earlier: Iterable[Student] = ()) -> list[Student]:
    """The students, with a rank for each who has a namesake among them or among the earlier ones."""
    met = Counter(name_key(student.name) for student in earlier)
    total = met + Counter(name_key(student.name) for student in students)
    found = []
    for student in students:
        key = name_key(student.name)
        met[key] += 1
        found.append(replace(student, rank=met[key] if total[key] > 1 else 0))
    return found


def newcomers(listed: Sequence[Student], earlier: Sequence[Student]) -> list[Student]:
    """Those of a class list who have no copy yet. Identifiers decide where both sides have one."""
    identifiers = {student.identifier for student in earlier} & {student.identifier for student in listed} - {
        ""
    }
    free: dict[str, list[Student]] = {}
    for student in earlier:
        if student.identifier not in identifiers:
            free.setdefault(name_key(student.name), []).append(student)
    new = []
    for student in (student for student in listed if student.identifier not in identifiers):
        namesakes = free.get(name_key(student.name), [])
        if same := next((s for s in namesakes if not (s.identifier and student.identifier)), None):
            namesakes.remove(same)
        else:
            new.append(student)
    return new

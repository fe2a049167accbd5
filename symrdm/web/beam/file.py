"""Writes the problem file of a beam form. The engine then reads it like any other."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from symrdm.problem.text.decoding import clean
from symrdm.web.beam.form import Beam, Load
from symrdm.web.beam.letters import Letter, Letters, Size, unusable

Row = tuple[str, str]  # a line of the file, and the field that a fault on it is about

_LOADS = {"force": ("N", "F", "Force"), "couple": ("N.m", "C", "Couple")}
_SPREAD = ("N/m", "q", "Charge répartie")
_VECTORS = {
    "bas": "(0 ; -{0})",
    "haut": "(0 ; {0})",
    "droite": "({0} ; 0)",
    "gauche": "(-{0} ; 0)",
    "bas droite": "({0}*cos({1}) ; -{0}*sin({1}))",
    "bas gauche": "(-{0}*cos({1}) ; -{0}*sin({1}))",
}
_COUPLES = {"direct": "{0}", "horaire": "-{0}"}
_SHAPES = {
    "rectangle": ("rectangle({b} ; {h})", "bh"),
    "disque": ("disque({D})", "D"),
    "tube": ("tube({D} ; {e})", "De"),
    "donnée": ("{{Igz: {I}}}", "I"),
    "profilé": ("", ""),
}
_SECTION_SIZES = {
    "b": ("mm", "Largeur de la section"),
    "h": ("mm", "Hauteur de la section"),
    "D": ("mm", "Diamètre extérieur"),
    "e": ("mm", "Épaisseur"),
    "I": ("mm4", "Moment quadratique"),
    "E": ("GPa", "Module de Young"),
}
_NEEDING_SECTION = {"contrainte normale", "déformée", "flèche"}


@dataclass(frozen=True)
class BeamFile:
    """The problem file of a form, with the field that each line comes from."""

    text: str
    fields: list[str]  # for each line
    letters: list[Letter]  # those whose value the form has yet to ask for


def write(beam: Beam) -> BeamFile:
    """Turn the beam form into a problem file, or refuse the field at fault."""
    _check_structure(beam)
    _check_questions(beam)
    letters = Letters(list(_sizes(beam)), beam.values)
    section = list(_section(beam, letters))
    data = letters.all()
    rows = [
        (f"titre: {_scalar(beam.title or 'Poutre')}", "title"),
        *_statement(beam.statement),
        *_block("données", [_datum(letter) for letter in data], "values"),
        *_structure(beam, letters.formulas, section),
        *_block("charges", list(_loads(beam, letters.formulas)), "loads"),
        *_block("questions", list(_questions(beam)), "questions"),
    ]
    asked = [letter for letter in data if letter.field.startswith("values.")]
    return BeamFile("".join(f"{line}\n" for line, _ in rows), [field for _, field in rows], asked)


def _check_structure(beam: Beam) -> None:
    names = [point.name for point in beam.points]
    for rank, name in enumerate(names):
        if not re.fullmatch(r"[^\W\d_]\w{0,5}", name) or name in names[:rank]:
            raise unusable(
                f"points.{rank}.name", "Chaque point doit avoir son propre nom.", "Prenez une lettre."
            )
    for rank, load in enumerate(beam.loads):
        is_spread = load.kind not in _LOADS
        if load.start >= len(names) or (is_spread and not load.start < load.end < len(names)):
            raise unusable(f"loads.{rank}.end", "Une charge va d'un point à un point situé plus à droite.")
        if load.direction not in (_COUPLES if load.kind == "couple" else _VECTORS):
            raise unusable(f"loads.{rank}.direction", "Ce sens ne convient pas à cette charge.")
    if not any(point.support not in ("", "rotule interne") for point in beam.points):
        raise unusable(
            "points.0.support", "La poutre n'a aucun appui.", "Choisissez une liaison en un point."
        )
    for rank in (0, len(names) - 1):
        if beam.points[rank].support == "rotule interne":
            cause = "Une articulation interne se trouve entre deux tronçons."
            raise unusable(f"points.{rank}.support", cause, "À une extrémité, choisissez « Articulation ».")


def _check_questions(beam: Beam) -> None:
    if "contrainte normale" in beam.questions and beam.section.shape == "donnée":
        raise unusable(
            "section.shape", "La contrainte normale demande la forme de la section.", "Choisissez-en une."
        )
    if not beam.questions and beam.deflection_at is None:
        raise unusable("questions", "Aucune question n'est posée.", "Cochez-en au moins une.")
    if beam.deflection_at is not None and beam.deflection_at >= len(beam.points):
        raise unusable("questions", "Le point dont on demande la flèche n'existe pas.")
    needs_section = beam.deflection_at is not None or _NEEDING_SECTION & set(beam.questions)
    if needs_section and not beam.section.shape:
        mend = "Choisissez-en une ; ses cotes peuvent rester littérales."
        raise unusable("section.shape", "Les déformées et les contraintes demandent une section.", mend)


def _sizes(beam: Beam) -> Iterator[Size]:
    for rank, point in enumerate(beam.points):
        is_length = rank == len(beam.points) - 1 and beam.points[0].x == "0"
        meaning = "Longueur de la poutre" if is_length else f"Abscisse de {point.name}"
        yield Size(f"points.{rank}.x", point.x, "m", meaning, ("L",) if is_length else ("a", "c", "d"))
    for rank, load in enumerate(beam.loads):
        unit, name, what = _LOADS.get(load.kind, _SPREAD)
        start = beam.points[load.start].name
        place = f"en {start}" if load.kind in _LOADS else f"sur {start}{beam.points[load.end].name}"
        peak = " (valeur maximale)" if load.kind.endswith("croissante") else ""
        yield Size(f"loads.{rank}.size", load.size, unit, f"{what} {place}{peak}", (name,))
        if " " in load.direction:
            yield Size(f"loads.{rank}.angle", load.angle, "°", f"Inclinaison {place}", ("alpha", "beta"))


def _scalar(text: str) -> str:
    """Quoted unless YAML reads it as it stands."""
    is_plain = re.match(r"[\w(]|-\S", text) and not re.search(r":(\s|$)|\s#", text)
    return text if is_plain else "'" + text.replace("'", "''") + "'"


def _block(key: str, rows: list[Row], field: str) -> list[Row]:
    return [(f"{key}:", field), *((f"  {line}", own) for line, own in rows)] if rows else []


def _statement(text: str) -> list[Row]:
    lines = [(line.strip(), "statement") for line in clean(text).strip().splitlines()]
    return (
        [("énoncé: |", "statement"), *((f"  {line}".rstrip(), own) for line, own in lines)] if lines else []
    )


def _datum(letter: Letter) -> Row:
    parts = (letter.value or f"littéral en {letter.unit}", letter.meaning)
    return f"{letter.name}: {_scalar(' ; '.join(filter(None, parts)))}", letter.field


def _section(beam: Beam, letters: Letters) -> Iterator[Row]:
    if not beam.section.shape:
        return
    pattern, keys = _SHAPES[beam.section.shape]
    typed = {str(key): text for key, text in beam.section.sizes.items()}
    names = {
        key: letters.add(Size(f"section.{key}", typed.get(key, ""), *_SECTION_SIZES[key], (key, f"{key}_s")))
        for key in (*keys, "E")
    }
    if pattern:
        yield f"  section: {pattern.format(**names)}", "section.shape"
    else:
        yield f"  section: {_scalar(typed.get('profilé', ''))}", "section.profilé"
    yield f"  module: {names['E']}", "section.E"


def _structure(beam: Beam, formulas: dict[str, str], section: list[Row]) -> Iterator[Row]:
    points, supports, hinges = [], [], []
    for rank, point in enumerate(beam.points):
        field = f"points.{rank}.x"
        points.append((f"{point.name}: {_scalar(f'({formulas[field]} ; 0)')}", field))
        if point.support == "rotule interne":
            hinges.append(point.name)
        elif point.support:
            supports.append((f"{point.name}: {point.support}", f"points.{rank}.support"))
    yield from _block("points", points, "points")
    line = " ".join(point.name for point in beam.points)
    yield from _block("poutres", [(f"- ligne: {line}", "points"), *section], "points")
    if hinges:
        yield f"articulations: {' '.join(hinges)}", "points"
    yield from _block("liaisons", supports, "points")


def _loads(beam: Beam, formulas: dict[str, str]) -> Iterator[Row]:
    for rank, load in enumerate(beam.loads):
        field, start = f"loads.{rank}.size", beam.points[load.start].name
        size = f"({formulas[field]})" if re.search("[-+−]", formulas[field]) else formulas[field]
        value = _scalar(
            (_VECTORS | _COUPLES)[load.direction].format(size, formulas.get(f"loads.{rank}.angle"))
        )
        place = f"en: {start}" if load.kind in _LOADS else f"sur: {start} {beam.points[load.end].name}"
        yield f"- {place}", field
        yield from ((f"  {line}", field) for line in _intensity(load, value))


def _intensity(load: Load, value: str) -> list[str]:
    match load.kind:
        case "uniforme":
            return [f"répartie: {value}"]
        case "croissante":
            return ["répartie: (0 ; 0)", f"fin: {value}"]
        case "décroissante":
            return [f"répartie: {value}", "fin: (0 ; 0)"]
    return [f"{load.kind}: {value}"]


def _questions(beam: Beam) -> Iterator[Row]:
    for topic in dict.fromkeys(beam.questions):
        if topic == "flèche":
            yield from _computed("Calculer la flèche maximale.", "f_max: max(abs(v))")
        else:
            yield f"- {topic}", "questions"
    if beam.deflection_at is not None:
        name = beam.points[beam.deflection_at].name
        yield from _computed(f"Calculer la flèche en {name}.", f"v_{name}: v({name})")


def _computed(statement: str, formula: str) -> list[Row]:
    return [(line, "questions") for line in (f"- énoncé: {statement}", "  calculer:", f"    {formula}")]

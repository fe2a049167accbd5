"""What the form sends. A point is referred to by its rank; a size is a formula or a quantity, as typed."""

from typing import Annotated, Literal

from pydantic import Field

from symrdm.web.payload import Line, Payload

MAX_POINTS = MAX_LOADS = 12

Rank = Annotated[int, Field(ge=0, lt=MAX_POINTS)]
Topic = Literal[
    "hyperstatisme", "réactions", "cohésion", "diagrammes", "contrainte normale", "déformée", "flèche"
]


class Point(Payload):
    """A point of the beam, and its support."""

    name: Line
    x: Line
    support: Literal["", "appui simple", "articulation", "encastrement", "rotule interne"] = ""


class Load(Payload):
    """A load, placed by the ranks of its points."""

    kind: Literal["force", "couple", "uniforme", "croissante", "décroissante"]
    start: Rank
    end: Rank = 0
    size: Line
    direction: Literal["bas", "haut", "droite", "gauche", "bas droite", "bas gauche", "direct", "horaire"]
    angle: Line = ""  # of a slanting force, from the beam


class Section(Payload):
    """The shape of the section and its sizes, as typed."""

    shape: Literal["", "rectangle", "disque", "tube", "profilé", "donnée"] = ""
    sizes: dict[Literal["b", "h", "D", "e", "I", "E", "profilé"], Line] = Field(default_factory=dict)


class Beam(Payload):
    """The whole form, as the browser sends it."""

    title: Line = ""
    statement: str = Field("", max_length=4000)
    points: list[Point] = Field(min_length=2, max_length=MAX_POINTS)
    loads: list[Load] = Field(default_factory=list, max_length=MAX_LOADS)
    values: dict[Line, Line] = Field(
        default_factory=dict, max_length=200
    )  # by letter; empty: it stays literal
    section: Section = Section()
    questions: list[Topic] = Field(default_factory=list, max_length=10)
    deflection_at: Rank | None = None

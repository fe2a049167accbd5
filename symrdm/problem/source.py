"""What a problem is read from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Source:
    """The text of a problem, and where it comes from."""

    name: str  # the stem of the files written
    text: str
    file: str | None = None  # as messages name it
    folder: Path | None = None  # the only place that images are read from
    settings: str = ""  # the text of the folder's settings file
    images: Mapping[str, bytes] = field(default_factory=dict)  # by name, looked up before the folder

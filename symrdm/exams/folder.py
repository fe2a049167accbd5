"""Writing a folder so that an interrupted run leaves nothing that looks whole, and nothing is lost."""

import shutil
import tempfile
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from symrdm.exams.manifest import MANIFEST
from symrdm.render.files import unwritable


class Draft:
    """A hidden folder inside the real one, where everything is written first."""

    def __init__(self, folder: Path, place: Path) -> None:
        self.folder, self.place = folder, place

    def write(self, files: Mapping[str, bytes]) -> None:
        """Add files to the draft, by their relative names."""
        for name, content in files.items():
            (self.place / name).parent.mkdir(exist_ok=True)
            (self.place / name).write_bytes(content)

    def publish(self, replaced: Collection[str] = ()) -> Path | None:
        """Move everything in, the manifest last. The `replaced` entries are set aside in the folder returned."""
        old = sorted((name for name in replaced if (self.folder / name).exists()), key=MANIFEST.__ne__)
        attic = next(path for n in count(1) if not (path := self.folder / f"ancien-{n}").exists())
        moves = [(self.folder / name, attic / name) for name in old]
        for path in sorted(self.place.iterdir(), key=lambda path: path.name == MANIFEST):
            is_merged = path.is_dir() and path.name not in old and (self.folder / path.name).exists()
            moves += [
                (p, self.folder / p.relative_to(self.place))
                for p in (path.iterdir() if is_merged else [path])
            ]
        self._move(moves)
        return attic if old else None

    def _move(self, moves: list[tuple[Path, Path]]) -> None:
        """All of them or none: Windows refuses to move a PDF that is open."""
        done: list[tuple[Path, Path]] = []
        try:
            for rank, (start, end) in enumerate(moves):
                end.parent.mkdir(exist_ok=True)
                for one, other in [(end, self.place / f".{rank}")] * end.is_file() + [(start, end)]:
                    one.rename(other)
                    done.append((one, other))
        except BaseException:
            for start, end in reversed(done):
                end.rename(start)
            raise


@contextmanager
def drafting(folder: Path) -> Iterator[Draft]:
    """A temporary place, inside the folder, in which to write its files."""
    is_new, place = not folder.exists(), None
    try:
        folder.mkdir(parents=True, exist_ok=True)
        place = Path(tempfile.mkdtemp(prefix=".inacheve-", dir=folder))
        yield Draft(folder, place)
    except OSError as error:
        raise unwritable(folder) from error
    finally:
        if place:
            shutil.rmtree(place, ignore_errors=True)
        if is_new:
            with suppress(OSError):
                folder.rmdir()

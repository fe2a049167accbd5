"""Writing output so that a failure never leaves a file half-written, nor spoils an earlier good one."""

import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from symrdm.errors import InputError


def unwritable(folder: Path) -> InputError:
    """The refusal for a folder that cannot be written to."""
    return InputError(
        "Impossible d'écrire dans ce dossier.",
        "Vérifiez que c'est un dossier, qu'il reste de la place et qu'aucun de ses fichiers n'est ouvert ailleurs.",
        str(folder),
    )


def write_together(folder: Path, contents: Mapping[str, bytes]) -> list[Path]:
    """Write every file beside its place first, then move them all in."""
    drafts = {name: folder / f".{name}.{os.getpid()}.tmp" for name in contents}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, draft in drafts.items():
            draft.write_bytes(contents[name])
        for name, draft in drafts.items():
            draft.replace(folder / name)
    except OSError as error:
        raise unwritable(folder) from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
    return [folder / name for name in contents]

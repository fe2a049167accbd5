"""A teacher's own images."""

import io
from pathlib import Path

from symrdm.algebra import dimensions as dim
from symrdm.algebra.syntax import parse_quantity
from symrdm.errors import InputError
from symrdm.problem.model import Picture
from symrdm.problem.nodes import Fields, Node
from symrdm.problem.source import Source
from symrdm.problem.text.decoding import read_bytes

MAX_IMAGE_BYTES = 10_000_000
DEFAULT_WIDTH, MAX_WIDTH = 90.0, 170.0  # mm


def read_picture(node: Node, source: Source) -> Picture:
    """An image given by its file name, with or without a caption and a width."""
    fields = (
        node.fields("fichier", "légende", "largeur")
        if node.mapping is not None
        else Fields(node, {"fichier": node})
    )
    file = fields.require("fichier")
    name = file.text().replace("\\", "/")
    content = source.images.get(name) or _from_folder(name, file, source.folder)
    width = DEFAULT_WIDTH
    if "largeur" in fields:
        with fields["largeur"].here():
            quantity = parse_quantity(fields["largeur"].text())
        width = float(quantity.si * 1000)
        if quantity.unit.dimension != dim.LENGTH or not 5 <= width <= MAX_WIDTH:
            raise fields["largeur"].error(
                "La largeur d'une image va de 5 mm à 17 cm.", "Écrivez « largeur: 8 cm »."
            )
    return Picture(name, content, _suffix(content, file), width, fields.prose("légende"))


def _from_folder(name: str, node: Node, folder: Path | None) -> bytes:
    missing = node.error(
        f"L'image « {name} » est introuvable.",
        "Placez-la dans le dossier du problème, ou dans un sous-dossier.",
    )
    if folder is None or not (folder / name).resolve().is_relative_to(folder.resolve()):
        raise missing
    try:
        return read_bytes(folder / name, MAX_IMAGE_BYTES)
    except InputError as error:
        raise (
            node.error(f"Image « {name} » : {error.cause}", error.mend)
            if (folder / name).exists()
            else missing
        ) from None


def _suffix(content: bytes, node: Node) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            image.load()
            return ".png" if image.format == "PNG" else ".jpg"
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise node.error(
            f"« {node.text()} » n'est pas une image lisible.", "Enregistrez-la en PNG ou en JPEG."
        ) from None

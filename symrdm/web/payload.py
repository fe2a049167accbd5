"""The base of every request body."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, StringConstraints

from symrdm.problem.text.decoding import MAX_FILE_BYTES

Line = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=200, pattern=r"^[^\p{Cc}\p{Zl}\p{Zp}]*$")
]
Name = Annotated[str, StringConstraints(max_length=255)]
FileText = Annotated[str, StringConstraints(max_length=MAX_FILE_BYTES)]


class Payload(BaseModel):
    """The body of a request: frozen, and with no unknown field."""

    model_config = ConfigDict(extra="forbid", frozen=True)

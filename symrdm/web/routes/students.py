"""The routes that everyone may use."""

import hashlib
from dataclasses import asdict, replace
from http import HTTPStatus
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse
from pydantic import Field

from symrdm import __version__
from symrdm.checking import LAST_HINT
from symrdm.errors import InputError
from symrdm.render.formats import html
from symrdm.web import gallery
from symrdm.web.beam import file as beam_file
from symrdm.web.beam.form import Beam
from symrdm.web.jobs import study
from symrdm.web.jobs.thumbnail import thumbnail
from symrdm.web.library import Subject
from symrdm.web.payload import FileText, Line, Name, Payload
from symrdm.web.refusals import Refusal, refusal
from symrdm.web.site import Site

MAX_ANSWERS = 20_000  # characters

Json = dict[str, Any]


class Choice(Payload):
    """A problem on offer, a beam, or, for a teacher only, a `text` being edited."""

    problem: Name | None = None
    beam: Beam | None = None
    text: FileText | None = None
    variant: int = Field(0, ge=0, lt=10**9)


class Answers(Choice):
    """A student's work on a problem."""

    answers: str = Field(max_length=MAX_ANSWERS)


class HintAsked(Choice):
    """A request for a hint on one result."""

    name: Line
    level: int = Field(ge=1, le=LAST_HINT)


class QuestionAsked(Choice):
    """A request for the correction of one question."""

    question: int = Field(ge=1)


class StudentRoutes:
    """What anyone who reaches the site may ask."""

    def __init__(self, site: Site) -> None:
        self.site, self.router = site, APIRouter()
        self.router.get("/sheet.css")(self.style)
        self.router.get("/api/site")(self.about)
        self.router.get("/api/problems")(self.problems)
        self.router.get("/api/figure")(self.figure)
        for handler in (self.beam, self.statement, self.check, self.hint, self.correction):
            self.router.post(f"/api/{handler.__name__}")(handler)

    def style(self) -> Response:
        """The style sheet of statements and corrections."""
        return Response(html.style(self.site.library.templates), media_type="text/css")

    async def about(self) -> Json:
        """What this site offers, for the page to adapt itself."""
        site = self.site
        return {
            "version": __version__,
            "is_teacher": not site.for_class,
            "corrections": site.corrections,
            "hints": self._last_hint,
            "folder": None if site.for_class else str(site.library.folder),
            # Two folders served in turn at one address must not share their drafts.
            "key": hashlib.sha256(str(site.library.folder).encode(errors="replace")).hexdigest()[:8],
        }

    def problems(self) -> Json:
        """The cards of the gallery."""
        return {"problems": gallery.cards(self.site.library, with_broken=not self.site.for_class)}

    async def figure(self, problem: str, version: str = "") -> Response:
        """The thumbnail of a problem."""
        subject = self.site.library.subject(self.site.library.path(problem))
        try:
            picture = await self.site.shared(thumbnail, subject, self.site.corrections)
        except Refusal:
            return Response(status_code=HTTPStatus.NO_CONTENT)
        headers = {"Cache-Control": "private, max-age=604800"} if version == subject.version else {}
        if picture is None:
            return Response(status_code=HTTPStatus.NO_CONTENT, headers=headers)
        return Response(picture[0], media_type=picture[1], headers=headers)

    def beam(self, beam: Beam) -> Json:
        """The problem file of a beam form."""
        return asdict(beam_file.write(beam))

    async def statement(self, choice: Choice) -> Json:
        """The statement and the questions of a problem."""
        return (await self._opened(choice))[1]

    async def check(self, asked: Answers, request: Request) -> Response:
        """Mark a student's work."""
        subject, _ = await self._opened(asked)
        arguments = (asked.answers, self.site.limits.marking, self.site.corrections)
        return JSONResponse(await self.site.run(study.check, subject, *arguments, client=request.client))

    async def hint(self, asked: HintAsked) -> Json:
        """A hint, up to the level that the site allows."""
        if asked.level > self._last_hint:
            raise _withheld()
        subject, _ = await self._opened(asked)
        return await self.site.shared(study.hint, subject, asked.name, asked.level)

    async def correction(self, asked: QuestionAsked) -> Json:
        """The working of a question, unless corrections are withheld."""
        if not self.site.corrections:
            raise _withheld()
        return await self.site.shared(study.correction, self._subject(asked), asked.question)

    @property
    def _last_hint(self) -> int:
        """The last hint is the answer."""
        return LAST_HINT if self.site.corrections else LAST_HINT - 1

    async def _opened(self, choice: Choice) -> tuple[Subject, Json]:
        """A subject and its statement. What is wrong with a teacher's file may quote it, or a result."""
        subject = self._subject(choice)
        try:
            return subject, await self.site.shared(study.statement, subject)
        except Refusal as error:
            if self.site.corrections or choice.beam or error.status != HTTPStatus.UNPROCESSABLE_ENTITY:
                raise
        if choice.variant:
            raise InputError("Ce problème n'a pas d'autres valeurs à proposer.")
        raise InputError("Ce problème ne peut pas être ouvert.", "Signalez-le à votre enseignant.")

    def _subject(self, choice: Choice) -> Subject:
        library = self.site.library
        if choice.text is not None:
            if self.site.for_class:
                raise refusal(HTTPStatus.FORBIDDEN, "Cette page ne permet pas de modifier un problème.")
            subject = library.draft(choice.text, choice.problem)
        elif choice.beam is not None:
            subject = Subject("poutre", beam_file.write(choice.beam).text, templates=library.templates)
        elif choice.problem is not None:
            subject = library.subject(library.path(choice.problem))
        else:
            raise InputError("Aucun problème n'est indiqué.", "Donnez son nom dans « problem ».")
        return replace(subject, variant=choice.variant)


def _withheld() -> Refusal:
    return refusal(HTTPStatus.FORBIDDEN, "Les corrigés ne sont pas ouverts pour le moment.")

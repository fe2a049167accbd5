"""What the options of a stress step put into the statement."""

from symrdm.derivation.decisions.unknowns import shared
from symrdm.derivation.topics.stresses import steps
from symrdm.derivation.topics.stresses.locating.place import Divisor
from symrdm.derivation.topics.stresses.study import Study, read_study
from symrdm.derivation.working.stating import complete_statement
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.sections import Section
from symrdm.mechanics.sections.peaks import Measure
from symrdm.problem.nodes import Fields


def _is_in_opening(sheet: Worksheet, section: Section) -> bool:
    """Whether the first page draws it already, as the section of some case."""
    members = (member for case in sheet.problem.cases for member in case.structure.members)
    return sheet.problem.shows_model and section.is_assembled and any(m.section == section for m in members)


def stated_study(sheet: Worksheet, fields: Fields, measure: Measure, divisor: Divisor | None = None) -> Study:
    """The study of a step, whose options go into the statement."""
    study = read_study(sheet, fields, measure, divisor)
    state_givens(sheet, fields, study, measure)
    return study


def state_givens(sheet: Worksheet, fields: Fields, study: Study, measure: Measure) -> None:
    """The statement also shows which way up a bent rectangle stands."""
    member = study.place and study.place.segment
    is_own = "section" in fields
    is_rectangle = bool(
        member and member.beam.section == study.section and study.section.shape == "rectangle"
    )
    is_unseen = ("seen", study.section) not in sheet.memory and (
        is_own or (is_rectangle and measure not in ("tau_t", "twist"))
    )
    if "points" in fields or (is_unseen and study.segment is None):
        sheet.memory["seen", study.section] = True
        tilt = study.options.tilt + study.beam.tilt
        shown = {"section": study.section, "points": study.points, "tilt": tilt, "is_own": is_own}
        if study.points or tilt != 0 or not _is_in_opening(sheet, study.section):
            sheet.give("stresses.given", **shown)
        else:
            complete_statement(sheet, fields.node, "stresses.given", **shown)
    if "efforts" in fields and study.options.efforts != shared(sheet, "givens").get("efforts"):
        shared(sheet, "givens")["efforts"] = study.options.efforts
        sheet.give(steps.GivenEfforts(efforts=study.options.efforts), subject_only=True)
    factors = study.options.factors if "Kt" in fields else {}
    # A factor that is read in a table or computed is for the student to find.
    known = {key: k for key, k in factors.items() if not any(s.name in sheet.results for s in k.free_symbols)}
    complete_statement(
        sheet,
        fields.node,
        steps.GivenOptions(
            stated=set(fields), options=study.options, factors=known, is_amplified=bool(factors)
        ),
    )

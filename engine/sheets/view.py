"""Turns a record into the sheet that every template displays."""

from collections.abc import Mapping
from itertools import groupby

from ..errors import counted, either
from ..expressions.symbols import show_symbol
from ..record import THE_CASE, Record, Reference, Step
from . import grids
from .equations import equations, remarks
from .justifications import justify
from .sheet import Cited, Justification, Section, Sheet, ShownFigure, ShownReference, ShownStep, Signature, Stated

_HEADING = {
    "name": "Project",
    "number": "Project no.",
    "client": "Client",
    "calculation": "Calculation no.",
    "revision": "Revision",
    "date": "Date",
}
_ROLES = ("prepared", "checked", "approved")


def view(record: Record, figures: tuple[ShownFigure, ...] = ()) -> Sheet:
    numbered = {reference.id: (number, reference) for number, reference in enumerate(record.references, 1)}

    def cite(source: str) -> str:
        return f"[{numbered[source][0]}]" if source in numbered else ""

    bounds = [each for each in record.bounds if not each.comparison]
    justified = justify(record.decisions, record.steps)
    sections = (
        Section(title, tuple(_step(step, numbered, justified.get(step.number)) for step in steps))
        for title, steps in groupby(record.steps, lambda step: step.section)
    )
    return Sheet(
        title=record.title,
        heading={label: str(record.project[key]) for key, label in _HEADING.items() if record.project.get(key)},
        signatures=tuple(_signature(record, role) for role in _ROLES),
        revisions=grids.revisions(record.project.get("revisions") or ()),
        answers=tuple(
            Stated(
                answer.label,
                show_symbol(answer.variable.symbol) * (not isinstance(answer.variable.value, str)),
                grids.stated(answer.variable),
            )
            for answer in record.answers
        ),
        verdict=record.verdict,
        verdict_text=_verdict(record),
        overrides=record.overrides,
        answer_tables=(
            *([grids.bounds(bounds)] if bounds else []),
            *filter(None, (grids.comparison(each, record.answers) for each in record.bounds if each.comparison)),
            *([grids.spread(record.spread)] if record.spread else []),
        ),
        inputs=grids.inputs(record.inputs),
        assumptions=tuple(Cited(each.text, cite(each.source), each.source == THE_CASE) for each in record.assumptions),
        iterations=record.iterations,
        sections=tuple(sections),
        tables=tuple(map(grids.summary, record.tables)),
        figures=figures,
        checks=grids.checks(record.checks, cite),
        warnings=record.warnings,
        notes=record.notes,
        references=tuple(
            ShownReference(number, each.name, each.published, each.read) for number, each in numbered.values()
        ),
        footer=_footer(record),
    )


def _signature(record: Record, role: str) -> Signature:
    signed = record.project.get(role) or {}
    if not isinstance(signed, Mapping):
        signed = {"name": signed}
    return Signature(role.capitalize(), signed.get("name") or "", signed.get("date") or "")


def _step(step: Step, numbered: Mapping[str, tuple[int, Reference]], justification: Justification | None) -> ShownStep:
    workings = (*step.terms, step.working)
    said = dict.fromkeys([step.note, *(remark for working in workings for remark in remarks(working))])
    number, reference = numbered.get(step.source, (0, None))
    return ShownStep(
        number=step.number,
        title=step.title,
        equations=tuple(equation for working in workings for equation in equations(working)),
        remark=" ".join(filter(None, said)),
        source=f"{reference.name} [{number}]" if reference else "",
        justification=justification,
    )


def _verdict(record: Record) -> str:
    failed = list(dict.fromkeys(check.name for check in record.checks if check.verdict == "fail"))
    passed = {check.id for check in record.checks if check.verdict == "pass"}
    unmade = list(dict.fromkeys(check.name for check in record.checks if check.verdict == "not checked"))
    if failed:
        sentences = [f"Not met: {either(failed, 'and')}."]
    elif record.warnings:
        sentences = ["No check fails."]
    else:
        trickles = any("out_of_range" in link for link in record.links.values())
        sentences = ["Every method is used inside its range" + ", except where next to nothing flows" * trickles + "."]
        sentences += [f"{counted(len(passed), 'check')} made and met."] * bool(passed)
    if record.warnings:
        warnings = counted(len(record.warnings), "warning") if len(record.warnings) > 1 else "warning"
        sentences.append(f"Read the {warnings} before using this result.")
    if unmade:
        sentences.append(f"Could not be checked: {either(unmade, 'and')}.")
    return " ".join(sentences)


def _footer(record: Record) -> str:
    own = list(dict.fromkeys(used.file for used in record.knowledge if not used.built_in))
    origin = f"its built-in knowledge and {either(own, 'and')}" if own else "its built-in knowledge"
    return (
        f"Calculated by pipeproof {record.pipeproof_version} from {origin}. "
        "Numbers are carried in full and rounded only in print. "
        "A pressure at a point is marked gauge or abs where it is given or found. Any other is a difference."
    )

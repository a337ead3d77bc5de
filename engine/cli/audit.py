"""The commands that verify a sheet and compare two revisions."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from .. import api
from ..audit.changes import Change
from ..audit.current_knowledge import CurrentAnswer
from ..audit.differences import GROUPS
from ..sheets.as_json import to_json
from ..sheets.as_text import escape
from ..sheets.justifications import percent
from .terminal import KbOption, Report, ReportOption, complain, say

_MOST_SHOWN = 20
_WIDEST = 300


def verify(
    sheet: Annotated[Path, typer.Argument(help="An HTML, PDF, Word or JSON sheet.")],
    kb: KbOption = None,
    format: ReportOption = Report.TEXT,
) -> None:
    """Recompute a sheet from what it embeds, and check what it shows. Exit 1 if it does not verify."""
    found = api.verify(sheet, kb or ())
    if format == Report.JSON:
        say(to_json(found.to_dict()))
    else:
        agrees = "its record agrees" if found.format == "json" else "its record and its page agree"
        lines = [f"Verified: {sheet} recomputes from what it embeds, and {agrees}."]
        lines = lines if found.verified else [f"NOT VERIFIED: {sheet}", *_listed(found.faults)]
        lines.append(
            escape(f"Made by pipeproof {found.pipeproof_version[:40]}. Its own verdict: {found.verdict[:40]}.")
        )
        say("\n".join([*lines, *_listed(found.notes, ""), "", *_today(found.today)]))
    raise typer.Exit(0 if found.verified else 1)


def diff(
    old: Annotated[Path, typer.Argument(help="The earlier case or sheet.")],
    new: Annotated[Path, typer.Argument(help="The later case or sheet.")],
    kb: KbOption = None,
    format: ReportOption = Report.TEXT,
) -> None:
    """List the inputs, methods, knowledge, results and verdicts that changed between two cases or sheets."""
    found = api.diff(old, new, kb or ())
    groups = {name: getattr(found, name) for name in GROUPS}
    if format == Report.JSON:
        say(to_json(found.to_dict()))
    else:
        # No change to what was typed, or to a verdict, is left out.
        most = {"inputs": len(found.inputs), "verdicts": len(found.verdicts)}
        sections = [
            "\n".join([name.capitalize(), *_listed(list(map(_worded, changes)), most=most.get(name, _MOST_SHOWN))])
            for name, changes in groups.items()
            if changes
        ]
        say("\n\n".join(sections) or "No differences in inputs, methods, knowledge, results or verdicts.")
    for path in found.edited:
        complain(f"{path} was edited after it was written, and only its record was compared. Run: pipeproof verify")
    raise typer.Exit(1 if found.edited else 0)


def _today(today: CurrentAnswer) -> list[str]:
    said = {
        True: "Today's knowledge gives the same answer.",
        False: "Today's knowledge gives another answer.",
        None: escape(f"Today's knowledge cannot solve this case: {today.problem}."),
    }
    lines = [said[today.same_answer]]
    changed = [_worded(change) for change in today.knowledge]
    unlisted = [entry for entry in today.unlike_built_in if all(change.entry != entry for change in today.knowledge)]
    for heading, items in (
        ("Entries that changed:", changed),
        ("Embedded as built in, but not as this release has them:", unlisted),
        ("Methods:", [_worded(change) for change in today.methods]),
        ("Results:", [_worded(change) for change in today.results]),
        ("Verdicts:", [_worded(change) for change in today.verdicts]),
        ("Not compared, but taken from the sheet (--kb names a folder of your own):", today.not_at_hand),
    ):
        lines += [heading, *_listed(items)] * bool(items)
    return lines


def _listed(items: Sequence[str], indent: str = "  ", most: int = _MOST_SHOWN) -> list[str]:
    rest = [f"{indent}and {len(items) - most} more; --format json lists them all"] * (len(items) > most)
    return [indent + escape(item) for item in items[:most]] + rest


def _worded(change: Change) -> str:
    old, new = (text if len(text) <= _WIDEST else f"{text[:_WIDEST]}…" for text in (change.old_text, change.new_text))
    if change.old is None or change.new is None:
        return f"{change.what}: added {new}" if change.old is None else f"{change.what}: removed {old}"
    return f"{change.what}: {old} → {new}" + (f" ({percent(change.share)})" if change.share is not None else "")

"""Words the reports of `verify` and `diff`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..audit.changes import Change
from ..audit.current_knowledge import CurrentAnswer
from ..audit.differences import GROUPS, Differences
from ..audit.markup import Markup
from ..audit.matching import brief
from ..errors import either
from ..sheets.as_text import escape, wrap
from ..sheets.justifications import percent

if TYPE_CHECKING:
    from .. import Verification

_MOST_SHOWN = 20
_MOST_UNDER_A_CORRECTION = 6
_WIDEST = 300
_RULE = "=" * 100


def verification_report(found: "Verification", sheet: Path) -> str:
    made = f"Made by pipeproof {found.pipeproof_version[:40]}. Its own verdict: {found.verdict[:40]}."
    lines = [*_outcome(found, sheet), *_alert(found.today), escape(made), *_listed(found.notes, "")]
    if found.markup:
        lines += ["", "Added to the PDF since it was written:", *_markup(found.markup)]
    if any(each.kind == "signature" for each in found.markup):
        lines.append("Whether a signature is valid is not checked. A PDF reader can check that.")
    lines += ["", *_today(found.today)]
    if ids := [each.id for each in found.today.corrections]:  # the top may have scrolled away
        lines += ["", f"CORRECTED SINCE, by {either(ids, 'and')}. See the top of this report."]
    return "\n".join(lines)


def differences_report(found: Differences, old: Path, new: Path) -> str:
    # No change to what was typed, or to a verdict, is left out.
    most = {"inputs": len(found.inputs), "verdicts": len(found.verdicts)}
    sections = [
        [name.capitalize(), *_listed(list(map(_worded, changes)), most=most.get(name, _MOST_SHOWN))]
        for name in GROUPS
        if (changes := getattr(found, name))
    ] or [["No differences in inputs, methods, knowledge, results or verdicts."]]
    for path, markup in {old: found.old_markup, new: found.new_markup}.items():
        if markup:
            sections.append([f"{path} has markup, which was not compared:", *_markup(markup)])
    return "\n\n".join(map("\n".join, sections))


def _outcome(found: "Verification", sheet: Path) -> list[str]:
    if not found.calculation_verified:
        return [f"NOT VERIFIED: {sheet}", *_listed(found.faults)]
    agrees = "its record agrees" if found.format == "json" else "its record and its page agree"
    said = f"{sheet} recomputes from what it embeds, and {agrees}."
    lines = [f"Verified: {said}"]
    if not found.verified:
        lines = [f"The calculation verifies, but markup was added: {said}"]
        lines.append("Read the markup below. To accept it, add --allow-markup.")
    if any(each.hides or each.alters for each in found.markup):
        lines.append("WARNING: markup hides or alters the sheet's own text. Look at the places listed below.")
    elif any(each.covers for each in found.markup):
        lines.append("Markup covers some of the sheet's own text. The places are listed below.")
    return lines


def _alert(today: CurrentAnswer) -> list[str]:
    """What someone who signed the sheet must not miss."""
    lines = []
    if today.corrections and today.same_answer is None:
        lines += ["CORRECTED SINCE: this release refuses the case. Do not rely on the sheet's answer."]
        lines += [wrap(f"{today.problem}.", "  Reason: ")]
    elif today.corrections:
        lines += ["CORRECTED SINCE: this release gives another result. Calculate the case again, and review the sheet."]
    elif today.same_answer is None:
        lines += ["REFUSED TODAY: today's knowledge cannot solve this case. The reason is below."]
    elif _answer_changed(today):
        lines += ["DIFFERENT TODAY: today's knowledge gives another result. Both are below."]
    for cause in today.corrections:
        lines += ["", f"Correction {cause.id}:", wrap(cause.says, "  ")]
        lines += _listed(list(map(_then_and_now, cause.results)), "    ", _MOST_UNDER_A_CORRECTION)
        lines += _listed(list(map(_then_and_now, cause.verdicts)), "    ")
    if today.new_warnings:
        lines += [""] * bool(lines) + ["NEW WARNINGS, which the sheet does not show:"]
        lines += (wrap(warning, "  - ") for warning in today.new_warnings)
    return [_RULE, *lines, _RULE] if lines else []


def _answer_changed(today: CurrentAnswer) -> bool:
    """Whether a result on the sheet has changed, or its passing or failing."""
    flipped = any(each.what == "verdict" and "fail" in (each.old, each.new) for each in today.verdicts)
    return flipped or any(each.old is not None for each in today.results)


def _then_and_now(change: Change) -> str:
    share = f" ({percent(change.share)})" if change.share is not None else ""
    return f"{change.what}: {change.old_text or 'none'} on the sheet, {change.new_text or 'none'} today{share}"


def _markup(markup: Sequence[Markup]) -> list[str]:
    """None is left out."""
    lines = []
    for each in markup:
        lines.append("  " + escape(str(each)))
        for verb, words in (("HIDES", each.hides), ("covers", () if each.covers == each.hides else each.covers)):
            lines += [f"    It {verb} the sheet's own text: {escape(brief(' … '.join(words)))}"] * bool(words)
    return lines


def _today(today: CurrentAnswer) -> list[str]:
    said = {
        True: "Today's knowledge gives the same answer.",
        False: "Today's knowledge gives another answer.",
        None: escape(f"Today's knowledge cannot solve this case: {today.problem}."),
    }
    only_warns = today.new_warnings and all(each.old is None for each in today.results) and not _answer_changed(today)
    lines = ["Today's knowledge gives the same numbers, with new warnings." if only_warns else said[today.same_answer]]
    changed = [_worded(change) for change in today.knowledge]
    unlisted = [entry for entry in today.unlike_built_in if all(change.entry != entry for change in today.knowledge)]
    for heading, items in (
        ("Entries that changed:", changed),
        ("Embedded as built in, but not as this release has them:", unlisted),
        ("Methods:", [_worded(change) for change in today.methods]),
        ("Results:", [_worded(change) for change in today.results]),
        ("Verdicts:", [_worded(change) for change in today.verdicts if change.new not in today.new_warnings]),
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

"""Says whether today's knowledge gives a sheet's case another answer, and which corrections and entries cause that."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..explain.provenance import content_hash, content_of
from ..knowledge import KINDS, Knowledge, load_knowledge
from ..knowledge.clashes import as_shipped, overlaid
from ..record import Embedded, EmbeddedEntry
from .causes import Trials
from .changes import Change, change, texts_changed
from .differences import differences, entry_changes, result_changes, verdict_changes
from .recomputing import excerpt


@dataclass(frozen=True, slots=True)
class Cause:
    """A correction that changes this sheet. Its `results` and `verdicts` go from the sheet's values to today's."""

    id: str
    says: str
    results: tuple[Change, ...]
    verdicts: tuple[Change, ...]


@dataclass(frozen=True, slots=True)
class CurrentAnswer:
    """`same_answer` is None where the case cannot be solved today; `problem` says why. A further result is no change.

    `unlike_built_in` are the entries that claim to be built in, and differ from those of this release.
    `not_at_hand` are the user's entries that no folder supplied, and CoolProp's; they are taken from the sheet.
    """

    same_answer: bool | None
    problem: str
    methods: tuple[Change, ...]
    knowledge: tuple[Change, ...]
    results: tuple[Change, ...]
    verdicts: tuple[Change, ...]
    unlike_built_in: tuple[str, ...]
    not_at_hand: tuple[str, ...]
    corrections: tuple[Cause, ...] = ()
    new_warnings: tuple[str, ...] = ()


def compare_with_today(stored: Mapping[str, Any], embedded: Embedded, todays: Knowledge) -> CurrentAnswer:
    shipped = load_knowledge()
    unlike = tuple(_named(held) for held in embedded.entries if held.origin == "built-in" and _differs(held, shipped))
    lacking = [held for held in embedded.entries if held.origin != "built-in" and not _at_hand(held, todays)]
    trials = Trials(embedded, _with(todays, replace(embedded, entries=tuple(lacking))))
    if not trials.today.record and any(held.origin == "supplied" for held in lacking):
        # The sheet has CoolProp's properties at one state only, and a correction may have moved that.
        lacking = [held for held in lacking if held.origin != "supplied"]
        trials = Trials(embedded, _with(todays, replace(embedded, entries=tuple(lacking))))
    own = tuple(_named(held) + f" from {held.file}" * (held.origin == "supplied") for held in lacking)
    causes, fresh = trials.causes(stored), trials.today.record
    if not fresh:
        present = [
            {"kind": held.kind, "id": held.id, "content": content_of(todays.entries[held.kind][held.id])}
            for held in embedded.entries
            if held not in lacking and held.origin != "supplied" and held.id in todays.entries[held.kind]
        ]
        changed = entry_changes(stored, {"knowledge": stored["knowledge"], "embedded": {"entries": present}})
        refusing = tuple(Cause(each.id, each.says, _withdrawn(stored), ()) for each in causes)
        return CurrentAnswer(None, trials.today.problem, (), tuple(changed), (), (), unlike, own, refusing)
    found = differences(stored, fresh)
    same = all(each.old is None for each in found.results) and stored["verdict"] == fresh["verdict"]
    corrections = []
    for correction, without in causes.items():
        moved = {each.what for each in (*result_changes(without, fresh), *verdict_changes(without, fresh))} - {
            "warning"
        }
        results = tuple(each for each in found.results if each.what in moved and each.old is not None)
        verdicts = tuple(each for each in found.verdicts if each.what in moved)
        corrections += [Cause(correction.id, correction.says, results, verdicts)] * bool(results or verdicts)
    warnings = tuple(each.new for each in texts_changed("", stored["warnings"], fresh["warnings"]) if each.new)
    changes = found.methods, found.knowledge, found.results, found.verdicts
    return CurrentAnswer(same, "", *changes, unlike, own, tuple(corrections), warnings)


def _withdrawn(stored: Mapping[str, Any]) -> tuple[Change, ...]:
    """The answers of a case that is refused today."""
    answers = ((each["quantity"], each["variable"]) for each in stored["answers"])
    return tuple(change(quantity, variable["value"], None, variable["shown_unit"]) for quantity, variable in answers)


def _named(held: EmbeddedEntry) -> str:
    return f'{KINDS[held.kind]} "{held.id}"'


def _differs(held: EmbeddedEntry, knowledge: Knowledge) -> bool:
    id, content = as_shipped(held.id, held.content)
    entry = knowledge.entries[held.kind].get(id)
    return not entry or content_hash(content_of(entry)) != content_hash(content)


def _at_hand(held: EmbeddedEntry, knowledge: Knowledge) -> bool:
    entry = knowledge.entries[held.kind].get(held.id)
    return bool(entry and not entry.built_in and held.origin != "supplied")


def _with(knowledge: Knowledge, lacking: Embedded) -> Knowledge:
    if not lacking.entries:
        return knowledge
    more = excerpt(lacking)
    entries = overlaid(knowledge.entries, [entry for held in more.entries.values() for entry in held.values()])
    return Knowledge(entries, excerpt=True, supplied=more.supplied or None)

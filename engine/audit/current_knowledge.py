"""Says whether today's knowledge would give a sheet's case another answer, and which entries changed."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..corrections import REVISION
from ..errors import PipeproofError
from ..explain.provenance import content_hash, content_of
from ..knowledge import KINDS, Knowledge, load_knowledge
from ..record import Embedded, EmbeddedEntry
from .changes import Change
from .differences import differences, entry_changes
from .recomputing import excerpt, recompute


@dataclass(frozen=True, slots=True)
class CurrentAnswer:
    """`same_answer` is None where the case cannot be solved today; `problem` says why.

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


def compare_with_today(stored: Mapping[str, Any], embedded: Embedded, todays: Knowledge) -> CurrentAnswer:
    shipped = load_knowledge()
    unlike = tuple(_named(held) for held in embedded.entries if held.origin == "built-in" and _differs(held, shipped))
    lacking = [held for held in embedded.entries if held.origin != "built-in" and not _at_hand(held, todays)]
    own = tuple(_named(held) + f" from {held.file}" * (held.origin == "supplied") for held in lacking)
    try:
        fresh = recompute(
            replace(embedded, revision=REVISION), _with(todays, replace(embedded, entries=tuple(lacking)))
        ).to_dict()
    except PipeproofError as error:
        present = [
            {"kind": held.kind, "id": held.id, "content": content_of(todays.entries[held.kind][held.id])}
            for held in embedded.entries
            if held not in lacking and held.id in todays.entries[held.kind]
        ]
        changed = entry_changes(stored, {"knowledge": stored["knowledge"], "embedded": {"entries": present}})
        return CurrentAnswer(None, error.message, (), tuple(changed), (), (), unlike, own)
    found = differences(stored, fresh)
    same = not found.results and stored["verdict"] == fresh["verdict"]
    return CurrentAnswer(same, "", found.methods, found.knowledge, found.results, found.verdicts, unlike, own)


def _named(held: EmbeddedEntry) -> str:
    return f'{KINDS[held.kind]} "{held.id}"'


def _differs(held: EmbeddedEntry, knowledge: Knowledge) -> bool:
    entry = knowledge.entries[held.kind].get(held.id)
    return not entry or content_hash(content_of(entry)) != content_hash(held.content)


def _at_hand(held: EmbeddedEntry, knowledge: Knowledge) -> bool:
    entry = knowledge.entries[held.kind].get(held.id)
    return bool(entry and not entry.built_in and held.origin != "supplied")


def _with(knowledge: Knowledge, lacking: Embedded) -> Knowledge:
    if not lacking.entries:
        return knowledge
    more = excerpt(lacking)
    entries = {kind: held | more.entries[kind] for kind, held in knowledge.entries.items()}
    return Knowledge(entries, excerpt=True, supplied=more.supplied)

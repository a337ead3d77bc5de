"""Finds the corrections that make a sheet's case come out differently today, by solving it with each one undone."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from ..corrections import REVISION, asking
from ..errors import PipeproofError
from ..explain.provenance import content_hash, content_of
from ..knowledge import Knowledge
from ..record import Embedded
from .corrections import Correction, made_after
from .differences import result_changes
from .matching import Stored
from .recomputing import excerpt, recompute

Key = tuple[str, str]
# A new entry of these kinds changes nothing by itself, and other entries may need it.
_PASSIVE = ("quantities", "sources", "forms")


@dataclass(frozen=True, slots=True)
class Trial:
    """One solution. If the case is refused, `record` is None and `problem` says why.

    `asked` are the corrections that the Python asked about on its way.
    """

    record: Stored | None
    problem: str = ""
    asked: frozenset[str] = frozenset()


def differ(one: Stored | None, other: Stored | None) -> bool:
    """In a result, in a check that fails, or in being refused. A warning or a further result is no difference."""
    if one is None or other is None:
        return one is not other
    return _failures(one) != _failures(other) or any(each.old is not None for each in result_changes(one, other))


def _failures(record: Stored) -> tuple[bool, set[tuple[str, str]]]:
    failed = {(check["id"], check["part"]) for check in record["checks"] if check["verdict"] == "fail"}
    return record["verdict"] == "fail", failed


class Trials:
    """Solves a sheet's case as today, but for the corrections that are undone."""

    def __init__(self, embedded: Embedded, todays: Knowledge) -> None:
        self._embedded, self._todays = embedded, todays
        self._held = excerpt(embedded).entries
        self._solved: dict[frozenset[Correction], Trial] = {}
        self.today = self._solve(todays, ())

    def causes(self, stored: Stored) -> dict[Correction, Stored]:
        """Each, with what today's case gives without it; or with the `stored` record, where that cannot be told."""
        today, later = self.today.record, made_after(self._embedded.revision)
        if not (later and differ(stored, today)):
            return {}
        asked = self.today.asked | self._without(later).asked
        suspects = [each for each in later if each.id in asked or any(self._bearing(each))]
        alone = {each: self._without([each]).record for each in suspects}
        found = {each: record for each, record in alone.items() if record and differ(record, today)}
        if today is None:  # the Python's own refusal may stand in front of another
            in_python = (each for each in suspects if each.id in self.today.asked)
            found |= {each: stored for each in in_python if self._without([each]).problem != self.today.problem}
        if differ(stored, self._without(found).record):
            found |= dict.fromkeys(self._masked(suspects, found, stored), stored)
        return {each: found[each] for each in later if each in found}

    def _masked(self, suspects: list[Correction], found: Collection[Correction], stored: Stored) -> list[Correction]:
        """Causes that undoing one at a time does not show, as where each of two would refuse the case."""
        others = [each for each in suspects if each not in found]
        if before := self._without(suspects).record:
            for each in list(others):
                rest = [other for other in others if other is not each]
                if not differ(before, self._without([*found, *rest]).record):
                    others = rest
            return others
        # The sheet's entries do not work among today's, so the steps and checks must tell.
        used = _entries_that_differ(stored, self.today.record) if self.today.record else set()
        return [each for each in others if not self._without([each]).record and used & set(self._bearing(each))]

    def _bearing(self, correction: Correction) -> Iterator[Key]:
        """Its entries that are not as the sheet has them, and that the sheet or today's solution consulted."""
        record = self.today.record
        consulted = {(each["kind"], each["id"]) for each in record["embedded"]["entries"]} if record else None
        for kind, id in self._changed(correction):
            if id in self._held[kind] or consulted is None or (kind, id) in consulted:
                yield kind, id

    def _changed(self, correction: Correction) -> Iterator[Key]:
        """A user's own entry is not touched by a correction."""
        for kind, _, id in (name.partition("/") for name in correction.entries):
            old, new = self._held[kind].get(id), self._todays.entries[kind].get(id)
            if not (new and new.built_in and (not old or old.built_in)):
                continue
            if content_hash(content_of(old)) != content_hash(content_of(new)) if old else kind not in _PASSIVE:
                yield kind, id

    def _without(self, undone: Collection[Correction]) -> Trial:
        if not undone:
            return self.today
        if (key := frozenset(undone)) not in self._solved:
            entries = {kind: dict(each) for kind, each in self._todays.entries.items()}
            for kind, id in {key for each in undone for key in self._changed(each)}:
                if id in self._held[kind]:
                    entries[kind][id] = self._held[kind][id]
                else:
                    del entries[kind][id]
            knowledge = Knowledge(entries, excerpt=True, supplied=self._todays.supplied)
            try:
                self._solved[key] = self._solve(knowledge, [each.id for each in undone])
            except LookupError as error:  # the Python needs an entry that was taken out
                self._solved[key] = Trial(None, str(error))
        return self._solved[key]

    def _solve(self, knowledge: Knowledge, undone: Collection[str]) -> Trial:
        """Only today's own solution needs its spread, figures and embedded entries."""
        with asking() as asked:
            try:
                record = recompute(
                    replace(self._embedded, revision=REVISION), knowledge, undone, brief=bool(undone)
                ).to_dict()
            except PipeproofError as error:
                return Trial(None, error.message, frozenset(asked))
        return Trial(record, "", frozenset(asked))


def _entries_that_differ(stored: Stored, today: Stored) -> set[Key]:
    """Those that only one of the two used, or that they used in different forms, and checks that only one fails."""
    old, new = (
        {(each["kind"], each["id"], each["sha256"]) for each in record["knowledge"] if each["kind"] != "checks"}
        | {("checks", id, part) for id, part in _failures(record)[1]}
        for record in (stored, today)
    )
    return {(kind, id) for kind, id, _ in old ^ new}

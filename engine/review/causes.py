"""Traces faults to their causes, so that one slip is reported once, however many entries it breaks."""

import re
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..errors import InputError, PipeproofError, Place, fold
from ..knowledge import KINDS, Entry, Knowledge
from ..knowledge.base import OwnFile
from ..spelling import suggest
from .mentions import names_at

# So many entries are unlikely to have made the same slip, each on its own.
_MANY = 3


@dataclass(eq=False, slots=True)
class _Failure:
    """A fault that was met in an entry, or in a file that could not be read. It may have a `cause` elsewhere.

    `names` are those at its place, and `unknown` is the first of them that nothing has.
    """

    entry: Entry | None
    fault: PipeproofError
    names: frozenset[str] = frozenset()
    unknown: str = ""
    cause: "_Failure | None" = None

    @property
    def root(self) -> "_Failure":
        return self.cause.root if self.cause else self

    def follows(self, cause: "_Failure") -> None:
        if cause.root is not self:
            self.cause = cause.root


class Causes:
    """Gathers faults. An entry is known by its place, since renaming makes copies of it."""

    def __init__(self, entries: Iterable[Entry], files: Iterable[OwnFile]) -> None:
        self._in_file: dict[str, list[Entry]] = defaultdict(list)
        self._named: dict[str, Entry] = {}
        for entry in sorted(entries, key=_start):
            self._in_file[entry.item.key_place.file].append(entry)
            for name in filter(None, (entry.id, _symbol(entry))):
                if not (entry.built_in and name in self._named):
                    self._named[name] = entry
        self._unread = {file.name: file.content for file in files if file.name not in self._in_file}
        self._failures: dict[Entry | None, list[_Failure]] = {}
        self._sound_users: Counter[Entry] = Counter()

    def entry_at(self, place: Place | None) -> Entry | None:
        entries = self._in_file.get(place.file, []) if place else []
        index = bisect_right(entries, (place.line, place.column), key=_start) if place else 0
        return entries[index - 1] if index else None

    def original(self, entry: Entry) -> Entry:
        """The entry as it was read, of which this may be a copy."""
        return self.entry_at(entry.item.key_place) or entry

    def has_fault(self, entry: Entry) -> bool:
        return self.original(entry) in self._failures

    def add_each(self, faults: Iterable[PipeproofError]) -> None:
        """Faults that are their own cause."""
        for fault in faults:
            self._add(_Failure(self.entry_at(fault.place), fault))

    def add(self, knowledge: Knowledge, entry: Entry, faults: Sequence[PipeproofError], used: Iterable[Entry]) -> None:
        """The faults that were met in checking an entry. Their causes may lie in the entries that it `used`."""
        for fault in faults:
            names = names_at(entry.item, fault.place)
            unknown = min((name for name in names if not _is_known(knowledge, name)), default="")
            self._add(_Failure(self.original(entry), fault, frozenset(names), unknown))
        if not faults and entry.kind in ("methods", "checks", "fittings"):
            self._sound_users.update(self.original(other) for other in used if other is not entry)

    def add_breaker(
        self, entry: Entry, faults: Sequence[PipeproofError], effects: Sequence[tuple[Entry, PipeproofError]]
    ) -> None:
        """An entry that breaks built-in ones, with any faults that it has in itself."""
        self.add_each(faults or [_does_not_suit(entry, effects[0][1])])
        for other, fault in effects:
            self._add(_Failure(self.original(other), fault, cause=self._failures[entry][0]))

    def faults(self) -> list[PipeproofError]:
        """Each cause once, in file order, with a count of the other entries that it breaks."""
        for failure in self._roots():
            if cause := self._in_other_entry(failure) or self._in_named_entry(failure):
                failure.follows(cause)
        self._trace_unknown_names()
        self._trace_misfits()
        broken = defaultdict(set)
        for failure in (failure for held in self._failures.values() for failure in held):
            broken[failure.root].add(failure.entry)
        found = [_counted(root.fault, len(entries - {root.entry})) for root, entries in broken.items()]
        return sorted(found, key=lambda fault: (fault.place.file, fault.place.line) if fault.place else ("", 0))

    def _add(self, failure: _Failure) -> _Failure:
        held = self._failures.setdefault(failure.entry, [])
        if same := next((other for other in held if str(other.fault) == str(failure.fault)), None):
            return same
        held.append(failure)
        return failure

    def _roots(self) -> list[_Failure]:
        return [failure for held in self._failures.values() for failure in held if not failure.cause]

    def _in_other_entry(self, failure: _Failure) -> _Failure | None:
        """The cause of a fault that is placed in another entry."""
        entry, fault = failure.entry, failure.fault
        if not entry or (owner := self.entry_at(fault.place)) in (None, entry):
            return None
        assert owner
        if theirs := self._failures.get(owner):
            return next((other for other in theirs if other.fault.place == fault.place), theirs[0])
        if owner.built_in and not entry.built_in:  # such as a form that was given the wrong values
            return self._add(_Failure(entry, InputError(fault.message, entry.item.key_place, fault.hint, fault.place)))
        return self._add(_Failure(owner, fault))

    def _in_named_entry(self, failure: _Failure) -> _Failure | None:
        """The fault of a method that a preference names, which then seems to give another quantity."""
        if not failure.entry or failure.entry.kind != "preferences":
            return None
        named = (self._named.get(name) for name in failure.names)
        return next((self._failures[e][0] for e in named if e and e.kind == "methods" and e in self._failures), None)

    def _trace_unknown_names(self) -> None:
        users = defaultdict(list)
        for failure in self._roots():
            if failure.unknown:
                users[failure.unknown].append(failure)
        lost = {fold(name): failure for failure in self._roots() for name in self._lost_with(failure)}
        nameless = [f for f in self._roots() if f.entry and f.entry.kind == "quantities" and not _symbol(f.entry)]
        for name, effects in users.items():
            cause = lost.get(fold(name))
            if not cause and nameless and not suggest(name, self._named).names:
                cause = nameless[0]
            if not cause and len(effects) > 1:
                cause = self._misspelt(name, effects[0]) or (effects[0] if len(effects) >= _MANY else None)
            for failure in effects:
                failure.follows(cause or failure)

    def _lost_with(self, failure: _Failure) -> list[str]:
        """The names that a faulty entry, or a file that could not be read, may have been meant to declare."""
        if not (entry := failure.entry):
            content = self._unread.get(failure.fault.place.file, b"") if failure.fault.place else b""
            return re.findall(r"[\w.+/-]+", content.decode(errors="replace"))
        # A quantity's symbol may stand under a misspelt key.
        values = [item.text for key, item in entry.item.pairs() if key != "source" and entry.kind == "quantities"]
        return [entry.id, *entry.item.strings("aliases"), *values]

    def _misspelt(self, name: str, effect: _Failure) -> _Failure | None:
        """A fault in the user's entry that others name in another spelling, if none names it as it is."""
        for spelt, entry in self._named.items():
            if not entry.built_in and not self._sound_users[entry] and suggest(spelt, [name]).names:
                message = f'this {KINDS[entry.kind]} is "{spelt}", but other entries name "{name}"'
                fault = InputError(message, entry.item.key_place, "Use one spelling.", effect.fault.place)
                return self._add(_Failure(entry, fault))
        return None

    def _trace_misfits(self) -> None:
        """A user's quantity is at fault if most of the entries that use it fail there, as with a wrong unit."""
        users = defaultdict(list)
        for failure in self._roots():
            for entry in {self._named.get(name) for name in failure.names}:
                if entry and entry.kind == "quantities" and not entry.built_in and not failure.unknown:
                    users[entry].append(failure)
        for quantity, failures in sorted(users.items(), key=lambda pair: -len(pair[1])):
            effects = [failure for failure in failures if not failure.cause]
            if len(effects) >= max(_MANY, self._sound_users[quantity] + 1):
                cause = self._add(_Failure(quantity, _does_not_suit(quantity, effects[0].fault)))
                for failure in effects:
                    failure.follows(cause)


def _start(entry: Entry) -> tuple[int, int]:
    place = entry.item.key_place
    return place.line, place.column


def _symbol(entry: Entry) -> str:
    return entry.item.string("symbol") if entry.kind == "quantities" else ""


def _is_known(knowledge: Knowledge, name: str) -> bool:
    return name in knowledge.symbols or any(name in held for held in knowledge.entries.values())


def _does_not_suit(entry: Entry, effect: PipeproofError) -> InputError:
    message = f'the {KINDS[entry.kind]} "{entry.id}" does not suit the entries that use it'
    hint = f"The first of them fails with: {effect.message}."
    return InputError(message, entry.item.key_place, hint, effect.place)


def _counted(fault: PipeproofError, count: int) -> PipeproofError:
    if not count:
        return fault
    said = f"{count:,} other entries fail" if count > 1 else "1 other entry fails"
    return InputError(fault.message, fault.place, f"{fault.hint}\n{said} because of this.".strip(), fault.also)

"""One change between two values, and the changes between two trees of typed values."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any

from ..units import show_value
from .edits import NUMBER

_NAMING = ("id", "pipe", "pump", "valve", "junction", "reservoir", "tank", "fitting", "revision")


@dataclass(frozen=True, slots=True)
class Change:
    """`old` or `new` is None for what was added or removed. Numbers are SI, and `share` is new over old, less 1."""

    what: str
    old: Any
    new: Any
    old_text: str
    new_text: str
    share: float | None = None
    # The entry of knowledge in which it lies, if any.
    entry: str = field(default="", metadata={"no_json": True})


def change(what: str, old: Any, new: Any, unit: str = "") -> Change:
    if not (isinstance(old, int | float) and isinstance(new, int | float)):
        return Change(what, old, new, _text(old, unit), _text(new, unit))
    digits = next((count for count in range(4, 12) if show_value(old, unit, count) != show_value(new, unit, count)), 12)
    share = (new - old) / abs(old) if abs(old) > 1e-100 else None
    return Change(what, old, new, show_value(old, unit, digits), show_value(new, unit, digits), share)


def _text(value: Any, unit: str = "") -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_text(member)}" for key, member in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_text, value))}]"
    return "" if value is None else value if isinstance(value, str) else show_value(value, unit)


def tree_changes(what: str, old: Any, new: Any) -> Iterator[Change]:
    """Between two values as typed. The members of lists are matched, so that an insertion is one change."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from tree_changes(f"{what} {key}".strip(), old.get(key), new.get(key))
    elif isinstance(old, list) and isinstance(new, list):
        for before, after in _aligned(old, new):
            one, other = (None if at is None else members[at] for at, members in ((before, old), (after, new)))
            number = 1 + (after if after is not None else before or 0)
            name = _name(other or one) if isinstance(other or one, dict) else ""
            yield from tree_changes(f"{what} {number}" + f" ({name})" * bool(name and one and other), one, other)
    else:
        yield change(what, old, new)


def _name(member: Any) -> str:
    """What a member is known by: `pipe P1`, or `fitting elbow-90`."""
    if not isinstance(member, dict) or not member:
        return ""
    keys = [key for key in _NAMING if isinstance(member.get(key), str)]
    return f"{keys[0]} {member[keys[0]]}".removeprefix("id ") if keys else ""


def _aligned(old: list[Any], new: list[Any]) -> Iterator[tuple[int | None, int | None]]:
    """Positions in each list: equal members first, then those of one name, then those in one place."""

    def whole(member: Any) -> str:
        return json.dumps(member, sort_keys=True)

    def sort(member: Any) -> str:
        return next((key for key in _NAMING[1:] if key in member), "") if isinstance(member, dict) else ""

    def match(left: range, right: range, keys: tuple[Any, ...]) -> Iterator[tuple[int | None, int | None]]:
        if not (keys and left and right) or len(left) * len(right) > 25_000_000:
            yield from ((at, None) for at in left)
            yield from ((None, at) for at in right)
            return
        ours, theirs = [keys[0](old[at]) for at in left], [keys[0](new[at]) for at in right]
        for tag, a, b, c, d in SequenceMatcher(None, ours, theirs, autojunk=len(theirs) > 500).get_opcodes():
            yield from (
                zip(left[a:b], right[c:d], strict=True) if tag == "equal" else match(left[a:b], right[c:d], keys[1:])
            )

    return match(range(len(old)), range(len(new)), (whole, _name, sort))


def texts_changed(what: str, old: Sequence[str], new: Sequence[str]) -> Iterator[Change]:
    """Sentences that came or went. One whose numbers alone changed is the same sentence."""
    before, after = ({NUMBER.sub("", text): text for text in texts} for texts in (old, new))
    for key in {**before, **after}:
        if (key in before) != (key in after):
            yield change(what, before.get(key), after.get(key))

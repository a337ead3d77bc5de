"""The corrections that can change a stored sheet's answer. Each YAML file beside this one lists those of one subject.

An entry has the `revision` that made it, and `says` what was wrong. One that was made in the knowledge lists its
`entries`, as kind/id: every one that it adds or changes, since `verify` undoes it by putting the sheet's own back.
One that was made in Python is asked for by its id, with `in_force`.
"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...documents import read_file


@dataclass(frozen=True, slots=True)
class Correction:
    id: str
    revision: int
    says: str
    entries: tuple[str, ...]


@cache
def corrections() -> tuple[Correction, ...]:
    return tuple(
        Correction(id, int(item.string("revision")), item.string("says"), item.strings("entries"))
        for path in sorted(Path(__file__).parent.glob("*.yaml"))
        for id, item in read_file(path, path.name).pairs()
    )


def made_after(revision: int) -> list[Correction]:
    return [each for each in corrections() if each.revision > revision]

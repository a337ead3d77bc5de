"""What a sweep finds. Every output format is a view of it. Results are SI, and pressures gauge."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..errors import PipeproofError
from ..record import Input

FORMAT_VERSION = 1
# A part of the case, and a quantity of it.
Where = tuple[str, str]


@dataclass(frozen=True, slots=True)
class Varied:
    """An input and its values as a case would state them. `numbers` are the same in `unit`; names have none."""

    name: str
    texts: tuple[str, ...]
    numbers: tuple[float, ...] = ()
    unit: str = ""
    logarithmic: bool = False

    def text(self, number: float) -> str:
        return f"{number:.15g} {self.unit}".strip()


@dataclass(frozen=True, slots=True)
class Output:
    key: str
    label: str
    unit: str


@dataclass(frozen=True, slots=True)
class Choice:
    """A method that was chosen. `outside` is whether it is used outside its range, where the record says."""

    method: str
    name: str
    subject: str
    outside: bool | None


@dataclass(frozen=True, slots=True)
class Point:
    """One calculation. `number` is the first input's, or 0 for a name.

    With an `error` it has no results, and it is `unread` if its input could not be taken at all.
    """

    texts: tuple[str, ...]
    number: float
    verdict: str = "no result"
    results: Mapping[str, float | str] = field(default_factory=dict)
    choices: Mapping[Where, Choice] = field(default_factory=dict)
    failed: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    error: PipeproofError | None = None
    unread: bool = False


@dataclass(frozen=True, slots=True)
class Change:
    """What differs between two neighbouring points. `at` is the place, rounded, if they are close enough to fix it."""

    before: Point
    after: Point
    texts: tuple[str, ...]
    of_method: bool
    at: float | None


@dataclass(frozen=True, slots=True)
class Curve:
    """The points asked for along the first input. `traced` adds those that were solved to locate the changes."""

    points: tuple[Point, ...]
    traced: tuple[Point, ...]
    changes: tuple[Change, ...]


@dataclass(frozen=True, slots=True)
class Sweep:
    """There is a curve for each value of the second input. `inputs` are those that stay fixed.

    Unless `is_chosen`, the outputs are all the answers of the case, of which a view may show only the first.
    """

    title: str
    varied: tuple[Varied, ...]
    outputs: tuple[Output, ...]
    is_chosen: bool
    curves: tuple[Curve, ...]
    inputs: tuple[Input, ...]
    assumptions: tuple[str, ...]

    @property
    def points(self) -> list[Point]:
        return [point for curve in self.curves for point in curve.points]

    @property
    def changes(self) -> list[list[Change]]:
        """Those of different curves are together if they are the same, and at the same place."""
        alike: dict[object, list[Change]] = {}
        for change in (change for curve in self.curves for change in curve.changes):
            place = (change.before.number, change.after.number) if change.at is None else change.at
            alike.setdefault((place, change.texts), []).append(change)
        return list(alike.values())

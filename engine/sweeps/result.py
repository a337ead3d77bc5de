"""A finished sweep, as Python programs get it."""

from pathlib import Path
from typing import Any

from ..errors import InputError, either
from ..files import Location, refuse_overwriting, write_atomically
from .formats import WRITERS, as_dict, format_of
from .sweep import Sweep
from .tables import summary


class SweepResult:
    """Results are SI, and pressures gauge."""

    def __init__(self, sweep: Sweep, case: Path | None) -> None:
        self._sweep, self._case = sweep, case

    @property
    def points(self) -> list[dict[str, Any]]:
        """Each with its `inputs`, `verdict`, `results`, `methods`, `failed_checks`, `warnings` and `error`."""
        points: list[dict[str, Any]] = self.to_dict()["points"]
        return points

    @property
    def summary(self) -> str:
        return summary(self._sweep)

    def to_dict(self) -> dict[str, Any]:
        """All of it, as the JSON format holds it."""
        return as_dict(self._sweep)

    def render(self, format: str = "text") -> str:
        """As `text`, `csv`, `json`, `svg` or `html`."""
        if format.lower() not in WRITERS:
            raise InputError(f'unknown format "{format}"', hint=f"Choose {either(WRITERS)}.")
        return WRITERS[format.lower()](self._sweep)

    def save(self, path: Location, format: str | None = None) -> None:
        """The file's ending picks the format unless one is named."""
        format = (format or format_of(Path(path))).lower()
        if self._case:
            refuse_overwriting(Path(path), self._case, "the sweep would overwrite the case")
        # The mark at the start tells a spreadsheet that the text is UTF-8.
        write_atomically(Path(path), self.render(format).encode("utf-8-sig" if format == "csv" else "utf-8", "replace"))

    def __repr__(self) -> str:
        return f"<SweepResult {self._sweep.title!r}: {self.summary}>"

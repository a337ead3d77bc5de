"""The public functions, and the calculation that they return."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, partial
from pathlib import Path
from types import MappingProxyType
from typing import Any

from .calculation.recording import record_case, record_later
from .cases import Case, read_case
from .documents import from_python, read_file, respell
from .errors import InputError
from .evaluation.evaluation import Evaluation
from .files import Location, write_atomically
from .knowledge import load_knowledge
from .knowledge.loading import KnowledgeSources
from .networks.epanet.documents import epanet_case, epanet_document, is_epanet
from .record import Record
from .review.applicability import Applicability, judge_method, python_values


class Calculation:
    """A solved case. Numbers are SI, and pressures gauge."""

    def __init__(self, record: Record | Callable[[], Record], case: Case, folder: Path) -> None:
        self._source = record
        self._knowledge = case.knowledge
        self._document = case.item
        self._folder = folder

    @cached_property
    def _record(self) -> Record:
        return self._source() if callable(self._source) else self._source

    @property
    def results(self) -> Mapping[str, Any]:
        return MappingProxyType(dict(self._record.results))

    @property
    def verdict(self) -> str:
        """`pass`, `warning` or `fail`."""
        return self._record.verdict

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._record.warnings

    def to_dict(self) -> dict[str, Any]:
        """The whole record, as the JSON sheet holds it."""
        return self._record.to_dict()

    def render(self, format: str = "text", *, templates: Location | None = None) -> str:
        """The sheet as `text`, `md`, `html` or `json`. `templates` is a folder that overrides the built-in ones."""
        from .sheets import BINARY, known_format

        if known_format(format) in BINARY:
            raise InputError(f"a {format} sheet is not text", hint="Write it to a file.")
        return self._written(format, templates, None, "").decode()

    def save(
        self,
        path: Location,
        format: str | None = None,
        *,
        templates: Location | None = None,
        logo: Location | None = None,
        paper: str = "",
    ) -> None:
        """Write the sheet; the file's ending picks the format unless one is named. A failure changes no file."""
        from .sheets import format_of

        write_atomically(Path(path), self._written(format or format_of(Path(path)), templates, logo, paper))

    def save_tables(self, folder: Location) -> None:
        """Write every link and every node, in the sheet's units, to `links.csv` and `nodes.csv` in a folder."""
        from .sheets.as_csv import tables

        for name, content in tables(self._record, self._knowledge).items():
            write_atomically(Path(folder) / name, content)

    def _written(self, format: str, templates: Location | None, logo: Location | None, paper: str) -> bytes:
        from .sheets import render
        from .sheets.style import house_style, read_logo

        image = read_logo(Path(logo)) if logo else None
        if not image and (named := self._document["project"].get("logo") if "project" in self._document else None):
            with named.blamed():
                image = read_logo(self._folder / named.text)
        style = house_style(Path(templates) if templates else None, image, paper or self._document.string("paper"))
        return render(self._record, format, style)

    def _repr_html_(self) -> str:
        from .sheets import notebook_frame

        return notebook_frame(self.render("html"))

    def __repr__(self) -> str:
        return f"<Calculation {self._record.title!r}: {self.verdict}, {dict(self.results)}>"


def calculate(
    case: Location | Mapping[str, Any],
    kb: KnowledgeSources = (),
    *,
    units: str | None = None,
    trace: str | Iterable[str] = (),
) -> Calculation:
    """Solve a case file, a dict of the same form, or an EPANET file.

    `kb` adds folders of knowledge; `units` is SI or US; `trace` names links of a network whose full steps are wanted.
    """
    epanet = not isinstance(case, Mapping) and is_epanet(Path(case))
    if isinstance(case, Mapping):
        document, folder = from_python(case, "case"), Path()
    else:
        document, folder = (epanet_document if epanet else read_file)(Path(case)), Path(case).parent
    respell(document, "case")
    if units is not None:
        if units.upper() not in ("SI", "US"):
            raise InputError(f'units must be SI or US, not "{units}"')
        if document.is_mapping:
            document.data["units"] = units.upper()
    if traced := [trace] if isinstance(trace, str) else list(map(str, trace)):
        if not (network := document if epanet else document.get("network")):
            raise InputError("only a network has links to trace", hint="Any other sheet shows all its steps.")
        if network.is_mapping:
            network.data["trace"] = [*network.strings("trace"), *traced]
    if epanet:
        read = epanet_case(document, load_knowledge(kb))
        return Calculation(record_later(read), read, folder)
    read = read_case(document, folder, kb)
    return Calculation(record_case(read), read, folder)


def applies(method: str, /, *, kb: KnowledgeSources = (), **values: Any) -> Applicability:
    """Whether a method applies. Values are SI numbers, strings with units, or pint quantities.

    The result is true only if every condition is met; its `verdict` tells no from unknown.
    """
    knowledge = load_knowledge(kb)
    return judge_method(knowledge, method, python_values(knowledge, values))


def evaluate(
    quantity: str, /, *, kb: KnowledgeSources = (), use: str | Mapping[str, Any] | None = None, **inputs: Any
) -> Evaluation:
    """A quantity over arrays, with the method chosen and its range checked point by point.

    Inputs are SI numbers, strings with units, pint quantities or names, singly or in lists or arrays that broadcast
    together. `use` pins a method by its id, or several as a case's `use` does.
    """
    from .evaluation.asking import ask

    return ask(load_knowledge(kb), quantity, use, inputs, partial(Calculation, folder=Path()))

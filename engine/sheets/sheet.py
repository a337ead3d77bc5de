"""A sheet as its readers see it: worded and rounded, but in no format yet. Templates are written against this."""

from dataclasses import dataclass

from ..expressions.tree import Node


@dataclass(frozen=True, slots=True)
class Equation:
    """Members that are all equal: symbol, formula, numbers, result. `lead` is said before it."""

    members: tuple[Node, ...]
    lead: str = ""


@dataclass(frozen=True, slots=True)
class Column:
    """`kind` is text, number, or symbols: text in which `h_L` may be set with a subscript."""

    label: str
    kind: str = "text"


@dataclass(frozen=True, slots=True)
class Row:
    """`mark` is a verdict to emphasise, or `total`."""

    cells: tuple[str, ...]
    mark: str = ""


@dataclass(frozen=True, slots=True)
class Grid:
    title: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    note: str = ""


@dataclass(frozen=True, slots=True)
class Stated:
    label: str
    symbol: str
    value: str


@dataclass(frozen=True, slots=True)
class Cited:
    text: str
    citation: str = ""
    is_users: bool = False


@dataclass(frozen=True, slots=True)
class Tested:
    """`verdict` is met, not met or unknown."""

    text: str
    verdict: str


@dataclass(frozen=True, slots=True)
class Justification:
    heading: str
    reason: str
    conditions: tuple[Tested, ...]
    others: str
    override: str = ""


@dataclass(frozen=True, slots=True)
class ShownStep:
    number: int
    title: str
    equations: tuple[Equation, ...]
    remark: str
    source: str
    justification: Justification | None


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    steps: tuple[ShownStep, ...]


@dataclass(frozen=True, slots=True)
class Signature:
    role: str
    name: str = ""
    date: str = ""


@dataclass(frozen=True, slots=True)
class ShownReference:
    number: int
    name: str
    published: str
    read: str


@dataclass(frozen=True, slots=True)
class ShownFigure:
    """`svg` is a whole document that needs no other file; its size is in points."""

    number: int
    title: str
    caption: str
    svg: str
    width: float
    height: float


@dataclass(frozen=True, slots=True)
class Sheet:
    """In the order of the page. `heading` holds the title block's fields, by label."""

    title: str
    heading: dict[str, str]
    signatures: tuple[Signature, ...]
    revisions: Grid | None
    answers: tuple[Stated, ...]
    verdict: str
    verdict_text: str
    overrides: tuple[str, ...]
    answer_tables: tuple[Grid, ...]
    inputs: Grid
    assumptions: tuple[Cited, ...]
    iterations: tuple[str, ...]
    sections: tuple[Section, ...]
    tables: tuple[Grid, ...]
    figures: tuple[ShownFigure, ...]
    checks: Grid | None
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    references: tuple[ShownReference, ...]
    footer: str

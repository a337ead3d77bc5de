"""The sheet as Markdown, with equations in LaTeX."""

import re
from base64 import b64encode

from ..errors import printable
from ..expressions.latex import Latex
from ..record import Record
from .figures import draw_all
from .markup import Verbatim, pieces
from .sheet import Equation, Grid, ShownFigure
from .style import Style
from .templating import Dialect, fill
from .view import view

# Marks that are markup anywhere; and those that start a list, a link or an emoji only in some positions.
_MARKS = re.compile(r"[\\`*\[\]|~$#@]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|:(?=//|\w+:)|(?<=www)\.")
_NUMBERED = re.compile(r"^(\d+)([.)])(?=\s|$)")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_LONGEST_LINE = 140
_TERMS_A_LINE = 5


def escape(text: str) -> str:
    escaped = _MARKS.sub(r"\\\g<0>", " ".join(printable(text).split())).translate(_ENTITIES)
    return _NUMBERED.sub(r"\1\\\2", escaped)


def equation(shown: Equation) -> Verbatim:
    members = [
        [f"{sign.replace('−', '-')} {term}".strip() for sign, term in member] for member in pieces(shown, Latex())
    ]
    whole = " ".join(term for member in members for term in member)
    if len(whole) > _LONGEST_LINE:
        rows = [
            "&" + r"\quad " * bool(start) + " ".join(member[start : start + _TERMS_A_LINE])
            for member in members[1:]
            for start in range(0, len(member), _TERMS_A_LINE)
        ]
        whole = f"\\begin{{aligned}}\n{' '.join(members[0])} " + " \\\\\n".join(rows) + "\n\\end{aligned}"
    return Verbatim(f"$$\n{whole}\n$$")


def grid(table: Grid) -> Verbatim:
    rows = [
        [escape(column.label) for column in table.columns],
        ["---:" if c.kind == "number" else "---" for c in table.columns],
    ]
    for row in table.rows:
        bold = "**" * (row.mark in ("fail", "total"))
        rows.append([f"{bold}{escape(cell)}{bold}" if cell.strip() else "" for cell in row.cells])
    return Verbatim("\n".join(f"| {' | '.join(row)} |" for row in rows))


def drawing(figure: ShownFigure) -> Verbatim:
    return Verbatim(f"![Figure {figure.number}](data:image/svg+xml;base64,{b64encode(figure.svg.encode()).decode()})")


_DIALECT = Dialect("sheet.md.j2", escape, {"equation": equation, "drawing": drawing, "grid": grid})


def write(record: Record, style: Style) -> bytes:
    return fill(_DIALECT, style.templates, sheet=view(record, draw_all(record))).encode("utf-8", "replace")

"""Writes a table as a workbook, in which text is always text."""

import re
from collections.abc import Sequence
from io import BytesIO
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font

from ..errors import InputError
from .columns import Column
from .grid import Cells, Numbers, Stored, column_letter

_LONGEST = 32_767
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Numbers that a cell shows again as they were typed: not 007, 1.10 or 1e3.
_SAME_AS_NUMBER = re.compile(r"-?(?:[1-9][0-9]{0,9}|0(?=\.)|(?<!-)0)(?:\.[0-9]{0,4}[1-9])?")
_SAMPLE = 200


def write_workbook(header: Sequence[str], columns: Sequence[Cells], notes: Sequence[str]) -> bytes:
    texts = [header, *(column.texts for column in columns if isinstance(column, Column))]
    if any(max(map(len, each), default=0) > _LONGEST for each in texts):
        raise InputError(f"a workbook's cell cannot hold more than {_LONGEST:,} characters", hint="Write CSV.")
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    for index, (title, column) in enumerate(zip(header, columns, strict=True)):
        widest = 10 if isinstance(column, Numbers) else max(map(len, column.texts[:_SAMPLE]), default=0)
        longest_word = max(map(len, title.split()), default=0)
        sheet.column_dimensions[column_letter(index)].width = min(max(widest, longest_word + 2), 60) + 2
    sheet.freeze_panes = "A2"
    titles = [_text_cell(sheet, title) for title in header]
    for cell in titles:
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
    sheet.append(titles)
    for row in zip(*(c.values.tolist() if isinstance(c, Numbers) else c for c in columns), strict=True):
        sheet.append([_cell(sheet, value) for value in row])
    remarks = book.create_sheet("Notes")
    remarks.column_dimensions["A"].width = 160
    for note in notes:
        remarks.append([_text_cell(remarks, note)])
    book.save(written := BytesIO())
    return written.getvalue()


def _cell(sheet: Any, value: object) -> Any:
    if not isinstance(value, str):
        return value if value == value else None
    if isinstance(value, Stored) and not isinstance(value.value, str):
        cell = WriteOnlyCell(sheet, value.value)
        cell.number_format = value.number_format
        return cell
    if _SAME_AS_NUMBER.fullmatch(value):
        return float(value)
    return _text_cell(sheet, value) if value else None


def _text_cell(sheet: Any, text: str) -> Any:
    cell = WriteOnlyCell(sheet, _NOT_XML.sub(lambda found: ascii(found.group())[1:-1], text))
    cell.data_type = "s"  # openpyxl would make a formula of "=..." and an error of "#N/A"
    if text.lstrip()[:1] in ("=", "+", "-", "@"):
        cell.quotePrefix = True  # so that it stays text when someone edits it
    return cell

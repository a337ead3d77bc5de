"""Compares two revisions, each a case or a sheet."""

from dataclasses import replace
from pathlib import Path

from ..calculation.calculation import Calculation, calculation_of
from ..calculation.reading import open_case
from ..documents.decoding import read_bytes
from ..errors import InputError, Place
from ..knowledge import KnowledgeSources
from .differences import Differences, differences
from .markup import Markup, concealments
from .matching import Stored
from .opening import MAX_BYTES, NO_RECORD, distrusting, format_in, open_sheet
from .recomputing import embedded_in, hash_faults


def compare(old: Path | Calculation, new: Path | Calculation, kb: KnowledgeSources) -> Differences:
    """A case is solved with today's knowledge. A sheet is taken as it was issued, and is not recomputed."""
    (before, old_intact, old_markup), (after, new_intact, new_markup) = _revision(old, kb), _revision(new, kb)
    edited = [path for path, intact in ((old, old_intact), (new, new_intact)) if isinstance(path, Path) and not intact]
    with distrusting("the sheet's record is malformed", new if isinstance(new, Path) else Path("calculation")):
        found = differences(before, after)
    return replace(found, edited=tuple(dict.fromkeys(edited)), old_markup=old_markup, new_markup=new_markup)


def _revision(path: Path | Calculation, kb: KnowledgeSources) -> tuple[Stored, bool, tuple[Markup, ...]]:
    """The record, whether it is as it was issued, and any markup."""
    if isinstance(path, Calculation):
        return path.to_dict(), True, ()
    raw = read_bytes(path, MAX_BYTES)
    format = format_in(raw)
    # A case may begin with a brace too, and an EPANET file with a bracket.
    if not format or (format == "json" and b'"pipeproof_version"' not in raw.replace(b"\0", b"")):
        if b"Calculated by pipeproof " in raw and path.suffix.lower() not in (".yaml", ".yml"):
            raise InputError("this sheet holds no record of its calculation", Place(str(path)), NO_RECORD)
        return calculation_of(*open_case(path), kb).to_dict(), True, ()
    sheet = open_sheet(path)
    markup = sheet.page.markup if sheet.page else ()
    with distrusting("the sheet's record is malformed", path):
        faults = [*hash_faults(sheet, embedded_in(sheet.record)), *concealments(markup, sheet.record)]
        # A record that cannot be compared is blamed here, under its own name.
        differences(sheet.record, sheet.record)
    return sheet.record, not faults and (not sheet.page or sheet.page.intact), markup

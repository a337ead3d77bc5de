"""Warns of words in a file that nothing reads: keywords that the format lacks, and values beyond a line's last."""

from collections.abc import Mapping, Sequence

import numpy as np

from .sections import Piece, Table, keyword
from .source import Source, is_number

_COLUMNS = {"JUNCTIONS": 4, "RESERVOIRS": 9, "TANKS": 9, "PIPES": 8, "VALVES": 8, "EMITTERS": 2, "LEAKAGE": 3}
_CURVE_TYPES = ("VOLUME", "PUMP", "EFFIC", "HEADLOSS", "GENERIC", "GENERAL", "VALVE")
_FIELDS = (
    *("ELEV", "DEMAND", "HEAD", "PRESSURE", "QUAL", "LENGTH", "DIAM", "FLOW", "VELO", "STATE", "POSI", "SETTING"),
    *("REACT", "F-FACTOR"),
)
# The words with which a line may begin, in sections that do not bear on time zero. Another is in the wrong section.
_FIRST_WORDS = {
    "REPORT": ("PAGE", "STATUS", "SUMM", "MESS", "ENER", "NODE", "LINK", "FILE", *_FIELDS),
    "REACTIONS": ("ORDER", "ROUG", "LIMIT", "GLOB", "BULK", "WALL", "TANK"),
    "RULES": ("RULE", "IF", "AND", "OR", "THEN", "ELSE", "PRIO", "DISABLED"),
    "BACKDROP": ("DIM", "UNIT", "FILE", "OFFSET", "SCAL"),
}
_BACKDROP_UNITS = ("FEET", "METER", "DEGREE", "NONE")


def warn_of_extra_words(tables: Mapping[str, Table]) -> None:
    for name, most in _COLUMNS.items():
        for row in np.flatnonzero(tables[name].count > most):
            tables[name].warn_of_rest(row, most)
    # A demand may end with the name of its category, and a point with the type of its curve.
    demands, curves = tables["DEMANDS"], tables["CURVES"]
    for row in np.flatnonzero(demands.count > 3):
        if any(map(is_number, demands.row(row)[3:])):
            demands.warn_of_rest(row, 3)
    for row in np.flatnonzero(curves.count > 3):
        curves.warn_of_rest(row, 4 if keyword(curves.row(row)[3], _CURVE_TYPES) else 3)


def warn_of_stray_keywords(source: Source, sections: Mapping[str, Sequence[Piece]]) -> None:
    for name, known in _FIRST_WORDS.items():
        table = Table(source, name, sections.get(name, ()))
        for row, words in table.rows():
            if not (first := keyword(words[0], known)) or not _fits(name, first, words[1:]):
                table.warn_of_keyword(row)


def _fits(section: str, first: str, rest: list[str]) -> bool:
    """Whether a line is not really an option that begins with the same word."""
    if section == "REPORT" and first in _FIELDS and rest:
        return bool(keyword(rest[0], ("YES", "NO", "BELOW", "ABOVE", "PREC")))
    if section == "BACKDROP" and first == "UNIT" and rest:
        return bool(keyword(rest[0], _BACKDROP_UNITS))
    return True

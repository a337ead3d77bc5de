"""Keeps text from becoming a formula when a spreadsheet opens a CSV file."""

import re

# Spreadsheets skip leading blanks, and some take the full-width signs too.
_STARTS_FORMULA = re.compile(r"[\t\r]|[\s\x00-\x1f\ufeff]*[=+\-@＝＋－＠]")


def inert(text: str) -> str:
    """Text for a cell, behind an apostrophe if it would be run. Write numbers as numbers, not through this."""
    return f"'{text}" if _STARTS_FORMULA.match(text) else text

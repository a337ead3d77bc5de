"""Wraps an EPANET input file as a case, so that its sheet embeds it and can be calculated again."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...documents import Item
from ...documents.decoding import decode
from ...documents.items import Document
from ...errors import InputError

TEXT = "epanet"
MAX_INP_BYTES = 200_000_000


def is_epanet(path: Path) -> bool:
    return path.suffix.lower() == ".inp"


def epanet_document(raw: bytes, name: str) -> Item:
    try:
        text, guessed = decode(raw, name)
    except InputError:
        # Only labels can be misread, and every byte stays distinct.
        text, guessed = decode(raw.decode("latin-1").encode(), name)[0], "Latin-1"
    return Item({TEXT: text, "file": Path(name).name}, Document(name, guessed_encoding=guessed, is_epanet=True))


def outline(case: Mapping[str, Any]) -> Mapping[str, Any]:
    """A case for comparing with another. An EPANET file becomes its lines, by section and by their first word."""
    if not isinstance(text := case.get(TEXT), str):
        return case
    found: dict[str, Any] = {key: value for key, value in case.items() if key not in (TEXT, "file")}
    section: dict[str, str] = {}
    for words in filter(None, (line.partition(";")[0].split() for line in text.split("\n"))):
        if words[0].startswith("["):
            section = found.setdefault(words[0].upper(), {})
        else:
            section[words[0]] = " | ".join([*filter(None, [section.get(words[0])]), " ".join(words[1:])])
    return found

"""Wraps an EPANET input file as a case, so that its sheet embeds it and can be calculated again."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...cases.case import Case, NetworkBody
from ...documents import Item
from ...documents.decoding import decode, read_bytes
from ...documents.items import Document
from ...errors import InputError
from ...inference.givens import Givens
from ...knowledge import Knowledge

TEXT = "epanet"
_MAX_BYTES = 200_000_000


def is_epanet(path: Path) -> bool:
    return path.suffix.lower() == ".inp"


def epanet_document(path: Path) -> Item:
    raw = read_bytes(path, _MAX_BYTES)
    try:
        text, guessed = decode(raw, str(path))
    except InputError:
        # Only labels can be misread, and every byte stays distinct.
        text, guessed = decode(raw.decode("latin-1").encode(), str(path))[0], "Latin-1"
    return Item({TEXT: text, "file": path.name}, Document(str(path), guessed_encoding=guessed))


def epanet_case(document: Item, knowledge: Knowledge) -> Case:
    """Its title, its units and its fluid are filled in when the text is read."""
    body = NetworkBody(document, is_epanet=True)
    return Case(knowledge, document, "", {}, document.string("units").upper(), Givens(), {}, (), (), body)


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

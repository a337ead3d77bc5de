"""Reads YAML from its events: scalars keep their text, duplicate keys are refused, and size is bounded."""

import re
from dataclasses import dataclass, replace
from pathlib import Path as FilePath
from typing import Any

import yaml

from ..errors import InputError, Place
from .decoding import decode, read_bytes
from .items import MAX_NESTING, Document, Item, Path
from .typing_habits import COMMA, list_members, number_sign, tidied, with_commas_held

MAX_VALUES = 1_000_000
MAX_CHARACTERS = 100_000
MAX_ALIASED_VALUES = 200_000
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_file(path: FilePath, name: str = "") -> Item:
    return read_encoded(read_bytes(path), name or str(path))


def read_encoded(raw: bytes, name: str) -> Item:
    text, guessed = decode(raw, name)
    item = read_text(text, name)
    return Item(item.data, replace(item.document, guessed_encoding=guessed))


def read_text(text: str, name: str) -> Item:
    text = tidied(text)
    builder = _Builder(Document(name, text.split("\n")))
    text = with_commas_held(text)
    try:
        for event in yaml.parse(text, _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise builder.syntax_error(error) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise InputError("the file holds a control character", Place(name, line), "Is it a YAML file?") from None
    return Item(builder.roots[0] if builder.roots else None, builder.document)


@dataclass(slots=True)
class _Open:
    """A mapping or list that is being filled."""

    data: Any
    path: Path
    anchor: str | None
    first_value: int
    key: str | None = None
    height: int = 1
    in_brackets: bool = False


class _Builder:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.roots: list[Any] = []
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.count = 0
        self.aliased = 0

    def place(self, mark: Any) -> Place:
        lines = self.document.lines
        line = min(mark.line, len(lines) - 1)
        return Place(self.document.name, line + 1, mark.column + 1, lines[line])

    def syntax_error(self, error: yaml.MarkedYAMLError) -> InputError:
        place = self.place(error.problem_mark or error.context_mark)
        opened = self.place(error.context_mark) if error.context_mark and "flow" in (error.context or "") else None
        if "nesting depth" in (error.problem or ""):  # the parser's own limit, met while it looks ahead
            return InputError(f"the file is nested more than {MAX_NESTING} deep", place)
        hint = "Check the indentation and brackets. Put text that holds a colon, comma or # in quotes."
        if "\t" in place.text:
            hint = "Indent with spaces, not tabs."
        elif any(
            re.match(r"[ -]*\w+:[^\s/]", line) for line in self.document.lines[max(place.line - 2, 0) : place.line]
        ):
            hint = "Put a space after the colon that follows a key."
        also = opened if opened and opened.line != place.line else None
        return InputError(f"this is not valid YAML: {error.problem}", place, hint, also)

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.CollectionEndEvent):
            self.close()
        elif isinstance(event, yaml.NodeEvent):
            if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
                raise InputError("YAML tags are not supported", self.place(event.start_mark))
            if len(getattr(event, "value", "")) > MAX_CHARACTERS:
                raise InputError(f"this value is longer than {MAX_CHARACTERS} characters", self.place(event.start_mark))
            top = self.open[-1] if self.open else None
            if top and top.key is None and isinstance(top.data, dict):
                self.key(top, event)
            elif top and isinstance(event, yaml.ScalarEvent):
                for event.value in self.texts(top, event):  # noqa: B020
                    self.value(top, event)
            else:
                self.value(top, event)

    def texts(self, top: _Open, event: Any) -> list[str]:
        """What a scalar was meant to be. Only in a list can that be several values."""
        text, end = event.value, event.end_mark
        if not event.style and text and end.line < len(self.document.lines):
            line = self.document.lines[end.line]
            if top.key and not top.in_brackets:
                text += number_sign(top.key, line, end.column)
            elif top.key is None and top.in_brackets and COMMA in text:
                return list_members(text, alone=not top.data and line[end.column : end.column + 1] != ",")
        return [text.replace(COMMA, ",")]

    def key(self, top: _Open, event: Any) -> None:
        mark = event.start_mark
        if not isinstance(event, yaml.ScalarEvent):
            raise InputError("a key must be plain text", self.place(mark))
        event.value = event.value.replace(COMMA, ",")
        path = (*top.path, event.value)
        if event.value in top.data:
            first = self.document.place(self.document.keys, path)
            raise InputError(f'duplicate key "{event.value}"', self.place(mark), "Keep one of them.", first)
        self.document.keys[path] = mark.line, mark.column
        top.key = event.value

    def value(self, top: _Open | None, event: Any) -> None:
        mark = event.start_mark
        path: Path = (*top.path, len(top.data) if top.key is None else top.key) if top else ()
        self.count += 1
        if self.count > MAX_VALUES:
            raise InputError(f"the file holds more than {MAX_VALUES} values", self.place(mark))
        data: Any
        height = 0
        if isinstance(event, yaml.ScalarEvent):
            data = event.value if event.style or event.value not in ("", "~", "null") else None
            if event.anchor:
                self.anchors[event.anchor] = data, 1 + len(event.value) // 100, 0
        elif isinstance(event, yaml.AliasEvent):
            data, height = self.alias(event)
        else:
            data = {} if isinstance(event, yaml.MappingStartEvent) else []
            self.open.append(_Open(data, path, event.anchor, self.count, in_brackets=bool(event.flow_style)))
        if len(self.open) + height > MAX_NESTING:
            raise InputError(f"the file is nested more than {MAX_NESTING} deep", self.place(mark))
        if top is None:
            if self.roots and data is not None:
                raise InputError("the file holds more than one YAML document", self.place(mark), "Remove the ---.")
            self.roots.append(data)
        elif top.key is None:
            top.data.append(data)
        else:
            top.data[top.key], top.key = data, None
        if top:
            top.height = max(top.height, height + 1)
        self.document.values.setdefault(path, (mark.line, mark.column))

    def alias(self, event: Any) -> tuple[Any, int]:
        if event.anchor not in self.anchors:
            raise InputError(f"the alias *{event.anchor} has no anchor before it", self.place(event.start_mark))
        data, size, height = self.anchors[event.anchor]
        self.count += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise InputError(f"aliases expand to more than {MAX_ALIASED_VALUES} values", self.place(event.start_mark))
        return data, height

    def close(self) -> None:
        done = self.open.pop()
        if isinstance(done.data, dict) and "<<" in done.data:
            merged = done.data.pop("<<")
            for other in merged if isinstance(merged, list) else [merged]:
                if not isinstance(other, dict):
                    raise InputError("<< must merge a mapping", self.document.place(self.document.values, done.path))
                done.data.update({key: value for key, value in other.items() if key not in done.data})
        if self.open:
            self.open[-1].height = max(self.open[-1].height, done.height + 1)
        if done.anchor:
            self.anchors[done.anchor] = done.data, self.count - done.first_value + 1, done.height

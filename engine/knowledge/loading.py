"""Gathers the entries of the built-in folders and the user's, and settles which entry holds each id."""

import os
import re
import warnings
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path

from ..documents import Item, read_file, respell, validate
from ..documents.decoding import read_bytes
from ..documents.yaml_reader import read_encoded
from ..errors import InputError, Place
from ..files import Location
from ..resources import data_folder
from .base import KINDS, Entries, Knowledge, OwnFile
from .clashes import make_room
from .entries import Entry, entry_of, split
from .references import respell_references

FORMAT_VERSION = 1
_BUILT_IN = ("kb", "rules")
_MOST_KEPT = 4
Report = Callable[[InputError], None]
KnowledgeSources = Knowledge | Location | Iterable[Knowledge | Location] | None


def refuse(error: InputError) -> None:
    raise error


def ignore(error: InputError) -> None:
    """For a fault that is reported elsewhere."""


def load_knowledge(kb: KnowledgeSources = ()) -> Knowledge:
    """The built-in knowledge with your own folders on top. Every entry of yours is checked at once.

    Pass the result as `kb=` to any function, from any thread. It does not follow later edits of the files.
    """
    sources = as_list(kb)
    files = own_files(sources, refuse)
    loaded = (source for source in sources if isinstance(source, Knowledge) and source.files == files)
    return next(loaded, None) or knowledge_of(files)


def as_list(kb: KnowledgeSources) -> list[Knowledge | Location]:
    return [kb] if isinstance(kb, Knowledge | str | os.PathLike) else list(kb or ())


def knowledge_of(files: tuple[OwnFile, ...]) -> Knowledge:
    return _with_own(files) if files else _built_in()


@lru_cache(maxsize=_MOST_KEPT)
def _with_own(files: tuple[OwnFile, ...]) -> Knowledge:
    """Kept by the files' contents, so an edit is never missed."""
    knowledge = Knowledge(gather(files, refuse), files=files)
    for entries in knowledge.entries.values():
        for entry in entries.values():
            if not entry.built_in:
                knowledge.build(entry)
    return knowledge


@cache
def _built_in() -> Knowledge:
    return Knowledge(gather((), refuse))


def forget_built_in() -> None:
    """Makes the next calculation read the built-in files again."""
    for kept in (_built_in, _with_own, _read_built_in):
        kept.cache_clear()


def own_files(sources: Iterable[Knowledge | Location], report: Report) -> tuple[OwnFile, ...]:
    """Each file once, in the order of the folders. `report` is told of each fault, and may raise it."""
    files: dict[Path, OwnFile] = {}
    shipped = [data_folder(name).resolve() for name in _BUILT_IN]
    for source in sources:
        if isinstance(source, Knowledge):
            files |= {file.path: file for file in source.files}
            continue
        for path in yaml_files(Path(source)):
            if not any(map((real := path.resolve()).is_relative_to, shipped)):
                try:
                    files[real] = OwnFile(str(path), real, read_bytes(path))
                except InputError as error:
                    report(error)
    return tuple(files.values())


def gather(own: Sequence[OwnFile], report: Report, lazily: bool = True) -> Entries:
    """Every entry by kind and id."""
    return combined(built_in_entries(report, lazily), own_entries(own, report), report)


def built_in_entries(report: Report, lazily: bool = True) -> Entries:
    entries: Entries = {kind: {} for kind in KINDS}
    for path in (path for name in _BUILT_IN for path in yaml_files(data_folder(name))):
        try:
            _add_all(entries, _read_built_in(path, lazily), report)
        except InputError as error:
            report(error)
    return entries


def own_entries(files: Sequence[OwnFile], report: Report) -> list[Entry]:
    found = []
    for file in files:
        try:
            found += _read_own(file)
        except InputError as error:
            report(error)
    return found


def combined(built_in: Entries, own: Sequence[Entry], report: Report) -> Entries:
    """The built-in entries with the user's on top."""
    if not own:
        return built_in
    entries, own = make_room(built_in, own)
    _add_all(entries, own, report)
    respell_references(entries)
    return entries


def _add_all(entries: Entries, more: Iterable[Entry], report: Report) -> None:
    for entry in more:
        try:
            add(entries, entry)
        except InputError as error:
            report(error)


def yaml_files(folder: Path) -> Iterable[Path]:
    if folder.is_file():
        return [folder]
    if not folder.is_dir():
        raise InputError("there is no such knowledge folder", Place(str(folder)))
    found = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml") and path.is_file())
    return sorted(path for path in found if not any(part[0] == "." for part in path.relative_to(folder).parts))


@cache
def _read_built_in(path: Path, lazily: bool) -> list[Entry]:
    root = next(folder for folder in map(data_folder, _BUILT_IN) if path.is_relative_to(folder))
    name = path.relative_to(root.parent).as_posix()
    with suppress(OSError, UnicodeDecodeError):
        if lazily and (entries := split(path.read_text("utf-8"), name, KINDS)):
            return entries
    return entries_in(read_file(path, name), built_in=True)


def _read_own(file: OwnFile) -> list[Entry]:
    document = read_encoded(file.content, file.name)
    if guessed := document.document.guessed_encoding:
        warnings.warn(f"{file.name} is not UTF-8, and was read as {guessed}. Check any accented text.", stacklevel=2)
    respell(document, "knowledge")
    return entries_in(document, built_in=False)


def entries_in(document: Item, built_in: bool) -> list[Entry]:
    if document.data is not None:
        check_version(document, FORMAT_VERSION)
        validate(document, "knowledge", "outline")
    return [entry_of(kind, id, item, built_in) for kind in KINDS for id, item in document.pairs(kind)]


def check_version(document: Item, newest: int) -> None:
    version = document.string("format_version", "1")
    if version not in map(str, range(1, newest + 1)):
        raise document["format_version"].error(
            f"this release reads format version {newest} and older, not {version}", "Upgrade pipeproof."
        )


def add(entries: Entries, entry: Entry) -> None:
    earlier = entries[entry.kind].get(entry.id)
    if entry.built_in and entry.text and not earlier:
        entries[entry.kind][entry.id] = entry
        return
    item = entry.item
    pattern = r"[^\W\d_]\w*" if entry.kind == "quantities" else r"\w[\w.+/-]*"
    if not re.fullmatch(pattern, str(item.path[-1])):
        allowed = "underscores" if entry.kind == "quantities" else "hyphens"
        raise InputError(f'"{entry.id}" cannot be an id', item.key_place, f"Use letters, digits and {allowed}.")
    if earlier and not (earlier.built_in and not entry.built_in and item.flag("replaces")):
        replaceable = earlier.built_in and not entry.built_in
        hint = "Choose another id" + (
            ", or add `replaces: true` to replace the built-in entry." if replaceable else "."
        )
        raise InputError(f'duplicate id "{entry.id}" in {entry.kind}', item.key_place, hint, earlier.item.key_place)
    if item.flag("replaces") and not earlier:
        raise InputError(f'there is no built-in "{entry.id}" in {entry.kind} to replace', item.key_place)
    if earlier and entry.kind == "fittings" and not ("assume" in item or "of" in item):
        for key in ("of", "velocity", "role"):
            if key in earlier.item and key not in item:
                message = f'the built-in "{entry.id}" has `{key}`, so its replacement needs it too'
                raise InputError(message, item.key_place, f"To keep it, add: {key}: {earlier.item.string(key)}")
    entries[entry.kind][entry.id] = replace(entry, replaces=earlier is not None)

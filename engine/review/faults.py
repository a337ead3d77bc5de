"""Finds every fault in the knowledge files, each with its file and line."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..documents import Item, schema_faults
from ..errors import InputError, PipeproofError, did_you_mean
from ..knowledge import KINDS, Entry, Knowledge
from ..knowledge.formulas import Compiler
from ..knowledge.loading import gather, own_files
from ..knowledge.required import unmet_requirements
from .examples import examples_of, run_example
from .ranges import empty_range, methods_of


def find_faults(folders: Sequence[Path]) -> tuple[Knowledge, list[PipeproofError], int]:
    """The knowledge, its faults in file order, and the number of examples that passed."""
    faults: list[PipeproofError] = []
    knowledge = Knowledge(gather(own_files(folders, faults.append), faults.append, lazily=False))
    # A user's rules may rightly change a result, so the built-in examples are run without them.
    shipped = Knowledge(gather((), faults.append, lazily=False)) if folders else knowledge
    passed = 0
    for entry in (entry for entries in knowledge.entries.values() for entry in entries.values()):
        if shape := schema_faults(entry.item, "knowledge", entry.kind):
            faults += shape
            continue
        faults += _unknown_sources(knowledge, entry.item)
        try:
            knowledge.build(entry)
            with entry.item.blamed():
                if entry.kind == "forms" and "formula" not in entry.item:
                    for condition in entry.item.each("valid"):
                        Compiler(knowledge, entry.item).condition(condition)
                faults += filter(None, map(empty_range, methods_of(knowledge, entry)))
                setting = shipped if entry.built_in else knowledge
                examples = list(examples_of(setting, entry))
        except PipeproofError as error:
            faults.append(error)
            continue
        for example, method in examples:
            try:
                with example.blamed():
                    run_example(setting, entry, example, method)
                passed += 1
            except PipeproofError as error:
                faults.append(error)
    faults += unmet_requirements(knowledge)
    for kind in KINDS:
        faults += _shared_names(knowledge, kind)
    unique = {str(fault): fault for fault in faults}.values()
    return knowledge, sorted(unique, key=lambda f: (f.place.file, f.place.line) if f.place else ("", 0)), passed


def _unknown_sources(knowledge: Knowledge, item: Item) -> Iterator[InputError]:
    """A source may be plain text, but text that is written like an id is probably a misspelt one."""
    known = knowledge.entries["sources"]
    for key, member in item.pairs() if item.is_mapping else enumerate(item.each()):
        if isinstance(member.data, dict | list):
            yield from _unknown_sources(knowledge, member)
        elif (
            key in ("source", "range_source")
            and member.text not in known
            and re.fullmatch(r"[a-z][a-z\d]*(-[a-z\d]+)+", member.text)
        ):
            hint = f"{did_you_mean(member.text, known)} Declare it under `sources`, or write it out in words."
            yield member.error(f'unknown source "{member.text}"', hint.strip())


def _shared_names(knowledge: Knowledge, kind: str) -> Iterator[InputError]:
    clashes: list[list[Entry]] = [entries for entries in knowledge.names(kind).values() if len(entries) > 1]
    for first, second, *_ in clashes:
        message = f'"{second.id}" and "{first.id}" share a name, apart from case and punctuation'
        yield InputError(message, second.item.key_place, "Rename one, or drop its alias.", first.item.key_place)

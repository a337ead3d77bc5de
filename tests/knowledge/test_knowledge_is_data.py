"""The engine names no method, and reads the built-in files the same whether lazily or in full."""

import ast
import re

import pytest

from pipeproof.documents import read_file
from pipeproof.knowledge import load_knowledge
from pipeproof.knowledge.base import KINDS
from pipeproof.knowledge.entries import split
from pipeproof.knowledge.loading import entries_in
from support import ROOT

FILES = sorted(path for folder in ("kb", "rules") for path in (ROOT / folder).rglob("*.yaml"))


def words_in_code(path):
    """Names and string literals, apart from docstrings."""
    tree = ast.parse(path.read_text("utf-8"))
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        for field in ("value", "id", "attr", "name", "arg"):
            if isinstance(text := getattr(node, field, None), str) and node not in docstrings:
                yield node.lineno, text


@pytest.mark.slow
def test_no_method_is_named_in_the_engine():
    entries = load_knowledge().entries

    def plain(text):
        return " ".join(re.findall(r"[^\W_]+", text.lower()))

    def names(entries):
        return {plain(text) for entry in entries for text in (entry.id, entry.item.string("name", entry.id))}

    # Definitions are named in everyday words, such as "energy equation", which a message may use. Their ids are
    # still barred as whole strings, unless a quantity shares them.
    definitions = [entry for entry in entries["methods"].values() if entry.item.flag("definition")]
    barred = {entry.id for entry in definitions} - set(entries["quantities"])
    methods = names(set(entries["methods"].values()) - set(definitions)) - names(entries["quantities"].values())
    methods.discard("round")  # an author, but also what is done to numbers
    assert {"colebrook", "blasius", "hazen williams", "darcy weisbach"} < methods
    # Moody gave his name to a formula, and to the chart that the engine draws.
    pattern = re.compile(rf"\b(?!moody chart)({'|'.join(sorted(methods))})\b")
    found = [
        f"{path.relative_to(ROOT)}:{line}: {text}"
        for path in (ROOT / "engine").rglob("*.py")
        for line, text in words_in_code(path)
        if text in barred or pattern.search(plain(text))
    ]
    assert not found, "\n".join(found)


def places(item):
    """Where each key and value stands, with the line's text."""
    yield item.path, item.place, item.key_place, item.place.text
    if isinstance(item.data, dict | list):
        for key in item.data if item.is_mapping else range(len(item.data)):
            yield from places(item[key])


@pytest.mark.slow
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_lazy_reading_equals_a_full_parse(path):
    lazy = split(path.read_text("utf-8"), path.name, KINDS)
    if lazy is None:
        pytest.skip("this file is always parsed in full")
    full = {(entry.kind, entry.id): entry for entry in entries_in(read_file(path, path.name), True)}
    assert sorted((entry.kind, entry.id) for entry in lazy) == sorted(full)
    for entry in lazy:
        other = full[entry.kind, entry.id]
        for key in ("aliases", "solve_for"):
            assert entry.names(key) == other.item.strings(key)
        if entry.kind == "methods" and entry.plain_result:
            assert other.item.string("formula").startswith(f"{entry.plain_result} = ")
        assert entry.item.data == other.item.data
        assert list(places(entry.item)) == list(places(other.item))


@pytest.mark.parametrize(
    "text",
    [
        "sources:\n    a: {name: A}\n",
        "sources: {a: {name: A}}\n",
        'sources:\n  "a": {name: A}\n',
        "sources:\n  a: {name: A}\nsources:\n  b: {name: B}\n",
        "sauces:\n  a: {name: A}\n",
    ],
)
def test_an_unusual_layout_is_left_to_the_full_parser(text):
    assert split(text, "file.yaml", KINDS) is None


def test_an_entry_may_borrow_from_another_by_alias():
    _, second = split("fittings:\n  a: &shared {of: exit}\n  b: *shared\n", "file.yaml", KINDS)
    assert second.may_mention("exit")
    assert second.item.string("of") == "exit"

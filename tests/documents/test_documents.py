"""YAML is read as the text that was typed, with its lines, in any encoding, within limits."""

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pipeproof.documents import from_python, read_file, read_text, schema_faults, validate, yaml_reader
from pipeproof.documents.decoding import MAX_BYTES
from pipeproof.documents.items import MAX_NESTING
from pipeproof.errors import InputError
from pipeproof.units import read_value
from support.formulas import seeded

CASE = "title: Café at 20 °C\n# a comment\nline:\n  elements:\n    - {fitting: exit}\n    - pipe: L1\n"


def read(text):
    return read_text(text, "case.yaml")


def refusal(action, *arguments):
    with pytest.raises(InputError) as caught:
        action(*arguments)
    return caught.value


def test_values_and_keys_know_their_place():
    first, second = read(CASE)["line"].each("elements")
    assert (first["fitting"].place.line, first["fitting"].place.column) == (5, 17)
    assert (second["pipe"].key_place.line, second["pipe"].key_place.column) == (6, 7)
    assert str(first["fitting"].error("no such fitting", "Try another.")).splitlines() == [
        "case.yaml:5: no such fitting",
        "    5 |     - {fitting: exit}",
        "                        ^",
        "Try another.",
    ]


@pytest.mark.parametrize("separator", ["\x85", "\u2028", "\u2029"])
def test_lines_are_counted_as_an_editor_counts_them(separator):
    place = read(f'a: "one{separator}two"\nb: 2\nc: 3')["b"].place
    assert (place.line, place.text) == (2, "b: 2")


@pytest.mark.parametrize("text", ["4e3", "no", "on", "010", "0x1F", "1:30", "1.10", "2024-01-05", "1_000", ".inf", "="])
def test_a_scalar_keeps_its_text(text):
    assert read(f"{text}: {text}").data == {text: text}


def test_4e3_is_a_number():
    assert read_value(read("Re: 4e3").string("Re")).si == 4000


def test_only_an_unquoted_nothing_is_none():
    assert read("a:\nb: ~\nc: null\nd: 'null'\ne: ''").data == {"a": None, "b": None, "c": None, "d": "null", "e": ""}
    assert read("# nothing\n").data is None
    assert read("---\na: 1\n---\n").data == {"a": "1"}


def test_a_duplicate_key_shows_both_places():
    error = refusal(read, "pipe:\n  length: 1 m\n  bore: 2 in\n  'length': 2 m")
    assert (error.message, error.place.line, error.also.line) == ('duplicate key "length"', 4, 2)


def test_aliases_and_merges():
    item = read("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: *a")
    assert item["c"].data == {"x": "3", "y": "1", "z": "2"}
    assert (item["d"]["x"].text, item["d"]["x"].place.line) == ("1", 4)


BOMB = "a0: &a0 [x, x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 30))
MERGE_BOMB = "a0: &a0 {x: 1}\n" + "".join(f"a{n}: &a{n} {{<<: [{f'*a{n - 1}, ' * 9}*a0]}}\n" for n in range(1, 30))
TOWER = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 200))


@pytest.mark.parametrize(
    ("text", "message", "line"),
    [
        ("a: 1\nb:\n\tc: 2", "spaces, not tabs", 3),
        ("a: 1\ntitle: Line 3: suction", "in quotes", 2),
        ("a: 1\nb: {c: 1\nd: 2", "case.yaml:2: see also", 3),
        ("a: 1\nb: !!python/name:math.pi", "tags are not supported", 2),
        ("a: 1\n[b]: 2", "a key must be plain text", 2),
        ("a: 1\n---\nb: 2", "more than one YAML document", 3),
        ("a: °°°°°°\nb: \x07\nc: 1", "control character", 2),
        ("a: *b", "has no anchor", 1),
        ("a: &a [*a]", "has no anchor", 1),
        ("a: {<<: 1}", "must merge a mapping", 1),
        pytest.param(BOMB, "aliases expand", 6, id="alias bomb"),
        pytest.param(MERGE_BOMB, "aliases expand", 6, id="merge bomb"),
        pytest.param(f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 1000}]", "aliases expand", 2, id="long text, repeated"),
        pytest.param(TOWER, "nested more than", MAX_NESTING, id="nesting by aliases"),
        pytest.param("[" * 100_000, " nest", 1, id="100,000 brackets"),
        pytest.param("- " * 100_000, "nested more than", 1, id="100,000 dashes"),
    ],
)
def test_a_fault_has_its_line(text, message, line):
    error = refusal(read, text)
    assert message in str(error)
    assert error.place.line == line
    assert len(str(error)) < 500


def test_the_deepest_nesting_is_read():
    assert str(read("[" * MAX_NESTING + "]" * MAX_NESTING).data).count("[") == MAX_NESTING


def test_the_number_of_values_is_limited(monkeypatch):
    monkeypatch.setattr(yaml_reader, "MAX_VALUES", 100)
    assert len(read("- 1\n" * 99).data) == 99
    assert "more than 100 values" in refusal(read, "- 1\n" * 100).message


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(tmp_path, encoding, newline):
    (path := tmp_path / "case.yaml").write_bytes(CASE.replace("\n", newline).encode(encoding))
    item = read_file(path)
    assert item.string("title") == "Café at 20 °C"
    assert item["line"]["elements"][1].place.line == 6
    assert item.document.guessed_encoding == ("Windows-1252" if encoding == "cp1252" else "")


def test_files_that_cannot_be_read(tmp_path):
    path = tmp_path / "case.yaml"
    assert "cannot read the file" in refusal(read_file, path).message
    assert "folder" in refusal(read_file, tmp_path).message
    path.write_bytes(b"a: 1\nb: \x81\x8d")
    assert "case.yaml:2: cannot tell this file's text encoding" in str(refusal(read_file, path))
    with path.open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    assert "larger than 20 MB" in refusal(read_file, path).message


def test_an_error_cannot_drive_the_terminal():
    assert "\x1b" not in str(refusal(read, '"\\e[2J": 1\n"\\e[2J": 2'))


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("k: 1\nsorce: x", '(?s):2: unknown key "sorce".*Did you mean source'),
        ("{k: 0, 5, source: x}", "a comma ends a value"),
        ("source: x\nk:", ':2: "k" has no value'),
        ("source: x\nk: [1]", ':2: "k" must be a single value'),
        ("k: 1\nvelocity: upstrem", "(?s):2: .*Did you mean upstream"),
    ],
)
def test_schema_faults_are_worded_and_placed(entry, message):
    with pytest.raises(InputError, match=message):
        validate(read(entry), "knowledge", "fittings")


def test_python_data_follows_the_same_rules():
    units = pint.UnitRegistry()
    data = {"a": [1, 4e3, True, None], "T": units.Quantity(68, "degF"), "mu": units("2 cP"), "e": units("70 percent")}
    item = from_python(data, "case")
    assert item["a"].data == ["1", "4000.0", "true", None]
    assert [read_value(item.string(key)).si for key in ("T", "mu", "e")] == pytest.approx([293.15, 2e-3, 0.7])
    assert str(item["a"][1].place) == "case.a[1]"
    assert "not arrays" in refusal(from_python, {"a": np.ones(2) * units.m}, "case").message
    data["a"].append(data)
    assert "nested more than" in refusal(from_python, data, "case").message


PIECES = [*"[]{},:-?|>'\"#!%\n\n\t \\\0\ud800\ufeff", "a", "title: ", "line: ", "- ", "&a ", "*a", "<<: ", "---\n"]


@pytest.mark.slow
@seeded(800)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_a_document_or_a_placed_error(text):
    try:
        errors = schema_faults(read(text), "case")
    except InputError as error:
        errors = [error]
    assert all(str(error).startswith("case.yaml:") for error in errors)

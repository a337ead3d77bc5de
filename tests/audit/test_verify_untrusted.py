"""A sheet is untrusted: nothing in it is run or read from disk, and damage gets a named error."""

import json
import random
import zlib
from pathlib import Path

import pytest
from pypdf.generic import EncodedStreamObject, NameObject

from pipeproof.audit import opening
from pipeproof.sheets.word import reading
from support.cli import run
from support.sheets import (
    FORMATS,
    entry_in,
    pdf_saved,
    rehashed,
    replaced,
    verified,
    word_edited,
    word_parts,
    written,
    zipped,
)


def refusal(folder, content):
    (path := folder / "sheet").write_bytes(content.encode() if isinstance(content, str) else content)
    done = run("verify", path)
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith(str(path))
    return done.err


def test_files_that_an_embedded_case_names_are_not_read(tmp_path, monkeypatch):
    (own := tmp_path / "private.yaml").write_text("fittings: [")
    record = json.loads(written("json"))
    record["embedded"]["case"] |= {"knowledge": [str(own)], "project": {"logo": str(own)}}
    for entry in record["embedded"]["entries"]:
        entry["file"] = entry["file"] if entry["kind"] != "quantities" else str(own)
    touched = []
    for name in ("open", "stat"):
        real = getattr(Path, name)
        monkeypatch.setattr(Path, name, lambda path, *a, real=real, **k: touched.append(path) or real(path, *a, **k))
    verified(tmp_path, rehashed(record))
    assert tmp_path / "sheet" in touched
    assert own not in touched


@pytest.mark.parametrize("text", ["__import__('pathlib').Path({!r}).touch()", "{{{{ open({!r}, 'w') }}}}"])
def test_an_embedded_formula_is_not_code(text, tmp_path):
    record = json.loads(written("json"))
    entry_in(record, "fittings", "exit-textbook")["k"] = text.format(str(mark := tmp_path / "mark"))
    assert "cannot be recomputed" in verified(tmp_path, rehashed(record))["faults"][0]
    assert not mark.exists()


def test_a_sheets_text_cannot_drive_the_terminal(tmp_path):
    record = json.loads(written("json")) | {"verdict": "\x1b[2J\nVerified", "pipeproof_version": "\x1b]0;x\x07"}
    (path := tmp_path / "a.json").write_text(json.dumps(record))
    done = run("verify", path)
    assert done.status == 1
    assert "\x1b" not in done.out
    assert "\nVerified" not in done.out


@pytest.mark.parametrize(
    ("content", "named"),
    [
        (b"", "no record"),
        (b"title: a case\n", "no record"),
        (b"<html><p>Hello</p></html>", "no record"),
        (b"[1, 2]", "no record"),
        (b"{" * 10, "not valid JSON"),
        (b"[" * 100_000, "nested"),
        (b'{"a": NaN}', "finite"),
        (b'{"a": 1, "a": 2}', "twice"),
        (b'{"pipeproof_version": "9", "format_version": 99}', "Upgrade"),
        (b'{"pipeproof_version": "9", "format_version": 1}', "missing or malformed"),
        (b"%PDF-1.7\n", "damaged"),
        (b"PK\x03\x04", "damaged"),
        (zipped({"a.txt": b""}), "no record"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_sheet(content, named, tmp_path):
    assert named in refusal(tmp_path, content)


def test_a_missing_file_and_a_folder(tmp_path):
    assert "cannot read" in run("verify", tmp_path / "none.pdf").err
    assert run("verify", tmp_path).status == 2


@pytest.mark.parametrize("format", FORMATS)
def test_half_a_file(format, tmp_path):
    refusal(tmp_path, written(format)[: len(written(format)) // 2])


def test_an_encrypted_pdf(tmp_path):
    assert "encrypted" in refusal(tmp_path, pdf_saved(lambda writer: writer.encrypt("word", algorithm="RC4-128")))


def test_a_file_that_is_too_large(tmp_path, monkeypatch):
    monkeypatch.setattr(opening, "MAX_BYTES", 1000)
    assert "larger than" in refusal(tmp_path, written("json"))


def test_a_zip_bomb_is_refused_unopened(tmp_path, monkeypatch):
    monkeypatch.setattr(reading, "MOST_BYTES", 5_000_000)
    assert "unpacks to more" in refusal(tmp_path, zipped(word_parts(written("docx")) | {"x": bytes(5_000_000)}))


def test_a_pdf_bomb(tmp_path):
    def inflate(writer):
        stream = EncodedStreamObject()
        stream[NameObject("/Filter")], stream._data = NameObject("/FlateDecode"), zlib.compress(b"q Q " * 3_000_000)
        writer.pages[0][NameObject("/Contents")] = writer._add_object(stream)

    assert "too much" in refusal(tmp_path, pdf_saved(inflate))


def test_xml_entities(tmp_path):
    declared = '<!DOCTYPE d [<!ENTITY e SYSTEM "private.txt">]><w:document'
    assert "entities" in refusal(tmp_path, word_edited("<w:document", declared))


def test_two_records_in_one_word_file(tmp_path):
    parts = word_parts(written("docx"))
    assert "several" in refusal(tmp_path, zipped(parts | {"customXml/item2.xml": parts["customXml/item1.xml"]}))


@pytest.mark.slow
def test_a_second_record_in_a_page_is_a_fault(tmp_path):
    text = written("html").decode()
    block = text[text.index("<div hidden") : text.index("</body>")]
    assert not verified(tmp_path, replaced(text, block, block * 2))["verified"]


@pytest.mark.slow
def test_any_part_of_a_record_may_be_of_the_wrong_kind(tmp_path):
    """Never a traceback, and never a pass."""
    chance, path = random.Random(4), tmp_path / "a.json"
    for _ in range(12):
        holder = record = json.loads(written("json"))
        key = chance.choice([key for key in holder if key != "seal"])
        while isinstance(holder[key], dict | list) and holder[key] and chance.random() < 0.6:
            holder = holder[key]
            key = chance.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        holder[key] = chance.choice([each for each in (None, "x", 10**400, [[]], {"a": 1}) if each != holder[key]])
        path.write_text(json.dumps(record))
        assert run("verify", path).status in (1, 2)
        assert run("diff", path, path).status in (1, 2)

"""Writes sheets, and edits them as someone might after they were issued."""

import json
import re
from functools import cache
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

import yaml
from pypdf import PdfWriter

import pipeproof
from pipeproof.explain.provenance import content_hash
from pipeproof.record.digests import record_digest
from pipeproof.sheets import seals
from pipeproof.sheets.word.sealing import sealed

from .cli import run

FORMATS = ("json", "html", "pdf", "docx")
# By hand: V = 1.273 m/s and V²/2g = 0.08266 m, so the loss is (0.02 × 1000 + 1) × 0.08266 = 1.736 m.
CASE = """\
title: Short line
fluid: {density: 1000 kg/m^3, viscosity: 1 mPa*s}
line:
  flow: 10 L/s
  elements:
    - {pipe: P1, length: 100 m, diameter: 100 mm, friction_factor: 0.02}
    - {fitting: exit}
checks:
  - {name: Loss, require: head_loss <= 2 m}
"""


@cache
def written(format, case=CASE):
    with TemporaryDirectory() as folder:
        pipeproof.calculate(yaml.safe_load(case)).save(path := Path(folder, f"sheet.{format}"))
        return path.read_bytes()


def verified(folder, content, *options):
    """The JSON report on a sheet's bytes. The exit status must agree with it."""
    (path := folder / "sheet").write_bytes(content.encode() if isinstance(content, str) else content)
    done = run("verify", path, "--format", "json", *options)
    assert not done.err
    report = json.loads(done.out)
    assert done.status == (0 if report["verified"] else 1)
    return report


def faults(folder, content):
    return "\n".join(verified(folder, content)["faults"])


def replaced(text, old, new, count=1):
    assert old in text
    return text.replace(old, new, count)


def rehashed(record):
    """A record with every hash made to fit."""
    held = record["embedded"]
    held["case_sha256"] = content_hash(held["case"])
    held["entries_sha256"] = content_hash([list(entry.values()) for entry in held["entries"]])
    for used in record["knowledge"]:
        used["sha256"] = content_hash(entry_in(record, used["kind"], used["id"]))
    record["seal"]["record"] = record_digest(record)
    return json.dumps(record)


def entry_in(record, kind, id):
    return next(each["content"] for each in record["embedded"]["entries"] if (each["kind"], each["id"]) == (kind, id))


def html_resealed(text, house=False, record=None):
    found = seals.HTML_DATA.search(text)
    page, held = text.replace(found[0], ""), record or found[2][1:-1]
    digests = seals.html_digest(page), seals.line_digests(seals.html_lines(page))
    seal = seals.Seal(house, json.loads(held)["seal"]["record"], *digests)
    return text.replace(found[1], str(seal)).replace(found[2][1:-1], held.replace("'", "\\u0027").translate(_ANGLES))


_ANGLES = {ord("<"): "\\u003c", ord(">"): "\\u003e"}


def word_parts(content):
    with ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    with ZipFile(out := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return out.getvalue()


def word_edited(old, new, part="word/document.xml", content=None):
    parts = word_parts(content or written("docx"))
    return zipped(parts | {part: replaced(parts[part].decode(), old, new).encode()})


def word_resealed(content):
    parts = word_parts(content)
    seal = re.search(rb' seal="([^"]*)"', parts["customXml/item1.xml"])
    parts["customXml/item1.xml"] = parts["customXml/item1.xml"].replace(seal[0], b"")
    return sealed(zipped(parts), seals.read_seal(seal[1].decode()).record)


def pdf_saved(change=None, content=None):
    """Saved again by another program, which may change it first."""
    writer = PdfWriter(clone_from=BytesIO(content or written("pdf")))
    if change:
        change(writer)
    writer.write(out := BytesIO())
    return out.getvalue()

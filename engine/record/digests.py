"""Digests of a record, and of the program that made it."""

import hashlib
import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ..resources import data_folder

_DATA = ("kb", "rules", "templates")


def record_digest(record: Mapping[str, Any]) -> str:
    """Of its values, however the JSON is laid out. Archived sheets hold this digest, so it can never change."""
    values = json.loads(json.dumps({key: record[key] for key in record if key != "seal"}), parse_int=float)
    return hashlib.sha256(json.dumps(values, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


@cache
def program_digest() -> str:
    """Of the code and templates. Unlike the version, it tells whether a sheet must come out again word for word."""
    templates = data_folder("templates")
    files = [*Path(__file__).parents[1].rglob("[!.]*.py"), *templates.glob("[!.]*.j2"), *templates.glob("[!.]*.css")]
    # An installed package holds the empty modules of its data folders, which a checkout keeps elsewhere.
    kept = (path for path in files if path.name != "__init__.py" or path.parent.name not in _DATA)
    digests = sorted(hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest() for path in kept)
    return hashlib.sha256(b"".join(digests)).hexdigest()

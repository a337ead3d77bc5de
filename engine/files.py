"""Writes an output file whole, or not at all."""

import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from .errors import InputError, Place

Location = str | os.PathLike[str]


def write_atomically(path: Path, content: bytes) -> None:
    target = path.resolve()
    draft = target.with_name(f".pipeproof-{secrets.token_hex(6)}.part")
    try:
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            path.write_bytes(content)
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content)
        if target.exists():
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        raise InputError(f"cannot write the file: {error.strerror}", Place(str(path))) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def refuse_overwriting(output: Path, source: Path, message: str) -> None:
    if output.exists() and source.exists() and output.samefile(source):
        raise InputError(message, Place(str(output)), "Name another file.")

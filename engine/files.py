"""Writes an output file whole, or not at all, and never over a file that should be kept."""

import os
import secrets
import shutil
import stat
from contextlib import suppress
from pathlib import Path

from .errors import InputError, Place
from .file_kinds import OUTPUTS, Kind, kind_of_content, kind_of_file

Location = str | os.PathLike[str]
_ANOTHER = "Name another file."


def write_atomically(path: Path, content: bytes) -> None:
    target = Path(os.path.realpath(path))
    draft = target.parent / f".pipeproof-{secrets.token_hex(6)}.part"
    try:
        if os.path.islink(target) or (path.exists() and not path.is_file()):  # a loop of links, a pipe or a device
            path.write_bytes(content)
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists():
            check_output(path, kind_of_content(content))
        with draft.open("xb") as file:
            if target.exists():
                _copy_permissions(target, draft)
            file.write(content)
        os.replace(draft, target)
    except OSError as error:
        raise InputError(f"cannot write the file: {error.strerror}", Place(str(path))) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def check_output(path: Path, kind: Kind | None) -> None:
    """Refuses to replace a read-only file, or one of another kind. Without a `kind`, any output may be replaced."""
    if not os.path.isfile(path):
        return
    found = kind_of_file(target := path.resolve())
    if found and found not in ([kind] if kind else OUTPUTS):
        what = f"links to {target}, which is" if path.is_symlink() else "is"
        hint = "Name another file, or delete this one first."
        raise InputError(f"this {what} {found.value}, so it is not overwritten", Place(str(path)), hint)
    # A schema is always known by its content, so any other file is the user's own.
    if kind == Kind.SCHEMA and not found and target.suffix.lower() != ".json" and target.stat().st_size:
        raise InputError("this is not a schema, so it is not overwritten", Place(str(path)), _ANOTHER)
    # The system lets root write to any file, so the mode is tested too.
    if not (target.stat().st_mode & stat.S_IWUSR and os.access(target, os.W_OK)):
        hint = "Name another file, or make this one writable."
        raise InputError("the file is read-only, so it is not overwritten", Place(str(path)), hint)


def refuse_overwriting(output: Path, source: Path, message: str) -> None:
    if os.path.isfile(output) and os.path.exists(source) and output.samefile(source):
        raise InputError(message, Place(str(output)), _ANOTHER)


def refuse_overwriting_templates(output: Path, folder: Path) -> None:
    """A template may include any file of its folder, and the Word template may itself be a sheet."""
    if not os.path.isfile(output):
        return
    named = b""
    for template in folder.rglob("*.j2"):
        with suppress(OSError):
            named += template.read_bytes()
    for path in folder.rglob("*"):
        name = os.fsencode(path.relative_to(folder).as_posix())
        if name == b"sheet.docx" or b'"%s"' % name in named or b"'%s'" % name in named:
            refuse_overwriting(output, path, "the sheet would overwrite a template")


def _copy_permissions(source: Path, target: Path) -> None:
    """The owner, the group and any access list too, where the system allows it."""
    status = source.stat()
    if hasattr(os, "chown"):
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(target, owner, group)
    with suppress(OSError):
        shutil.copystat(source, target)
    shutil.copymode(source, target)

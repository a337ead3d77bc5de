"""Tells which section of the format each heading means, and names the sections that are not used."""

import re

from ...corrections import in_force
from ...errors import InputError, did_you_mean
from .sections import Piece, first_line
from .source import Source

READ = (
    *("JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "DEMANDS", "EMITTERS", "LEAKAGE", "STATUS"),
    *("PATTERNS", "CURVES", "CONTROLS", "OPTIONS", "TIMES", "COORDINATES", "ENERGY"),
)
_UNUSED = {
    "RULES": "[RULES]: EPANET first tests them after time zero.",
    "END": "The text after [END].",
    "": "The text before the first section.",
    **{name: f"[{name}]: water quality." for name in ("QUALITY", "SOURCES", "REACTIONS", "MIXING")},
    **{name: f"[{name}]: drawing only." for name in ("VERTICES", "LABELS", "BACKDROP", "TAGS")},
    "REPORT": "[REPORT]: the layout of EPANET's report.",
}
_BY_FIRST_LETTERS = {name[:4]: name for name in (*READ, *_UNUSED, "TITLE", "ROUGHNESS")}
_READ_HEADING = re.compile(rf"(?im)^[ \t]*\[({'|'.join(READ)})\]")


def by_full_name(source: Source, sections: dict[str, list[Piece]]) -> dict[str, list[Piece]]:
    """Early versions allow a name to be cut short, as in [CONTROL]."""
    merged: dict[str, list[Piece]] = {}
    for typed, pieces in sections.items():
        name = _BY_FIRST_LETTERS.get(typed[:4], typed) if typed.isalpha() else typed
        if in_force("epanet-sections") and not name.startswith(typed) and typed != "COORDS":
            name = typed
        if name != typed and (line := first_line(pieces)):
            said = f"[{typed[:40]}] was read as [{name}]"
            if name in READ and name != "COORDINATES":
                source.warn(said, "EPANET 2.3 refuses it. Write the name in full.", line)
            else:
                source.note(said, line)
        merged[name] = sorted(merged.get(name, []) + pieces, key=lambda piece: piece[0])
    return merged


def name_unused(source: Source, sections: dict[str, list[Piece]]) -> None:
    for name, pieces in sections.items():
        if name in READ or name == "TITLE" or not (line := first_line(pieces)):
            continue
        if name == "END" and (found := _READ_HEADING.search(pieces[0][1])):
            source.warn(f"[{found[1].upper()}] comes after [END], so it is not used", "Move it, or remove it.", line)
        elif name in _UNUSED:
            source.skip(_UNUSED[name], line)
        elif name == "ROUGHNESS":
            source.warn("[ROUGHNESS] is an old section, which is not used", "Put the values under [PIPES].", line)
        elif not name.startswith(READ) and (hint := did_you_mean(name, READ)):
            # A misspelt section would drop part of the network.
            raise InputError(f"unknown section [{name}]", source.place(line), hint)
        else:
            advice = "If it bears on the answer, move its lines to a section that is. Otherwise remove it."
            source.warn(f"[{name[:40]}] is not used, because it is not a section of the format", advice, line)

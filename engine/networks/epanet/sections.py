"""Splits the text of a file into sections, and each section into columns of words with their line numbers."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

import numpy as np

from ...corrections import in_force
from ...errors import InputError, did_you_mean
from ..network import Flags, Floats, Indices
from .source import Source

_COMMENT = re.compile(r";[^\n]*")
_WORD = re.compile(r'"([^"]*)"?|([^\x00-\x20]+)')
_HEADING = re.compile(r"\[[ \t]*([^\]\s;]*)([^\]\n;]*)\]?([^\n;]*)")
Piece = tuple[int, str]


def split_sections(source: Source) -> dict[str, list[Piece]]:
    """By heading in capitals: the line of each such heading, and the text from its end. "" is what precedes them."""
    text = source.text
    found: dict[str, list[Piece]] = {}
    name, line, begin, at = "", 1, 0, 0
    while name != "END" and (at := text.find("[", at)) >= 0:
        line_start, line_end = text.rfind("\n", 0, at) + 1, text.find("\n", at)
        line_end = len(text) if line_end < 0 else line_end
        if not text[line_start:at].strip(" \t\0\f\ufeff\xa0") and (heading := _HEADING.match(text, at)):
            found.setdefault(name, []).append((line, text[begin:line_start]))
            line += text.count("\n", begin, at)
            typed = heading[1] + heading[2].rstrip() * in_force("epanet-sections")
            name, begin = typed.upper() or "?", line_end
            if name not in ("TITLE", "END") and re.search(r"\w", heading[3]):
                source.warn(f"The text beside [{name[:40]}] is not used", "Put it on a line of its own.", line)
        at = line_end
    found.setdefault(name, []).append((line, text[begin:]))
    return found


def first_line(pieces: Sequence[Piece]) -> int:
    """The heading's line of the first piece that holds more than comments, or 0."""
    return next((line for line, text in pieces if re.search(r"(?m)^[ \t\0]*[^;\s\0\x1a]", text)), 0)


def _words(text: str) -> tuple[list[str], Indices]:
    """Every word, and how many each line has."""
    text = _COMMENT.sub("", text)
    if text.isascii() and '"' not in text:
        codes = np.frombuffer(f" {text}\n".encode(), np.uint8)
        breaks = np.flatnonzero(codes == 10)
        if np.count_nonzero(codes < 32) == len(breaks) + np.count_nonzero(codes == 9):
            inked = codes > 32
            starts = np.flatnonzero(inked[1:] > inked[:-1])
            return text.split(), np.diff(np.searchsorted(starts, breaks), prepend=0)
    rows = [[quoted or bare.strip() for quoted, bare in _WORD.findall(line.strip())] for line in text.split("\n")]
    return list(chain.from_iterable(rows)), np.array([len(row) for row in rows], np.intp)


class Table:
    """The rows of a section. A row's words are counted from 0, and `what` names a column in a message."""

    def __init__(self, source: Source, name: str, pieces: Sequence[Piece]) -> None:
        self.source, self.name = source, name
        self.words: list[str] = []
        counts, lines = [np.empty(0, np.intp)], [np.empty(0, np.intp)]
        for line, text in pieces:
            words, count = _words(text)
            self.words += words
            used = np.flatnonzero(count)
            counts.append(count[used])
            lines.append(used + line)
        self.count, self.line = np.concatenate(counts), np.concatenate(lines)
        self.first = np.cumsum(self.count) - self.count
        self.width = int(self.count[0]) if len(self) and (self.count == self.count[0]).all() else 0

    def __len__(self) -> int:
        return len(self.count)

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        for row, (first, count) in enumerate(zip(self.first.tolist(), self.count.tolist(), strict=True)):
            yield row, self.words[first : first + count]

    def row(self, row: int | np.intp) -> list[str]:
        return self.words[self.first[row] : self.first[row] + self.count[row]]

    def warn(self, row: int | np.intp, said: str, advice: str, start: int = 0) -> None:
        """Says something of a row's words, from `start` on."""
        typed = " ".join(self.row(row)[start:])[:60]
        self.source.warn(f'"{typed}" in [{self.name}] {said}', advice, self.line[row])

    def warn_of_keyword(self, row: int, hint: str = "") -> None:
        advice = hint or f"Correct it, move it to its own section, or remove it from [{self.name}]."
        self.warn(row, "is not used, because the format has no such keyword there", advice)

    def warn_of_rest(self, row: int | np.intp, read: int) -> None:
        """For any words after the first `read`."""
        if self.count[row] > read:
            advice = f"Check the columns in [{self.name}], and put a semicolon before a comment."
            self.warn(row, "is not used, because it follows the last value of its line", advice, read)

    def error(self, row: int, message: str, word: int = 0, hint: str = "") -> InputError:
        return InputError(message, self.source.place(int(self.line[row]), word), hint)

    def refuse(self, faulty: Flags, message: str, word: int = 0, hint: str = "") -> None:
        """Raises at the first faulty row. `{}` in the message stands for its id."""
        if faulty.any():
            row = int(faulty.argmax())
            raise self.error(row, message.replace("{}", f'"{self.words[self.first[row]]}"'), word, hint)

    def require(self, *columns: str) -> None:
        self.refuse(self.count < len(columns), "the line for {} is too short", 0, f"It needs: {', '.join(columns)}.")

    def column(self, word: int, absent: str = "") -> list[str]:
        if self.width:
            return self.words[word :: self.width] if word < self.width else [absent] * len(self)
        words = [*self.words, absent]
        return list(map(words.__getitem__, np.where(self.count > word, self.first + word, -1).tolist()))

    def numbers(self, word: int, what: str, texts: list[str] | None = None) -> Floats:
        """A column as numbers, 0 where it is absent. `texts` stands in for the column."""
        return self.source.numbers(self.column(word, "0") if texts is None else texts, self.line, word, what)

    def number(self, row: int, word: int, what: str) -> float:
        return self.source.number(self.words[self.first[row] + word], int(self.line[row]), word, what)

    def positions(self, word: int, index: Mapping[str, int], noun: str) -> Indices:
        """Where each id of a column stands in an index."""
        names = self.column(word)
        try:
            return np.fromiter(map(index.__getitem__, names), np.intp, len(names))
        except KeyError as missing:
            raise self.undefined(names.index(missing.args[0]), word, index, noun) from None

    def position(self, row: int, word: int, index: Mapping[str, int], noun: str) -> int:
        if (found := index.get(self.words[self.first[row] + word])) is None:
            raise self.undefined(row, word, index, noun)
        return found

    def undefined(self, row: int, word: int, known: Mapping[str, object], noun: str) -> InputError:
        name = self.words[self.first[row] + word]
        alike = [id for id in known if id and id[:1].lower() == name[:1].lower() and abs(len(id) - len(name)) < 3]
        return self.error(row, f'undefined {noun} "{name}" in [{self.name}]', word, did_you_mean(name, alike[:5000]))

    def keyword(self, row: int, word: int, choices: Sequence[str], what: str) -> str:
        typed = self.words[self.first[row] + word] if word < self.count[row] else ""
        if not (found := keyword(typed, choices)):
            raise self.error(row, f'"{typed}" is not {what}', word, f"Use one of: {', '.join(choices)}.")
        return found


def keyword(typed: str, choices: Sequence[str]) -> str:
    """The first choice with which a word begins, in any case, as EPANET matches them. Otherwise nothing."""
    typed = typed.upper()
    for choice in choices:
        if typed.startswith(choice):
            return choice
    return ""


def index_of(source: Source, ids: list[str], lines: Indices, noun: str) -> dict[str, int]:
    index = dict(zip(ids, range(len(ids)), strict=True))
    if "" in index:
        raise InputError(f"a {noun} needs an id", source.place(int(lines[index[""]])))
    if len(index) < len(ids):
        first = next(at for at, id in enumerate(ids) if index[id] != at)
        earlier, later = (source.place(int(line)) for line in sorted(lines[[first, index[ids[first]]]]))
        raise InputError(f'there are two {noun}s called "{ids[first]}"', later, "Rename one.", earlier)
    return index

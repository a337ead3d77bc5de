"""Finds the names that an unknown name may stand for: by a slip of the keys, or by the field's vocabulary.

The result is only ever suggested. It is never used in place of what was typed.
"""

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import permutations
from pathlib import Path
from typing import Any

import yaml

Words = tuple[str, ...]
_LONGEST = 200
_MOST_SUGGESTED = 3
# Shorter words differ by one letter as a rule: min and mm, gpm and gph.
_SHORTEST_WITH_A_SLIP = 4
_SHORTEST_WITH_TWO_SLIPS = 8


@dataclass(frozen=True, slots=True)
class Suggestion:
    names: tuple[str, ...] = ()
    advice: str = ""


def suggest(typed: str, names: Iterable[str], ids: Mapping[str, str] = {}) -> Suggestion:
    """`ids` tells which names stand for one thing, so that it is suggested once."""
    offered: dict[Words, list[str]] = {}
    for name in dict.fromkeys(names):
        offered.setdefault(words_of(name), []).append(name)
    if not (words := words_of(typed[:_LONGEST])):
        return Suggestion()
    if known := _from_vocabulary(words, offered):
        return known
    # A word that some name has is no slip for another.
    real = _vocabulary()["real_words"] | {word for name in offered for word in name}
    errors = {name: count for name in offered if (count := _errors(words, name, real)) is not None}
    fewest = min(errors.values(), default=0)
    found = [name for name, count in errors.items() if count == fewest] or _completed(words, offered)
    distinct: dict[str, str] = {}
    for spelt in (spelt for name in found for spelt in offered[name]):
        distinct.setdefault(ids.get(spelt, spelt), spelt)
    return Suggestion(tuple(distinct.values())[:_MOST_SUGGESTED])


def words_of(name: str) -> Words:
    """Its words and numbers, in lower case. A fraction is one number, and leading zeros are dropped."""
    plain = unicodedata.normalize("NFKC", name).casefold()
    return tuple(re.findall(r"(?:0+(?=\d))?(\d+(?:[./]\d+)*|[^\W\d_]+)", plain))


@cache
def _vocabulary() -> dict[str, Any]:
    text = (Path(__file__).parent / "knowledge" / "vocabulary.yaml").read_text("utf-8")
    data = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    terms: dict[str, list[Any]] = {}
    for among, listed in data["terms"].items():
        for term in listed:
            for typed in term["typed"]:
                terms.setdefault("".join(words_of(typed)), []).append({"among": among, **term})
    return {
        "same_words": {word: group[0] for group in data["same_words"] for word in group},
        "filler_words": set(data["filler_words"]),
        "real_words": set(data["real_words"]),
        "endings": tuple(data["endings"]),
        "terms": terms,
    }


def _from_vocabulary(words: Words, offered: Collection[Words]) -> Suggestion | None:
    allowed = set(map("".join, offered))
    for term in _vocabulary()["terms"].get("".join(words), ()):
        meant = tuple(name for name in term.get("means", ()) if "".join(words_of(name)) in allowed)
        if meant or ("means" not in term and "".join(words_of(term["among"])) in allowed):
            return Suggestion(meant, term.get("say", ""))
    return None


def _errors(typed: Words, name: Words, real: Collection[str]) -> float | None:
    """How far a name is from what was typed, or None if it is another name."""
    if _numbers(typed) != _numbers(name):
        return None
    if "".join(typed) == "".join(name):
        return 0
    if all(len(word) < 3 for word in typed):  # a symbol: p_v is not V_p
        return None
    if len(name) == 1 and len(typed) < 4 and name[0] in map("".join, permutations(typed)):
        return 0.1
    if len(typed) == len(name) and (slips := _paired(typed, name, real)) is not None:
        return 0.1 + slips
    plain, other = _plain(typed), _plain(name)
    if plain and len(plain) == len(other) and (slips := _paired(plain, other, real)) is not None:
        return 0.2 + slips + abs(len(typed) - len(name)) / 10
    # Words run together, as in `headlos`. In a short word, one letter is the meaning.
    if len(typed) != len(name) and all(len(word) > 2 or word.isdecimal() for word in (*typed, *name)):
        is_slip = not all(word in real for word in typed) and _slips("".join(typed), "".join(name)) == 1
        return 1.5 if is_slip else None
    return None


def _numbers(words: Words) -> list[str]:
    return [word for word in words if word[0].isdecimal()]


def _plain(words: Words) -> Words:
    """Without filler, and with one spelling for words that mean the same."""
    same, filler = _vocabulary()["same_words"], _vocabulary()["filler_words"]
    return tuple(same.get(word, word) for word in words if word not in filler)


def _paired(typed: Words, name: Words, real: Collection[str]) -> int | None:
    """The slips in all, if the words pair off in any order."""
    left, total = list(name), 0
    for word in sorted(typed, key=lambda word: word not in name):
        slips = {other: count for other in left if (count := _word_slips(word, other, real)) is not None}
        if not slips:
            return None
        left.remove(nearest := min(slips, key=slips.__getitem__))
        total += slips[nearest]
    return total


def _word_slips(typed: str, word: str, real: Collection[str]) -> int | None:
    if typed == word:
        return 0
    if len(shorter := min(typed, word, key=len)) > 2 and max(typed, word, key=len) in (f"{shorter}s", f"{shorter}es"):
        return 1
    if typed in real or typed[0].isdecimal():
        return None
    return _slips(typed, word) or (_slips(typed[:-1], word) if len(typed) > 5 and typed.endswith("s") else None)


def _slips(typed: str, word: str) -> int | None:
    """The letters added, dropped, changed or swapped, if they are few enough for a slip."""
    shorter, longer = sorted(map(len, (typed, word)))
    # Few slips touch the first letter, and many other words differ only there: ethanol and methanol.
    if shorter < 2 or longer - shorter > 2 or (typed[0] != word[0] and typed != word[1] + word[0] + word[2:]):
        return None
    if _undoubled(typed) == _undoubled(word) and longer > 2:
        return 1
    if longer < _SHORTEST_WITH_A_SLIP and (shorter < 3 or sorted(typed) != sorted(word)):
        return None
    endings = [next((end for end in _vocabulary()["endings"] if each.endswith(end)), "") for each in (typed, word)]
    if all(endings) and endings[0] != endings[1]:
        return None
    count = _distance(typed, word)
    return count if count <= 1 + (shorter >= _SHORTEST_WITH_TWO_SLIPS) else None


def _undoubled(word: str) -> str:
    return re.sub(r"(\D)\1+", r"\1", word)


def _distance(first: str, second: str) -> int:
    """The Damerau-Levenshtein distance, in its restricted form."""
    rows = [list(range(len(second) + 1))]
    for i, letter in enumerate(first, 1):
        row = [i]
        for j, other in enumerate(second, 1):
            row.append(min(rows[-1][j] + 1, row[-1] + 1, rows[-1][j - 1] + (letter != other)))
            if i > 1 and j > 1 and (letter, first[i - 2]) == (second[j - 2], other):
                row[-1] = min(row[-1], rows[-2][j - 2] + 1)
        rows.append(row)
    return rows[-1][-1]


def _completed(typed: Words, offered: Collection[Words]) -> list[Words]:
    """The one name that starts with a lone word, as `ductile-iron` starts with `ductile`."""
    if len(typed) > 1 or len(typed[0]) < _SHORTEST_WITH_A_SLIP or typed[0] in _vocabulary()["real_words"]:
        return []
    longer = sorted((name for name in offered if name[:1] == typed), key=len)
    if not longer or any(name[: len(longer[0])] != longer[0] for name in longer):
        return []
    return longer[:1]

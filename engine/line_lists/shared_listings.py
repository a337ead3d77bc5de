"""Lets one size, one material and one fluid's label stand in for those of many rows, for as long as that is exact."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..expressions.tree import Text, walk
from ..inference.attempts import Evaluator
from ..knowledge import Condition, Listing, Method, Quantity, Relation, Value
from .headers import FLUID, MATERIAL
from .results import Rows


@dataclass(frozen=True, slots=True)
class Shared:
    """Each of the `listings` has every property that any row's has. `numbers` holds each row's own value of those that
    are constants in all, and `uncommon` the column behind each other one. `names` are those that differ, by column.
    """

    listings: list[Listing] = field(default_factory=list)
    numbers: dict[Method, Any] = field(default_factory=dict)
    uncommon: dict[Method, str] = field(default_factory=dict)
    names: dict[str, set[str]] = field(default_factory=dict)


def share(listed: Mapping[str, tuple[Sequence[Listing], Rows]], labels: set[str]) -> Shared:
    shared = Shared(names={FLUID: labels} if len(labels) > 1 else {})
    for key in sorted(listed):
        kinds, codes = listed[key]
        present = np.flatnonzero(np.bincount(codes))
        listings = [kinds[index] for index in present.tolist()]
        methods = {name: found for listing in reversed(listings) for name, found in listing.methods.items()}
        shared.listings.append(replace(listings[0], methods=methods))
        if key == MATERIAL and len(ids := {listing.entry.id for listing in listings}) > 1:
            shared.names[key] = ids
        for name, (method,) in methods.items() if len(listings) > 1 else ():
            values = [_constant(listing, name) for listing in listings]
            if all(isinstance(value, float) for value in values):
                shared.numbers[method] = np.bincount(present, np.array(values))[codes]
            elif None in values or len(set(values)) > 1:
                shared.uncommon[method] = key
    return shared


def categories_of(listings: Sequence[Listing]) -> Rows:
    """A number for each listing, the same for those that state the same categories, such as their family."""
    numbers: dict[frozenset[str], int] = {}
    stated = (frozenset(_constant(listing, name) for name in listing.methods) for listing in listings)
    texts = (frozenset(value for value in values if isinstance(value, str)) for values in stated)
    return np.array([numbers.setdefault(each, len(numbers)) for each in texts], np.intp)


def _constant(listing: Listing, name: str) -> Value | None:
    method = listing.methods[name][0] if name in listing.methods else None
    if not method or method.inputs or method.terms or method.conditions or method.warning:
        return None
    return method.formula.evaluate({})


@dataclass
class SharedEvaluator(Evaluator):
    """Gives all the rows' numbers in place of one listing's, and notes the columns for which one will not do."""

    inner: Evaluator
    shared: Shared
    numbers: Mapping[Method, Value]
    apart: set[str] = field(default_factory=set)

    def value(self, method: Method, quantity: Quantity, values: dict[str, Value]) -> tuple[Value | None, str]:
        if method in self.numbers:
            values[method.gives] = self.numbers[method]
            return self.numbers[method], ""
        self.apart |= self.shared.names.keys() & method.inputs
        if method in self.shared.uncommon:
            self.apart.add(self.shared.uncommon[method])
        return self.inner.value(method, quantity, values)

    def verdict(self, condition: Condition, terms: Mapping[str, Relation], values: dict[str, Value]) -> bool | None:
        # A condition such as fluid == "water" is false for all the names alike, unless it spells one of them.
        for key in self.shared.names.keys() & values.keys():
            spelt = {node.value for node in walk(condition.tree) if isinstance(node, Text)}
            if key not in condition.names or not spelt or spelt & self.shared.names[key]:
                self.apart.add(key)
        return self.inner.verdict(condition, terms, values)

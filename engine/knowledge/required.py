"""Holds the knowledge to `required.yaml`, the list of the quantities that the engine relies on."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ..documents import Item, read_file
from ..errors import InputError, either
from ..units import describe, read_value
from .base import Knowledge
from .quantities import Quantity


def required() -> Item:
    return read_file(Path(__file__).with_suffix(".yaml"), "required.yaml")


def required_ids() -> set[str]:
    listed = required().data
    return {id for ids in listed["numbers"].values() for id in ids} | set(listed["categories"])


def unmet_requirements(knowledge: Knowledge) -> Iterator[InputError]:
    listed = required()
    units = {id: unit for unit, ids in listed.data["numbers"].items() for id in ids}
    for id in (*units, *listed.data["categories"]):
        if id not in knowledge.entries["quantities"]:
            yield InputError(f'the engine relies on the quantity "{id}", which the knowledge lacks')
            continue
        with suppress(InputError):  # a quantity that cannot be built has a fault of its own
            if need := _need(knowledge.quantity(id), units.get(id), listed):
                yield InputError(
                    f"the engine relies on {id} {need}", knowledge.entries["quantities"][id].item.key_place
                )


def _need(quantity: Quantity, unit: str | None, listed: Item) -> str:
    if unit is None:
        choices = listed["categories"].strings(quantity.id)
        if quantity.kind != "text" or not set(choices) <= set(quantity.choices):
            return "being a category" + (f" with the choices {either(choices, 'and')}" if choices else "")
    elif (quantity.kind, quantity.datum) != ((wanted := read_value(f"1 {unit}")).unit.dimension, wanted.datum):
        datum = f", with `datum: {wanted.datum}`" if wanted.datum else ", with no `datum`" if quantity.datum else ""
        return f"being {describe(wanted.unit.dimension)}{datum}"
    return "having a `default`" if quantity.default is None and quantity.id in listed.data["defaults"] else ""

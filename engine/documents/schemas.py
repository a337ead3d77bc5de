"""Validates documents against the JSON Schemas in kb/schemas, and words the faults for people."""

import json
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import TYPE_CHECKING, Any

from ..errors import InputError, did_you_mean, either
from ..resources import data_folder
from ..spelling import suggest
from .conforming import plainly_conforms
from .items import Item

if TYPE_CHECKING:
    from jsonschema import ValidationError

_MOST_FAULTS = 50
_TYPES = {"object": "a mapping of key: value pairs", "array": "a list", "string": "a single value"}


@cache
def load_schema(name: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads((data_folder("kb") / "schemas" / f"{name}.schema.json").read_text("utf-8"))
    return schema


@cache
def _part(name: str, part: str) -> Any:
    """With references written out, since following them takes most of a validation's time."""
    schema = load_schema(name)

    def written_out(node: Any) -> Any:
        if isinstance(node, list):
            return [written_out(member) for member in node]
        if not isinstance(node, dict):
            return node
        rest = {key: written_out(value) for key, value in node.items() if key not in ("$ref", "$defs", "$schema")}
        return {**written_out(schema["$defs"][node["$ref"].rsplit("/")[-1]]), **rest} if "$ref" in node else rest

    return written_out(schema["$defs"][part] if part else schema)


def schema_faults(item: Item, name: str, part: str = "") -> list[InputError]:
    """The ways in which an item breaks a schema, or one of its `$defs`. A misspelt key is not also missing."""
    if plainly_conforms(item.data, schema := _part(name, part)):
        return []
    from jsonschema import Draft202012Validator

    errors = list(islice(Draft202012Validator(schema).iter_errors(item.data), _MOST_FAULTS))
    errors.sort(key=lambda e: e.validator != "additionalProperties")
    faults = {str(fault): fault for error in errors for fault in islice(_worded(error, item), _MOST_FAULTS)}
    return list(faults.values())


def validate(item: Item, name: str, part: str = "") -> None:
    if faults := schema_faults(item, name, part):
        raise faults[0]


def _worded(error: "ValidationError", item: Item) -> Iterator[InputError]:
    for step in error.absolute_path:
        item = item[step]
    rule: Any = error.validator_value
    schema: Any = error.schema
    label = next((f'"{step}"' for step in reversed(item.path) if isinstance(step, str)), "the file")
    if item.path and isinstance(item.path[-1], int):
        label = f"each item of {label}"
    about = schema.get("description", "")
    if error.validator == "additionalProperties":
        allowed = list(schema.get("properties", ()))
        for key in (key for key in item.data if key not in allowed):
            hint = f"{did_you_mean(key, allowed)} Allowed here: {', '.join(allowed)}.".strip()
            if ":" in key:
                hint = "Put a space after the colon. " + hint
            elif item.data[key] is None:
                hint = "Inside { }, a comma ends a value: put such a value in quotes. " + hint
            yield InputError(f'unknown key "{key}"', item[key].key_place, hint)
    elif error.validator == "required":
        allowed = schema.get("properties", {})
        closed = schema.get("additionalProperties") is False
        misspelt = {
            meant for key in item.data if closed and key not in allowed for meant in suggest(key, allowed).names
        }
        for key in (key for key in rule if key not in item.data and key not in misspelt):
            about = allowed.get(key, {}).get("description", "")
            yield InputError(f'{label} needs "{key}"', item.key_place, about)
    elif error.validator == "type" and item.data is None:
        hint = (
            "Inside { }, a comma and a space end a value: write 0,05 mm without the space."
            if label[1:2].isdigit()
            else about
        )
        hint = "Put a space after the colon." if ":" in label else hint
        yield InputError(f"{label} has no value" if item.path else "the file is empty", item.key_place, hint)
    elif error.validator == "type":
        wanted = [_TYPES[kind] for kind in ([rule] if isinstance(rule, str) else rule) if kind in _TYPES]
        yield item.error(f"{label} must be {either(wanted)}", about)
    elif error.validator == "enum":
        choices = list(
            dict.fromkeys(str(choice).lower() if isinstance(choice, bool) else str(choice) for choice in rule)
        )
        yield item.error(f'{label} must be {either(choices)}, not "{item.text[:40]}"', did_you_mean(item.text, choices))
    elif error.validator in ("minItems", "maxItems", "minProperties"):
        bound = "at most" if error.validator == "maxItems" else "at least"
        yield item.error(f"{label} must hold {bound} {rule} item{'s' * (rule != 1)}", about)
    else:
        yield item.error(f"{label} is not in the expected form", about or error.message[:200])

"""YAML files as text values that remember their line, and their validation against JSON Schemas."""

from .items import Item, from_python
from .respelling import respell
from .schemas import load_schema, schema_faults, validate
from .yaml_reader import read_file, read_text

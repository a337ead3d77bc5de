"""The heading of a case, and the reading of the values and pins that every kind of body has."""

from .case import Case
from .parts import kind_among, read_height, read_part, read_pins, refuse_other_keys

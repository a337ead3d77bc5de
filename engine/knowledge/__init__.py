"""The knowledge base: YAML entries, checked and compiled on first use."""

from .base import KINDS, Knowledge
from .catalogues import LOSS_COEFFICIENT, read_sizes, size_listing
from .entries import Entry
from .loading import KnowledgeSources, load_knowledge
from .methods import Check, Condition, Listing, Method, Preference, Relation
from .quantities import Quantity, Value

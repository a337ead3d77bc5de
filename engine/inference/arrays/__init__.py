"""Inference over numpy arrays, with the method chosen point by point. `ArrayScope` says how to use it."""

from .columns import Column, Verdicts
from .scope import ArrayScope

__all__ = ["ArrayScope", "Column", "Verdicts"]

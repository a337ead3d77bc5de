"""Case files: what they hold, and how they are read."""

from .case import Case
from .reader import read_case

__all__ = ["Case", "read_case"]

"""Views of a record. Nothing here solves anything."""

from .formats import BINARY, FORMATS, format_of, known_format, notebook_frame, render

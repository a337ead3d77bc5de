"""Picks the subject of a case, solves it, and builds its record."""

"""Lays a solved line out for its sheet: its steps in order, its tables, warnings and figures."""

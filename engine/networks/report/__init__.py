"""Lays a solved network out for its sheet: as columns for the whole, and step by step for a few links."""

"""Reads the `network` of a YAML case, and gives its links their laws."""

"""Pipes, fittings and machines in series, with parallel branches, between two ends."""

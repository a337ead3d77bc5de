"""Reads an EPANET input file as a network at time zero."""

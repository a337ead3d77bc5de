"""A case that gives some quantities and asks for others."""

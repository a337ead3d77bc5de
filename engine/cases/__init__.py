"""The heading of a case, and the reading of the values and pins that every kind of body has."""

"""Water hammer in a line: screening, and simulation by the method of characteristics."""

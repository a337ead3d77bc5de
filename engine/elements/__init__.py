"""Pipes, fittings, valves, pumps and turbines, read and evaluated alike for lines and networks."""

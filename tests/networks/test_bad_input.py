"""A faulty network gets a message with its file and line, and the right exit status."""

import pytest

from support.cli import run, write_case

CASE = """\
fluid: {name: water, temperature: 15 degC}
network:
  nodes:
    - {reservoir: Hill, level: 50 m}
    - {junction: J1, elevation: 10 m, demand: 5 L/s}
    - {junction: J2, elevation: 12 m, demand: 2 L/s}
  links:
    - {pipe: P1, from: Hill, to: J1, length: 100 m, diameter: 100 mm, roughness: 0.1 mm}
    - {pipe: P2, from: J1, to: J2, length: 200 m, diameter: 80 mm, roughness: 0.2 mm}
"""
P2 = "{pipe: P2, from: J1, to: J2, length: 200 m, diameter: 80 mm, roughness: 0.2 mm}"
VALVE = "{valve: V, from: J1, to: J2, diameter: 80 mm, "
FAULTS = [
    ("from: Hill", "from: Hil", 2, 8, 'undefined node "Hil"', "Did you mean Hill?"),
    ("to: J2, ", "", 2, 9, 'needs "to"', ""),
    ("to: J2", "to: J1", 2, 9, "starts and ends at the same node", ""),
    ("junction: J2", "junction: J1", 2, 6, 'duplicate node "J1"', "case.yaml:5"),
    ("pipe: P2", "pipe: P1", 2, 9, 'duplicate link "P1"', "case.yaml:8"),
    ("junction: J2", "juncton: J2", 2, 6, 'unknown key "juncton"', "Did you mean junction?"),
    ("pipe: P2", "pype: P2", 2, 9, "a link is one of", "Did you mean pipe?"),
    ("level: 50 m", "elevation: 50 m", 2, 4, "needs `level`", ""),
    ("level: 50 m", "level: 4 m, elevation: 46 m", 2, 4, "`level` is below `elevation`", "not a depth"),
    ("level: 50 m", "level: 50 m, demand: 1 L/s", 2, 4, 'unknown key "demand" for a reservoir', ""),
    ("level: 50 m", "level: 50 m, x: 3", 2, 4, "`x` and `y` go together", ""),
    ("level: 50 m", "level: 50 m, x: nan, y: 1", 2, 4, "a coordinate is a plain number", ""),
    ("elevation: 12 m, ", "", 2, 6, "junction J2 needs `elevation`", ""),
    ("demand: 2 L/s", "demand: 2", 2, 6, "unit", ""),
    ("demand: 2 L/s", "demand: unknown", 2, 6, "must be given", ""),
    ("diameter: 80 mm", "diameter: unknown", 2, 9, "must be given", ""),
    ("diameter: 80 mm", "size: unknown, schedule: 40", 2, 9, "must be given", ""),
    (P2, "{pump: X, from: J1, to: J2, head: unknown}", 2, 9, "must be given", ""),
    (P2, "{turbine: X, from: J1, to: J2, head: 3 m}", 2, 9, "a link is one of", ""),
    ("diameter: 80 mm", "diameter: -80 mm", 2, 9, "greater than zero", ""),
    ("length: 200 m, ", "", 2, 9, "Pipe P2", "length"),
    (", roughness: 0.2 mm", "", 2, 9, "Pipe P2", "roughness"),
    ("0.2 mm", "0.2 mm, relative_roughness: 0.01", 2, 9, "contradictory inputs", ""),
    ("0.2 mm", "8 mm", 1, 9, "Pipe P2", "no method for"),
    ("0.2 mm", "0.2 mm, fitings: exit", 2, 9, 'unknown key "fitings"', "Did you mean fittings?"),
    ("0.2 mm", "0.2 mm, fittings: [elbow99]", 2, 9, 'unknown fitting "elbow99"', ""),
    ("0.2 mm", "0.2 mm, fittings: [{k: 3}]", 2, 9, "this is not a fitting", ""),
    ("0.2 mm", "0.2 mm, fittings: [sudden-expansion]", 2, 9, "on pipe P2", "downstream_diameter"),
    ("0.2 mm", "0.2 mm, end_elevation: 3 m", 2, 9, "elevations belong to the nodes", ""),
    ("0.2 mm", "0.2 mm, status: shut", 2, 9, "must be open or closed", ""),
    ("0.2 mm", "0.2 mm, status: closed", 3, 6, '"J2" is cut off', '"P2"'),
    (P2, VALVE + "type: pressure-reducing}", 2, 9, "`type` and `setting` go together", ""),
    (P2, VALVE + "type: flow-control, setting: 2 bar}", 2, 9, "flow", ""),
    (P2, VALVE + "type: flow-control, setting: 1 L/s}", 3, 9, "cannot be kept", ""),
    (P2, VALVE + "count: 1}", 2, 9, "needs `k`, `kv` or `cv`", ""),
    ("from: J1, to: J2", "from: J1, to: Hill", 2, 6, "no link joins junction J2", ""),
    ("{reservoir: Hill, level: 50 m}", "{junction: Hill, elevation: 50 m}", 2, 0, "no reservoir or tank", ""),
    ("  links:", "  trace: [P3]\n  links:", 2, 7, 'no link "P3" to trace', ""),
    ("network:", "surge: {close: V, time: 2 s}\nnetwork:", 2, 2, "not for a network", ""),
    ("network:", "find: [head_loss]\nnetwork:", 2, 2, "`network` or `find`, not both", ""),
    ("network:", "checks: [{require: V < 1 m/s, at: P9}]\nnetwork:", 2, 2, 'no link or node "P9"', ""),
    ("network:", "checks: [wall_thickness > 1 mm]\nnetwork:", 2, 2, "cannot be made", ""),
    ("fluid: {name: water, temperature: 15 degC}", "title: No fluid", 2, 8, "Pipe P1", "viscosity"),
    ("15 degC", "150000 degC", 2, 1, "Water", ""),
]


@pytest.mark.parametrize(
    ("old", "new", "status", "line", "message", "hint"), FAULTS, ids=[f[1] or f[0] for f in FAULTS]
)
def test_fault_is_placed_and_named(tmp_path, old, new, status, line, message, hint):
    assert old in CASE
    done = run("calc", write_case(tmp_path, CASE.replace(old, new, 1)))
    assert (done.status, done.out) == (status, ""), done.err
    assert f"case.yaml{f':{line}' * bool(line)}: " in done.err.splitlines()[0]
    assert message in done.err and hint in done.err


def test_only_a_network_is_traced(tmp_path):
    done = run("calc", write_case(tmp_path), "--trace", "P1")
    assert done.status == 2 and "only a network" in done.err

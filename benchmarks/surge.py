"""Compares simulated surges with TSNet and rthym-moc, and times 1,000 reaches by 10,000 steps beside them.

Usage: surge.py [PYTHON], where PYTHON is an interpreter that has the peers. This one is used if none is named.
"""

import json
import subprocess
import sys
import time
import tracemalloc
from pathlib import Path

import numpy as np

import pipeproof
from pipeproof.surge import study

PEERS = sys.argv[1] if len(sys.argv) > 1 else sys.executable
MAIN = {"level": 150, "lengths": [880, 100], "tail": 20, "bore": 0.5, "roughness": 0.001, "speed": 1000, "k": 1500}
CLOSURE = {**MAIN, "closure": 3, "duration": 20, "step": 0.01}
PUMP = {"inertia": 8, "rpm": 1480, "efficiency": 0.8, "pump_head": 100, "flow": 0.2, "level": 30, "duration": 8}
TRIP = {**MAIN, **PUMP, "lengths": [20, 960], "step": 0.002}
PEER_PUMP = str(Path(__file__).with_name("surge_peer_pump.yaml"))
COMPARED = [
    ("Closure with friction", "tsnet", CLOSURE),
    ("Closure with friction", "rthym-moc", CLOSURE),
    ("Open surge tank", "tsnet", {**CLOSURE, "tank_area": 0.3, "duration": 45}),
    ("Air vessel", "tsnet", {**CLOSURE, "air_volume": 3, "duration": 20}),
    ("Relief valve, wide open", "tsnet", {**CLOSURE, "closure": 0.01, "kv": 100, "duration": 0.9}),
    ("Pump trip", "rthym-moc", TRIP),
    ("Pump trip, with the peer's pump law", "rthym-moc", {**TRIP, "kb": [PEER_PUMP]}),
]
LARGE = {**MAIN, "closure": 3, "duration": 10, "step": 0.001}


def as_case(line):
    def pipe(id, length):
        sizes = {"length": f"{length} m", "diameter": f"{line['bore']} m", "roughness": f"{line['roughness']} m"}
        return {"pipe": id, **sizes, "wave_speed": f"{line['speed']} m/s"}

    pipes = [pipe("P1", line["lengths"][0]), pipe("P2", line["lengths"][1])]
    surge = {"duration": f"{line['duration']} s", "time_step": f"{line['step']} s"}
    ends = {"from": {"level": f"{line['level']} m", "elevation": "0 m"}, "to": {"level": "0 m", "elevation": "0 m"}}
    if "inertia" in line:
        duty = [f"{line['flow']} m^3/s", f"{line['pump_head']} m"]
        pump = {"pump": "PU", "curve": [duty], "efficiency": line["efficiency"], "rated_speed": f"{line['rpm']} rpm"}
        ends["to"]["level"] = "unknown"
        body = {"flow": duty[0], "elements": [pipe("P0", line["tail"]), pump, *pipes]}
        surge |= {"trip": "PU", "inertia": f"{line['inertia']} kg*m^2"}
    else:
        body = {"flow": "unknown", "elements": [*pipes, {"valve": "V1", "k": line["k"]}, pipe("P3", line["tail"])]}
        surge |= {"close": "V1", "time": f"{line['closure']} s"}
    if "tank_area" in line:
        surge["devices"] = [{"tank": "T", "at": "P1.end", "area": f"{line['tank_area']} m^2"}]
    if "air_volume" in line:
        surge["devices"] = [{"vessel": "A", "at": "P1.end", "air_volume": f"{line['air_volume']} m^3"}]
    if "kv" in line:
        surge["devices"] = [
            {"relief": "R", "at": "P1.end", "set_pressure": "152 mH2O", "overpressure": "1 %", "kv": line["kv"]}
        ]
    fluid = {"density": "1000 kg/m^3", "viscosity": "1.022 mPa*s"}
    return {"fluid": fluid, "line": body | ends, "surge": surge, "knowledge": line.get("kb", [])}


def peer(name, line, record):
    """None if the peer is not installed."""
    steady = {
        "flow": record["results"]["flow"],
        "gradient": record["links"]["P1"]["head_loss"] / line["lengths"][0],
        "delivery": record["nodes"]["to"]["head"],
    }
    command = [PEERS, Path(__file__).with_name("surge_peers.py"), name, json.dumps(line | steady)]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        print(f"{name} did not run: {done.stderr.strip().splitlines()[-1]}")
        return None
    return json.loads(done.stdout)


def extremes(line, run):
    """Where the peer's are read: at the device, before the valve, or just after the pump. That is a pipe's end."""
    node = run.spans[0 if {"tank_area", "air_volume", "kv"} & set(line) else 1].stop - 1
    return run.heads[1][node], run.heads[0][node]


def compare():
    print("Highest and lowest head (m), and the greater difference as a share of the greatest change of head")
    for label, name, line in COMPARED:
        record, again = one_run(line)
        if found := peer(name, line, record):
            heads, ours = np.array(found["heads"]), extremes(line, again())
            theirs = heads.max(), heads.min()
            share = np.abs(np.subtract(ours, theirs)).max() / np.abs(heads - heads[0]).max()
            print(f"  {label}: {ours[0]:.2f}, {ours[1]:.2f}; {name} {theirs[0]:.2f}, {theirs[1]:.2f}; {share:.2%}")


def one_run(line):
    """The record, and a function that repeats its first simulation, without the one at half the step."""
    calls, simulate = [], study.simulate
    study.simulate = lambda *arguments: calls.append(arguments) or simulate(*arguments)
    try:
        record = pipeproof.calculate(as_case(line)).to_dict()
    finally:
        study.simulate = simulate
    return record, lambda: simulate(*calls[0])


def seconds(function):
    start = time.process_time()
    function()
    return time.process_time() - start


def speed():
    record, again = one_run(LARGE)
    grid, ours = again().grid, min(seconds(again) for _ in range(7))
    whole = seconds(lambda: pipeproof.calculate(as_case(LARGE)).to_dict())
    print(f"{sum(grid.reaches)} reaches by {grid.steps} steps: {ours:.3f} s of CPU; the whole case {whole:.2f} s")
    if found := peer("rthym-moc", {**LARGE, "rounds": 7}, record):
        print(f"  rthym-moc {found['seconds']:.3f} s: ours is {ours / found['seconds']:.2f} times that (aim: 3)")
    if found := peer("tsnet", {**LARGE, "duration": LARGE["duration"] / 10}, record):
        theirs = 10 * found["seconds"]
        print(f"  TSNet {theirs:.1f} s, from a tenth of the steps: {theirs / ours:.0f} times ours (aim: 20)")
    for share in (0.1, 1):
        again = one_run({**LARGE, "duration": LARGE["duration"] * share})[1]
        tracemalloc.start()
        steps = again().grid.steps
        print(f"  Peak memory of {steps} steps: {tracemalloc.get_traced_memory()[1] / 1e6:.2f} MB")
        tracemalloc.stop()


if __name__ == "__main__":
    compare()
    speed()

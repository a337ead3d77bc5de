"""Times `pipeproof batch` on a plant's line list beside a plain loop over csv and fluids, as whole processes."""

import argparse
import compileall
import csv
import math
import os
import platform
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from importlib.resources import files
from pathlib import Path
from statistics import median

from batch_peer import CATALOGUE, ROUGHNESS

HEADER = "line,service,fluid,temperature [degC],pressure [barg],density [kg/m3],viscosity [cP],flow [m3/h],"
HEADER += "flow_basis,size,schedule,material,length [m],fittings"
SIZES = [0.75, 1, 1.5, 2, 3, 4, 6, 8, 10, 12, 16, 20]
OILS = {"diesel": (840, 3.5), "kerosene": (800, 1.6), "lube oil": (875, 70)}


def line(chance: random.Random, number: int) -> list[object]:
    """Seven in ten carry water, two an oil and one air, at the velocities for which such lines are sized."""
    fluid = chance.choices(["water", chance.choice(list(OILS)), "air"], [7, 2, 1])[0]
    state: list[object] = [round(chance.uniform(5, 90), 1), "", "", ""]
    if fluid in OILS:
        state[2:] = [f"{value * chance.uniform(0.95, 1.05):.4g}" for value in OILS[fluid]]
    elif fluid == "air":
        state[1] = round(chance.uniform(5, 9), 1)
    size, velocity = chance.choice(SIZES), chance.uniform(3, 10) if fluid == "air" else chance.uniform(0.5, 3)
    flow = velocity * math.pi / 4 * (size * 0.0254) ** 2 * 3600
    fittings = [f"{chance.randint(1, 8)}x {name}" for name in chance.sample(list(CATALOGUE), chance.randint(0, 4))]
    fittings = ["entrance-sharp"] * (chance.random() < 0.3) + fittings + ["exit"] * (chance.random() < 0.3)
    pipe = [f"{size} in", chance.choice(["40", "80", "STD"]), chance.choice(list(ROUGHNESS))]
    flows = [f"{flow:.4g}", "actual" if fluid == "air" else ""]
    length = round(chance.uniform(2, 200), 1)
    return [f"L-{number:07}", f"Unit {number % 40}", fluid, *state, *flows, *pipe, length, "; ".join(fittings)]


def write_list(path: Path, rows: int) -> None:
    chance = random.Random(7)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER.split(","))
        writer.writerows(line(chance, number) for number in range(rows))


def cost(*arguments: object) -> tuple[float, float]:
    """Wall-clock seconds and peak megabytes of one Python process."""
    with tempfile.TemporaryFile() as messages:
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *map(str, arguments)], stderr=messages)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        # A list in which a check fails exits 1, but all the work has been done.
        if os.waitstatus_to_exitcode(status) not in (0, 1) or b"Traceback" in (messages.seek(0) or messages.read()):
            sys.exit(messages.seek(0) or messages.read().decode())
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def compare(ours: Path, theirs: Path) -> str:
    with ours.open(encoding="utf-8") as first, theirs.open(encoding="utf-8") as second:
        pairs = list(zip(csv.DictReader(first), csv.DictReader(second), strict=True))
    # The two differ in method from Re 2000 to 10,000, and a row at an edge may fall on either side.
    apart = sorted(
        abs(float(own["head_loss [m]"]) / float(peer["head_loss [m]"]) - 1)
        for own, peer in pairs
        if not 1900 < float(own["reynolds"]) < 10_500
    )
    return (
        f"Verdicts: {dict(Counter(own['verdict'] for own, _ in pairs))}. Outside Re 2000 to 10,000, the head losses "
        f"differ by {median(apart):.2%} at the median and {apart[-1]:.2%} at most."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--rounds", type=int, default=15, help="timed pairs")
    parser.add_argument("--growth", action="store_true", help="time pipeproof alone, on the rows and ten times as many")
    parser.add_argument("--xlsx", action="store_true", help="with --growth, read and write workbooks")
    options = parser.parse_args()
    compileall.compile_dir(str(files("pipeproof")), quiet=1)
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder:
        listed, ours, theirs = (Path(folder) / f"{name}.csv" for name in ("lines", "ours", "theirs"))
        own = ("-m", "pipeproof", "batch", listed, "-o", ours)
        if options.growth:
            print("\n| Rows | Time (s) | Peak memory (MB) |\n| --- | --- | --- |")
            for rows in (options.rows, 10 * options.rows):
                write_list(listed, rows)
                if options.xlsx:
                    cost(*own[:-1], book := listed.with_suffix(".xlsx"))
                seconds, memory = cost(*own[:3], book, "-o", ours.with_suffix(".xlsx")) if options.xlsx else cost(*own)
                print(f"| {rows:,} | {seconds:.2f} | {memory:.0f} |")
            return
        write_list(listed, options.rows)
        peer = (Path(__file__).with_name("batch_peer.py"), listed, theirs)
        pairs = [(cost(*own)[0], cost(*peer)[0]) for _ in range(options.rounds)]
        print(compare(ours, theirs))
    ratios = [first / second for first, second in pairs]
    first, second = (median(column) for column in zip(*pairs, strict=True))
    print("\n| Rows | pipeproof (s) | Peer (s) | Ratio | Lowest to highest ratio |\n| --- | --- | --- | --- | --- |")
    spread = f"{min(ratios):.2f} to {max(ratios):.2f}"
    print(f"| {options.rows:,} | {first:.2f} | {second:.2f} | {median(ratios):.2f} | {spread} |")


if __name__ == "__main__":
    main()

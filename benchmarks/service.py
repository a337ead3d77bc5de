"""Times small cases in one process that reuses its knowledge, as a service would, beside loading it for each case."""

import re
import time
from functools import partial
from pathlib import Path
from statistics import median

import pipeproof
from pipeproof.knowledge.loading import forget_built_in

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
FOLDER = EXAMPLES / "company-kb"
ROUNDS = 41
TANK_TO_TANK = """\
fluid: {name: water, temperature: 20 degC}
line:
  flow: %s
  from: {level: 32 m}
  to: {level: %s}
  elements:
    - {fitting: entrance-sharp}
    - {pipe: P1, length: 180 m, size: 4 in, schedule: 40, material: commercial-steel}
    - {fitting: elbow-90-flanged, count: 3}
    - {fitting: exit}
checks: [velocity <= 2.5 m/s]
"""
CASES = {
    "Losses at a given flow": re.sub(r"knowledge:.*", "", (EXAMPLES / "company-line.yaml").read_text("utf-8")),
    "The level that a given flow reaches": TANK_TO_TANK % ("10 L/s", "unknown"),
    "The flow between two levels": TANK_TO_TANK % ("unknown", "25 m"),
}


def answer(text, kb):
    calculation = pipeproof.calculate_text(text, kb)
    return calculation.results, calculation.verdict, calculation.warnings


def record(text, kb):
    return pipeproof.calculate_text(text, kb).to_dict()


def afresh(text):
    forget_built_in()
    return answer(text, pipeproof.load_knowledge(FOLDER))


def milliseconds(job, rounds):
    times = []
    for _ in range(rounds + 1):
        start = time.perf_counter()
        job()
        times.append(1000 * (time.perf_counter() - start))
    return median(times[1:])


def main():
    print("| A pipe and three fittings | Answer | Whole record | Answer, loading the knowledge | Reuse is faster by |")
    print("| --- | --- | --- | --- | --- |")
    for title, text in CASES.items():
        kb = pipeproof.load_knowledge(FOLDER)
        reused, whole = (milliseconds(partial(job, text, kb), ROUNDS) for job in (answer, record))
        loading = milliseconds(partial(afresh, text), ROUNDS // 8)
        print(f"| {title} | {reused:.1f} ms | {whole:.0f} ms | {loading:.0f} ms | {loading / reused:.0f} times |")
    print(f"Medians of {ROUNDS} calls. Target: a small line in at most 20 ms.")


if __name__ == "__main__":
    main()

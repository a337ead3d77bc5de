"""Measures each friction method against Colebrook and the experiments, for docs/friction-accuracy.md."""

import csv
import math
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
from fluids.friction import Colebrook

from pipeproof.inference.attempts import attempt
from pipeproof.inference.facts import Attempt, given
from pipeproof.inference.scope import Scope
from pipeproof.knowledge import load_knowledge
from pipeproof.knowledge.methods import Method
from pipeproof.review.ranges import limits

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "friction-accuracy.md"
MEASUREMENTS = ROOT.parent / "shared" / "friction"
EXPERIMENTS = {
    "Oregon": "mckeon_2004_oregon.csv",
    "Princeton": "mckeon_2004_princeton.csv",
    "Stanton-Pannell": "stanton_pannell_1914.csv",
    "Nikuradse": "nikuradse_1933.csv",
}
KNOWLEDGE = load_knowledge()
Row = tuple[float, float, float]


@dataclass(frozen=True)
class Law:
    """A method, on the kind of wall that it is meant for."""

    method: Method
    wall: str

    def at(self, reynolds: float, roughness: float) -> Attempt:
        values: dict[str, float | str] = {"reynolds": reynolds, "relative_roughness": roughness, "wall_type": self.wall}
        facts = {name: given(name, value) for name, value in values.items()}
        return attempt(Scope(KNOWLEDGE, "", facts, []), self.method)

    def error(self, reynolds: float, roughness: float, reference: float) -> float:
        value = self.at(reynolds, roughness).value
        assert isinstance(value, float)
        return value / reference - 1

    def axis(self, quantity: str, low: float, high: float, count: int) -> list[float]:
        """Log-spaced values, and the method's own limits, where its error tends to peak."""
        edges = [value for name, _, value in limits(self.method) if name == quantity and low <= value <= high]
        nearby = [edge * shift for edge in edges for shift in (1 - 1e-9, 1, 1 + 1e-9)]
        return sorted({*map(float, np.geomspace(low, high, count)), *nearby})


def laws() -> Iterator[Law]:
    """The methods that apply to a circular pipe, given only Re and the relative roughness."""
    probes = [(reynolds, roughness) for reynolds in (1e3, 3e3, 5e4, 1e6) for roughness in (0.0, 1e-3, 1e-2)]
    for id in KNOWLEDGE.method_ids("friction_factor"):
        candidates = [Law(KNOWLEDGE.method(id), wall) for wall in ("commercial", "uniform-sand")]
        yield from [law for law in candidates if any(law.at(*probe).verdict for probe in probes)][:1]


def turbulent_points(law: Law) -> Iterator[tuple[float, float]]:
    """A grid over the method's range, with the edges that conditions such as k⁺ < 5 cut through it."""
    roughnesses = [0.0, *law.axis("relative_roughness", 1e-8, 0.05, 60)]
    for reynolds in law.axis("reynolds", 4e3, 4e8, 61):
        inside = {roughness: bool(law.at(reynolds, roughness).verdict) for roughness in roughnesses}
        yield from ((reynolds, roughness) for roughness in roughnesses if inside[roughness])
        for low, high in pairwise(roughnesses):
            if inside[low] != inside[high]:
                good, bad = (low, high) if inside[low] else (high, low)
                for _ in range(12):
                    middle = (good + bad) / 2
                    good, bad = (middle, bad) if law.at(reynolds, middle).verdict else (good, middle)
                yield reynolds, good


def percent(error: float, sign: str = "+") -> str:
    if abs(error) < 1e-5:
        return "< 0.001"
    decimals = 1 if abs(error) >= 0.01 else 2 if abs(error) >= 0.001 else 3
    return f"{100 * error:{sign}.{decimals}f}".replace("-", "−")


def colebrook_cells(law: Law) -> list[str]:
    def error(point: tuple[float, float]) -> float:
        return law.error(*point, Colebrook(*point, tol=1e-13))

    errors = {point: error(point) for point in turbulent_points(law)}
    if not errors:
        return []
    worst = max(errors, key=lambda point: abs(errors[point]))
    smooth = [error((at, 0.0)) for at in law.axis("reynolds", 4e3, 4e8, 61) if law.at(at, 0.0).usable]
    place = [f"{value:.2g}".replace("e+0", "e").replace("e-0", "e-") for value in worst]
    return [
        percent(errors[worst]),
        *(place if abs(errors[worst]) >= 1e-5 else ["", ""]),
        percent(max(smooth, key=abs)) if smooth else "",
    ]


def read_rows(name: str) -> list[Row]:
    with (MEASUREMENTS / name).open(encoding="utf-8", newline="") as file:
        return [(float(row["Re"]), float(row["rel_roughness"]), float(row["f_darcy"])) for row in csv.DictReader(file)]


def experiment_cell(law: Law, rows: list[Row]) -> str:
    errors = [law.error(*row) for row in rows if law.at(*row[:2]).usable]
    if not errors:
        return ""
    rms = math.sqrt(sum(error**2 for error in errors) / len(errors))
    return f"{percent(rms, '')} / {percent(max(errors, key=abs))} ({len(errors)})"


def table(headings: list[str], rows: dict[str, list[str]]) -> str:
    lines = [["Method", *headings], ["---", *["---:"] * len(headings)]]
    lines += [[f"`{id}`", *cells] for id, cells in sorted(rows.items()) if any(cells)]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def main() -> None:
    if not MEASUREMENTS.is_dir():
        sys.exit(f"The measurements are not in {MEASUREMENTS}; the page is unchanged.")
    measured = [read_rows(name) for name in EXPERIMENTS.values()]
    by_id = {law.method.id: law for law in laws()}
    tables = {
        "colebrook": table(
            ["Worst error, %", "at Re", "at ε/D", "Worst at ε = 0, %"],
            {id: colebrook_cells(law) for id, law in by_id.items()},
        ),
        "experiments": table(
            list(EXPERIMENTS), {id: [experiment_cell(law, rows) for rows in measured] for id, law in by_id.items()}
        ),
    }
    page = PAGE.read_text(encoding="utf-8")
    for name, text in tables.items():
        page, count = re.subn(rf"(<!-- {name} -->\n).*?(<!-- end -->)", rf"\1\n{text}\n\2", page, flags=re.DOTALL)
        if count != 1:
            sys.exit(f"{PAGE} needs one <!-- {name} --> marker, followed by <!-- end -->.")
    PAGE.write_text(page, encoding="utf-8")
    print(f"Measured {len(by_id)} methods; wrote {PAGE.relative_to(ROOT)}")


if __name__ == "__main__":
    main()

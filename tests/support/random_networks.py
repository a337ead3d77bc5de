"""Seeded random networks as EPANET files, and a check of their answers that shares no code with the engine."""

import math
import random
from dataclasses import dataclass, field

from pipeproof.networks.network import LinkKind, Status

FOOT = 0.3048
LITRE = FOOT**3 / 28.317  # as EPANET has it
KINDS = ("CV", "CLOSED", "PRV", "PSV", "FCV", "TCV", "PBV", "PCV", "GPV", "PUMP1", "PUMP3", "PUMP4")
# A pump of constant power, and valves that need some head to open: one whose loss then rises, and one with a dip.
HARD_KINDS = ("POWER", "POWER", "PRV", "PBV", "GPV2", "GPV3")
CURVES = {
    "PUMP1": [(30, 25)],
    "PUMP3": [(0, 40), (20, 33), (50, 10)],
    "PUMP4": [(0, 30), (15, 27), (30, 18), (60, 2)],
    "GPV": [(0, 0), (10, 1), (30, 8), (60, 12)],
    "GPV2": [(0, 2), (10, 3), (60, 12)],
    "GPV3": [(0, 2), (2, 3), (10, 2.2), (20, 3.5)],
    "PCV": [(25, 10), (50, 40), (100, 100)],
}


@dataclass
class Link:
    id: str
    start: str
    end: str
    kind: str
    diameter: float
    length: float
    roughness: float
    minor: float
    setting: float = 0.0


@dataclass
class Model:
    """In the file's units: m, mm and L/s. A tank is (elevation, level), between levels of 0 and 5 m."""

    formula: str
    driven: bool
    junctions: dict = field(default_factory=dict)
    reservoirs: dict = field(default_factory=dict)
    tanks: dict = field(default_factory=dict)
    emitters: dict = field(default_factory=dict)
    leaks: dict = field(default_factory=dict)
    links: list = field(default_factory=list)


def random_model(seed, size=4, devices=0.15, hard=False):
    """A grid with some links missing, and devices of every kind in place of others.

    A `hard` one has more kinds, devices next to each other, and PBVs with a great loss when open.
    """
    rng = random.Random(seed)
    model = Model(rng.choice(["H-W", "D-W", "C-M"]), rng.random() < 0.3)
    scale = rng.choice([0.01, 1, 1, 3])
    for at in range(size * size):
        model.junctions[f"J{at}"] = (rng.uniform(0, 30), rng.choice([0, 1, 1]) * scale * rng.uniform(0, 4))
    names = list(model.junctions)
    model.reservoirs = {f"R{at}": rng.uniform(50, 90) for at in range(rng.randint(1, 2))}
    model.tanks = {f"T{at}": (rng.uniform(45, 80), rng.choice([0, 2, 5])) for at in range(rng.randint(0, 2))}
    model.emitters = {id: rng.uniform(0.05, 1) for id in rng.sample(names, rng.choice([0, 0, 3]))}
    pairs = [(at, at + 1) for at in range(size * size) if (at + 1) % size]
    pairs += [(at, at + size) for at in range(size * (size - 1)) if at % size == 0 or rng.random() < 0.8]
    ends = [(names[a], names[b]) if rng.random() < 0.7 else (names[b], names[a]) for a, b in pairs]
    ends += [(id, rng.choice(names)) for id in (*model.reservoirs, *model.tanks)]
    taken = set()
    for at, (start, end) in enumerate(ends):
        free = start in model.junctions and (hard or not taken & {start, end})
        kind = rng.choice(KINDS + HARD_KINDS * hard) if free and rng.random() < devices else "OPEN"
        taken |= {start, end} if kind != "OPEN" else set()
        roughness = {"H-W": rng.uniform(80, 150), "D-W": rng.uniform(0.01, 2), "C-M": rng.uniform(0.01, 0.02)}
        low, high = {"PRV": (15, 60), "PSV": (15, 60), "PBV": (1, 5), "PCV": (5, 95), "TCV": (1, 90)}.get(kind, (1, 15))
        setting = rng.uniform(0.7, 1.2) if kind.startswith("PUMP") else rng.uniform(low, high)
        diameter, minor = rng.choice([80, 100, 150, 200, 300]), rng.choice([0, 0, 3]) + (kind == "PCV")
        minor *= 300 if hard and kind == "PBV" else 1
        length = rng.uniform(20, 900)
        model.links.append(Link(f"L{at}", start, end, kind, diameter, length, roughness[model.formula], minor, setting))
    if rng.random() < 0.2:
        pipes = [link for link in model.links if link.kind == "OPEN"]
        model.leaks = {link.id: (rng.uniform(0, 5), rng.uniform(0, 0.05)) for link in rng.sample(pipes, 3)}
    return model


def as_inp(model):
    rows = {
        "JUNCTIONS": [(id, *values) for id, values in model.junctions.items()],
        "RESERVOIRS": list(model.reservoirs.items()),
        "TANKS": [(id, *values, 0, 5, 10) for id, values in model.tanks.items()],
        **{name: [] for name in ("PIPES", "PUMPS", "VALVES")},
        "CURVES": [(id, *point) for id, points in CURVES.items() for point in points],
        "EMITTERS": list(model.emitters.items()),
        "LEAKAGE": [(id, *values) for id, values in model.leaks.items()],
        "OPTIONS": [("UNITS", "LPS"), ("HEADLOSS", model.formula)],
    }
    if model.driven:
        rows["OPTIONS"] += [("DEMAND MODEL PDA",), ("MINIMUM PRESSURE 20",), ("REQUIRED PRESSURE 55",)]
    for link in model.links:
        ends = link.id, link.start, link.end
        if link.kind in ("OPEN", "CLOSED", "CV"):
            rows["PIPES"].append((*ends, link.length, link.diameter, link.roughness, link.minor, link.kind))
        elif link.kind.startswith("PUMP"):
            rows["PUMPS"].append((*ends, "HEAD", link.kind, "SPEED", link.setting))
        elif link.kind == "POWER":
            rows["PUMPS"].append((*ends, "POWER", link.setting))
        else:
            kind, setting = link.kind[:3], link.kind if link.kind.startswith("GPV") else link.setting
            rows["VALVES"].append((*ends, link.diameter, kind, setting, link.minor, "PCV" * (kind == "PCV")))
    return "".join(
        f"[{name}]\n" + "".join(" ".join(map(str, row)) + "\n" for row in lines) for name, lines in rows.items()
    )


def _on_curve(points, x):
    at = min(max(sum(point[0] < x for point in points), 1), len(points) - 1)
    (x1, y1), (x2, y2) = points[at - 1], points[at]
    return y1 + (y2 - y1) * (x - x1) / (x2 - x1)


def _friction_factor(reynolds, relative):
    """Between the laminar law and Swamee and Jain's, the cubic that meets both in value and slope."""

    def turbulent(at):
        return 0.25 / math.log10(relative / 3.7 + 5.74 / at**0.9) ** 2

    if not 2000 < reynolds < 4000:
        return 64 / reynolds if reynolds <= 2000 else turbulent(reynolds)
    t, slope = reynolds / 2000 - 1, (turbulent(4001) - turbulent(3999)) * 1000
    first = (2 * t**3 - 3 * t**2 + 1) * 0.032 - (t**3 - 2 * t**2 + t) * 0.032
    return first + (3 * t**2 - 2 * t**3) * turbulent(4000) + (t**3 - t**2) * slope


def _open_loss(model, link, flow):
    """In m, at a flow in L/s that is not negative."""
    q, d, length = flow / 28.317, link.diameter / 304.8, link.length / FOOT
    if link.kind == "GPV3" and 2 < flow <= 10:
        return min(3 + (flow - 2) / 2, 3.2)  # EPANET's reading of a falling segment, with the step spread
    if link.kind.startswith("GPV"):
        return _on_curve(CURVES[link.kind], flow)
    if link.kind == "POWER":
        return -8.814 * link.setting / 0.7457 / q * FOOT if q else -math.inf
    if link.kind.startswith("PUMP"):
        speed, points = link.setting, CURVES[link.kind]
        if link.kind == "PUMP4":
            return -(speed**2) * _on_curve(points, flow / speed)
        (_, top), (q1, h1), (q2, h2) = points if link.kind == "PUMP3" else [(0, 25 * 1.33334), (30, 25), (60, 0)]
        return -(speed**2) * (top - (top - h1) * (flow / speed / q1) ** math.log((top - h2) / (top - h1), q2 / q1))
    k = link.setting if link.kind == "TCV" else link.minor
    if link.kind == "PCV":
        k /= (_on_curve([(0, 0), *CURVES["PCV"]], link.setting) / 100) ** 2
    loss, velocity = 0.02517 * k * q**2 / d**4, q / (math.pi * d**2 / 4)
    if link.kind in ("OPEN", "CV") and q > 0:
        if model.formula == "H-W":
            loss += 4.727 * length * (q / link.roughness) ** 1.852 / d**4.871
        elif model.formula == "C-M":
            loss += length * (link.roughness * velocity / 1.49) ** 2 / (d / 4) ** 1.333
        else:
            factor = _friction_factor(velocity * d / 1.1e-5, link.roughness / link.diameter)
            loss += factor * length / d * velocity**2 / 64.4
    return loss * FOOT


def faults(model, head, flow):
    """Every way in which heads (m) and flows (m3/s) by id break continuity, a law or the rule of a valve."""
    near, trickle = 3e-4, 1e-4
    flow = {id: value / LITRE for id, value in flow.items()}
    found, pressure = [], {id: head[id] - elevation for id, (elevation, _) in model.junctions.items()}
    for id, (_, demand) in model.junctions.items():
        if math.isnan(p := pressure[id]):
            out = 0 if model.driven else demand
        else:
            out = demand * (min(max((p - 20) / 35, 0), 1) ** 0.5 if model.driven else 1)
            out += model.emitters.get(id, 0) * math.copysign(abs(p) ** 0.5, p)
            for link in (link for link in model.links if link.id in model.leaks and id in (link.start, link.end)):
                area, growth = model.leaks[link.id]
                share = link.length / 100 / (2 if link.start in model.junctions else 1)
                out += 0.6 * share * (area + growth * p) * 1e-6 * math.sqrt(64.4 * FOOT * max(p, 0)) / LITRE
        net = sum(flow[link.id] * ((link.end == id) - (link.start == id)) for link in model.links)
        found += [f"continuity at {id}"] * bool(abs(net - out) > 10 * trickle)
    for link in model.links:
        q, drop, kind = flow[link.id], head[link.start] - head[link.end], link.kind
        loss = _open_loss(model, link, abs(q)) * (-1 if q < 0 and not kind.startswith("PUMP") else 1)
        obeys, idle, level = abs(drop - loss) < near, abs(q) < trickle, model.tanks.get(link.start, (0, 2))[1]
        if kind == "CLOSED" or math.isnan(drop):
            good = q == 0
        elif kind in ("GPV2", "GPV3"):
            good = obeys or (idle and abs(drop) < 2 + near)
        elif kind in ("CV", "POWER") or kind.startswith("PUMP") or level == 5:
            good = (obeys and q > -trickle) or (idle and drop < loss + near)
        elif level == 0:
            good = (obeys and q < trickle) or (idle and drop > 0)
        elif kind in ("PRV", "PSV"):
            slack = link.setting - pressure[link.end] if kind == "PRV" else pressure[link.start] - link.setting
            working = (obeys and slack > -near) or (abs(slack) < near and drop > loss - near)
            good = (working and q > -trickle) or (idle and min(slack, drop) < near)
        elif kind == "FCV":
            good = (obeys and q < link.setting + trickle) or (abs(q - link.setting) < trickle and drop > loss - near)
        elif kind == "PBV" and abs(loss) <= link.setting:
            holds = abs(drop - link.setting) < near or (q < 0 and abs(drop + link.setting) < near)
            good = holds or (idle and abs(drop) < link.setting)
        else:
            good = obeys
        found += [f"{kind} {link.id}"] * (not good)
    return found


def wrong_statuses(network, solution):
    """The links whose status does not agree with the final heads and flows. It takes no law from the engine."""
    near, links, found = 1e-3, network.links, []
    trickle = 1e-6 * abs(solution.flow).max() + 1e-9
    pressure = solution.head - network.nodes.elevation
    for at, id in enumerate(links.ids):
        kind, status = LinkKind(links.kind[at]).name, Status(solution.status[at]).name
        start, end, q, setting = links.start[at], links.end[at], solution.flow[at], solution.setting[at]
        drop = solution.head[start] - solution.head[end]
        slack = setting - pressure[end] if kind == "PRV" else pressure[start] - setting
        follows = not math.isnan(setting) and kind in ("PRV", "PSV", "FCV", "PBV")
        if status in ("CLOSED", "TANK_LIMIT") or math.isnan(drop):
            good = q == 0
        elif status == "STALLED":
            good = q == 0 and drop < 0
        elif status == "CHECKED":
            limit = {"PBV": setting, "GPV": math.inf}.get(kind, 0)
            good = q == 0 and (drop < limit + near or (follows and slack < near))
        elif follows and kind == "PBV":
            good = abs(abs(drop) - setting) < near if status == "ACTIVE" else abs(drop) > setting - near
        elif follows and kind == "FCV":
            good = abs(q - setting) < trickle and drop > -near if status == "ACTIVE" else q < setting + trickle
        elif follows:
            good = q > -trickle and drop > -near and (abs(slack) < near if status == "ACTIVE" else slack > -near)
        else:
            good = q > -trickle or not (links.check[at] or kind == "PUMP")
        found += [f"{kind} {id} is {status}"] * (not good)
    return found

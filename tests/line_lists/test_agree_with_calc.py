"""A row of a line list gives what `calc` gives for the same line, and what fluids gives."""

import math
import random

import pytest

import pipeproof
from pipeproof.knowledge import load_knowledge
from pipeproof.line_lists import computing
from pipeproof.line_lists.headers import Vocabulary
from pipeproof.line_lists.layout import lay_out
from pipeproof.line_lists.rows import RowReader
from pipeproof.tables.files import grid_of
from support.line_lists import as_csv, batch

UNITS = {
    **{"temperature": "degC", "pressure": "bar", "density": "kg/m3", "viscosity": "cP", "kinematic_viscosity": "cSt"},
    **{"concentration": "%", "flow": "L/s", "mass_flow": "kg/s", "diameter": "mm", "length": "m", "roughness": "mm"},
    **{"wall_thickness": "mm", "width": "mm", "height": "mm"},
}
OTHERS = ["fluid", "specific_gravity", "size", "schedule", "material", "hazen_williams_c", "friction_factor", "shape"]
MATERIALS = ["commercial-steel", "pvc", "cast-iron", "seamless-steel", "concrete", "copper", "gunite", "smooth"]
USUAL = ["elbow-90", "gate-valve", "entrance-sharp", "exit", "tee-branch", "strainer", "butterfly-valve", "check-valve"]
WITH_VALUES = [
    ("custom", {"k": "2.4"}),
    ("custom", {"kv": "160"}),
    ("bend-smooth", {"angle": "60 deg", "radius_ratio": "3"}),
    ("bend-mitre", {"angle": "45 deg"}),
    ("gate-valve", {"angle": "30 deg"}),
    ("orifice-thin", {"orifice_diameter": "30 mm"}),
    ("sudden-contraction", {"upstream_diameter": "900 mm"}),
    ("globe-valve", {"diameter": "80 mm"}),
]
OWN_KNOWLEDGE = """\
materials:
  lined: {name: Lined, source: maker, roughness: {value: 0.02 mm, valid: [{when: V < 1 m/s, else: warn}]}}
preferences:
  plastics: {for: friction_factor, when: 'material == "pvc" and Re >= 4000', prefer: [haaland],
    because: house rule, source: us}
checks:
  slow: {name: Erosion, applies_to: [pipe], require: V <= 2 m/s, severity: warn, message: Too fast., source: us}
  loss: {name: Loss, applies_to: [line], require: h_L <= 30 m, message: Too much., source: us}
  valve: {name: Valve loss, applies_to: [fitting], require: h_m <= 1 m, severity: warn, message: Noisy., source: us}
"""


def random_line(chance, catalogue):
    def between(low, high):
        return f"{math.exp(chance.uniform(math.log(low), math.log(high))):.4g}"

    water = {"fluid": "water", "temperature": between(2, 170)}
    oil = {"fluid": chance.choice(["diesel", "crude", "syrup"]), "density": between(700, 1300)}
    fluid = chance.choice(
        [
            *[water] * 3,
            water | {"pressure": between(1, 40)},
            *[oil | {"viscosity": between(1, 500)}] * 3,
            oil | {"viscosity": "9", "specific_gravity": chance.choice([f"{float(oil['density']) / 1000:.3f}", "0.5"])},
            {"kinematic_viscosity": between(1, 100)},
            {"fluid": "air", "temperature": between(5, 90), "pressure": between(0.1, 9)},
            {"fluid": "meg", "temperature": between(5, 60), "concentration": between(15, 55)},
        ]
    )
    standard = {"size": chance.choice(["1 in", "DN50", "4 in", "12 in"]), "schedule": chance.choice(["40", "10S"])}
    section = chance.choice(
        [
            *[standard, {"diameter": between(10, 600)}] * 5,
            standard | {"size": "4 in", "wall_thickness": "6.02"},
            {"shape": "rectangle", "width": between(50, 400), "height": between(50, 400)},
        ]
    )
    material = {"material": chance.choice(MATERIALS + catalogue["materials"])}
    wall = chance.choice(
        [
            *[material] * 6,
            *[{"roughness": between(0.001, 3)}] * 2,
            material | {"roughness": "0.2"},
            {"hazen_williams_c": between(90, 150)},
            {"friction_factor": "0.021"},
        ]
    )
    flow = {chance.choice(["flow"] * 5 + ["mass_flow"]): between(0.05, 60)}
    fittings = [
        chance.choice([*[(chance.choice(USUAL), {})] * 4, (chance.choice(catalogue["fittings"]), {}), valued])
        for valued in chance.choices(WITH_VALUES, k=chance.randint(0, 3))
    ]
    fittings = [(id, {"count": chance.randint(1, 4), **values}) for id, values in fittings]
    return fluid, flow, section | wall | {"length": between(1, 500)}, fittings


def as_row(fluid, flow, pipe, fittings):
    cells = fluid | flow | pipe
    listed = [
        f"{values['count']}x {id}" + (f"({', '.join(own)})" if own else "")
        for id, values in fittings
        for own in [[f"{key}={value}" for key, value in values.items() if key != "count"]]
    ]
    return [*(cells.get(key, "") for key in (*UNITS, *OTHERS)), "; ".join(listed)]


def as_case(knowledge, fluid, flow, pipe, fittings):
    def typed(values):
        return {key.replace("fluid", "name"): f"{text} {UNITS.get(key, '')}".strip() for key, text in values.items()}

    elements = [{"fitting": id, **values} for id, values in fittings]
    listings = [knowledge.listing("fittings", id) for id, _ in fittings]
    before = [n for n, each in enumerate(listings, 1) if each.role == "entrance" or each.velocity == "downstream"]
    elements.insert(max(before, default=0), {"pipe": "1", **typed(pipe)})
    return {"fluid": typed(fluid), "line": {**typed(flow), "elements": elements}}


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "own", "units"), [(1, False, "SI"), (2, True, "US")])
def test_a_row_gives_what_calc_gives(seed, own, units, tmp_path, monkeypatch, count=80):
    (tmp_path / "own.yaml").write_text(OWN_KNOWLEDGE)
    knowledge, chance = load_knowledge([tmp_path] * own), random.Random(seed)
    fittings = [id for id, entry in knowledge.entries["fittings"].items() if id != "custom"]
    lines = [random_line(chance, {"fittings": fittings, "materials": ["lined"] * own}) for _ in range(count)]
    header = [*(f"{key} [{unit}]" for key, unit in UNITS.items()), *OTHERS, "fittings"]
    words, traced, record_of = Vocabulary(knowledge), [], computing.record_of
    monkeypatch.setattr(computing, "record_of", lambda case: traced.append(case) or record_of(case))
    grid = grid_of(as_csv([header, *(as_row(*line) for line in lines)]).encode(), "list", words.score)
    results = computing.compute(RowReader(lay_out(grid, words), words, units))

    for row, line in enumerate(lines):
        case, texts = as_case(knowledge, *line), {name: cells[row] for name, cells in results.texts.items()}
        try:
            record = pipeproof.calculate(case, knowledge, units=units).to_dict()
        except pipeproof.PipeproofError as error:
            assert texts["verdict"] == "error", (case, error)
            assert error.message in texts["message"] or "Pipe 1" in texts["message"], (case, error)
            assert math.isnan(results.numbers["head_loss"][row])
            continue
        pipe, found = record["links"]["1"], {name: values[row] for name, values in results.numbers.items()}
        expected = {name: pipe.get(name, math.nan) for name in ("velocity", "reynolds", "friction_factor")}
        expected |= {name: record["results"].get(name, math.nan) for name in ("head_loss", "pressure_drop")}
        expected |= {"bore": pipe.get("diameter", math.nan), "fittings_loss": expected["head_loss"] - pipe["head_loss"]}
        assert (texts["verdict"], texts["warnings"]) == (record["verdict"], " | ".join(record["warnings"])), (
            texts["message"],
            case,
        )
        assert found == pytest.approx(expected, rel=1e-9, abs=1e-12 * expected["head_loss"], nan_ok=True), case
        methods = {step["quantity"]: step["method"] for step in record["steps"] if step["part"] == "1"}
        assert texts["method"] == methods.get("friction_factor", methods["head_loss"]), case
        failed = [check["name"] for check in record["checks"] if check["verdict"] == "fail"]
        assert bool(failed) == bool(texts["message"]) and all(name in texts["message"] for name in failed)
    assert {"pass", "warning", "fail", "error"} == set(results.texts["verdict"])
    assert len(traced) < 0.35 * count, "most rows must have been computed as arrays"


def test_values_agree_with_fluids(tmp_path):
    fluids, chance = pytest.importorskip("fluids"), random.Random(3)
    header = ["density [kg/m3]", "viscosity [cP]", "flow [m3/h]", "diameter [mm]", "length [ft]", "roughness [um]", "K"]
    ranges = [(700, 1200), (0.3, 150), (1, 900), (50, 400), (10, 900), (1, 900), (0, 30)]
    lines = [[round(chance.uniform(*limits), 2) for limits in ranges] for _ in range(400)]
    _, rows = batch(tmp_path, as_csv([header, *lines]))
    for (density, viscosity, flow, bore, length, roughness, k), row in zip(lines, rows, strict=True):
        velocity = flow / 3600 / (math.pi / 4 * (bore / 1000) ** 2)
        reynolds = fluids.Reynolds(V=velocity, D=bore / 1000, rho=density, mu=viscosity / 1000)
        assert float(row["reynolds"]) == pytest.approx(reynolds, rel=1e-5)
        if not 2000 < reynolds < 4000:
            factor = fluids.friction_factor(reynolds, roughness / bore / 1000)
            total = fluids.K_from_f(factor, length * 0.3048, bore / 1000) + k
            assert float(row["head_loss [m]"]) == pytest.approx(fluids.head_from_K(total, velocity), rel=1e-5)
            drop = fluids.dP_from_K(total, density, velocity)
            assert float(row["pressure_drop [kPa]"]) * 1000 == pytest.approx(drop, rel=1e-5)
    assert {row["method"] for row in rows} == {"laminar", "transition-bridge", "colebrook"}

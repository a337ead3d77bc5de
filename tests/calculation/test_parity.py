"""The same pipe, fittings, pump, typing slips and checks give the same record in a line, a network and a line list."""

import math
import re
from dataclasses import dataclass, field

import pytest
import yaml
from fluids.friction import Blasius, Colebrook

import pipeproof
from support.line_lists import as_csv

WATER = {"density": "998 kg/m3", "viscosity": "1 cP"}
PIPE = {"length": "120 m", "diameter": "100 mm", "roughness": "0.05 mm"}
PUMP = {"curve": [["0 L/s", "60 m"], ["20 L/s", "52 m"], ["40 L/s", "28 m"]], "efficiency": "70 %", "elevation": "0 m"}
OWN_KNOWLEDGE = """\
materials:
  lined: {name: Lined, source: maker, roughness: {value: 0.02 mm, valid: [{when: V < 1 m/s, else: warn}]}}
checks:
  noise: {name: Noise, applies_to: [fitting], require: h_m <= 3 m, severity: warn, message: It is noisy., source: us}
  erosion: {name: Erosion, applies_to: [pipe], require: V <= 8 m/s, message: It erodes., source: us}
"""


@dataclass(frozen=True)
class Job:
    """`says` is what the sheet must hold, so that no comparison is of nothing."""

    says: str = ""
    flow: str = "10 L/s"
    fluid: dict = field(default_factory=lambda: WATER)
    pipe: dict = field(default_factory=lambda: PIPE)
    fittings: tuple = ({"fitting": "elbow-90-flanged", "count": "3"}, {"fitting": "custom", "k": "2.4"})
    pump: dict | None = None
    heading: dict = field(default_factory=dict)


def wall(**keys):
    return {"length": "120 m", "diameter": "100 mm", **keys}


def as_line(job):
    pump = [{"pump": "PU", **job.pump}] if job.pump else []
    ends = {"from": {"level": "40 m"}, "to": {"level": "unknown"}} if job.pump else {}
    elements = [*pump, {"pipe": "P1", **job.pipe}, *job.fittings]
    return {"fluid": job.fluid, **job.heading, "line": {"flow": job.flow, **ends, "elements": elements}}


def as_network(job):
    nodes = [{"reservoir": "R", "level": "40 m" if job.pump else "400 m"}]
    nodes.append({"junction": "J", "elevation": "0 m", "demand": job.flow})
    links = [{"pipe": "P1", "from": "S" if job.pump else "R", "to": "J", **job.pipe, "fittings": list(job.fittings)}]
    if job.pump:
        nodes.append({"junction": "S", "elevation": "0 m"})
        links.append({"pump": "PU", "from": "R", "to": "S", **job.pump})
    return {"fluid": job.fluid, **job.heading, "network": {"nodes": nodes, "links": links}}


def as_line_list(job, folder):
    def entry(fitting):
        values = ", ".join(f"{key}={value}" for key, value in fitting.items() if key != "fitting")
        return fitting["fitting"] + (f"({values})" if values else "")

    cells = {"line": "P1", "flow": job.flow, **job.pipe, "fittings": "; ".join(map(entry, job.fittings))}
    cells |= {"fluid" if key == "name" else key: value for key, value in job.fluid.items()}
    (folder / "list.csv").write_text(as_csv([list(cells), list(cells.values())]), "utf-8")
    return folder / "list.csv"


def placeless(texts):
    """Each subject has its own name for the place: `2. Pipe P1`, `Pipe P1`, `Pipe 1`, or `Elbow on pipe P1`."""
    texts = (text for text in texts if "the line meets a tank" not in text)  # a network has no such ends
    return [re.sub(r"^\d+\. | on pipe P1", "", text).replace("Pipe 1", "Pipe P1") for text in texts]


def said(record):
    remarks = [
        each["text"] for each in record["assumptions"] if "gallon" in each["text"] or "taken here" in each["text"]
    ]
    return placeless(record["warnings"]), placeless(record["notes"]), placeless(record["overrides"]), remarks


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kb")
    (folder / "own.yaml").write_text(OWN_KNOWLEDGE)
    return pipeproof.load_knowledge(folder)


IN_ALL = {
    "plain": Job(),
    "catalogues": Job(
        "taken here as",
        fluid={"name": "water", "temperature": "60 degC"},
        pipe={"length": "120 m", "size": "4 in", "schedule": "40", "material": "commercial-steel"},
        fittings=({"fitting": "elbow-90"}, {"fitting": "custom", "kv": "160"}),
    ),
    "own bore": Job(fittings=({"fitting": "globe-valve", "diameter": "80 mm"},)),
    "change of bore": Job(fittings=({"fitting": "sudden-expansion", "downstream_diameter": "150 mm"},)),
    "change from its own bore": Job(
        fittings=({"fitting": "sudden-expansion", "diameter": "80 mm", "downstream_diameter": "150 mm"},)
    ),
    "transitional": Job("The flow is transitional", flow="0.25 L/s"),
    "advisory condition": Job("is not reliable here", pipe=wall(material="lined")),
    "rules of thumb": Job("It is noisy", flow="45 L/s"),
    "failed rule": Job("Usual velocity", flow="70 L/s", fittings=()),
    "gallons": Job("US gallon", flow="150 gpm"),
    "replaced value": Job("in place of", pipe=wall(material="commercial-steel", roughness="1 mm")),
    "idle on a pipe": Job("no step needs it", pipe=wall(roughness="0.05 mm", wall_thickness="6 mm")),
    "idle on a fitting": Job("K does not depend on it", fittings=({"fitting": "exit", "angle": "30 deg"},)),
    "idle in the fluid": Job("no step needs it", fluid=WATER | {"bulk_modulus": "2 GPa"}),
}
# A line list has no pumps and no pins, and refuses a doubtful point.
IN_CASES = {
    "doubtful point": Job("If it marks thousands", pipe=wall(length="1.200 m", roughness="0,05 mm")),
    "doubtful flow": Job("If it marks thousands", flow="1.200 L/s", pipe=wall(roughness="0,05 mm")),
    "doubtful limit": Job(
        '"1.200 kPa" is read', pipe=wall(roughness="0,05 mm"), heading={"checks": ["Delta_p > 1.200 kPa"]}
    ),
    "comma in a check": Job(
        '"2,5 m/s" has', pipe=wall(length="1.200 m", roughness="0.05 mm"), heading={"checks": ["V < 2,5 m/s"]}
    ),
    "idle pin": Job("but no step uses it", heading={"use": {"loss_coefficient": "hooper-2k"}}, fittings=()),
    "idle pin on a pipe": Job("no step uses it", pipe=wall(friction_factor="0.02", use={"friction_factor": "haaland"})),
    "override": Job(
        "Reason given: spec 4",
        flow="0.1 L/s",
        heading={"use": {"friction_factor": {"method": "haaland", "override": "spec 4"}}},
    ),
    "pin on a smooth pipe": Job(flow="3 L/s", pipe=wall(roughness="0 mm", use={"friction_factor": "blasius"})),
    "gallons in a check": Job("US gallon", heading={"checks": ["flow <= 500 gpm"]}),
    "US units": Job("US gallon", heading={"units": "US"}),
    "pump": Job(pump=PUMP),
    "pump in gallons": Job("US gallon", pump={"curve": [["300 gpm", "50 m"]], "elevation": "0 m"}),
    "idle pin on a pump": Job("no step uses it", pump=PUMP | {"use": {"friction_factor": "haaland"}}),
    "beyond a curve": Job("beyond its efficiency", pump=PUMP | {"efficiency": [["1 L/s", "0.4"], ["5 L/s", "0.6"]]}),
    "cavitation not checked": Job("cavitation is not checked", pump=PUMP | {"npsh_required": "3 m"}),
}


@pytest.mark.parametrize("job", (IN_ALL | IN_CASES).values(), ids=IN_ALL | IN_CASES)
def test_a_network_gives_what_a_line_gives(job, kb):
    line, network = (pipeproof.calculate(case(job), kb).to_dict() for case in (as_line, as_network))
    assert said(network) == said(line)
    assert job.says in str(said(line))
    assert (network["verdict"] == "fail") == (line["verdict"] == "fail")
    for key in ("flow", "head_loss", "pressure_drop"):
        assert network["results"][key] == pytest.approx(line["results"][key], rel=1e-6)
    compared = {"P1": ("velocity", "reynolds", "friction_factor"), "PU": ("head", "power") * bool(job.pump)}
    for id, key in ((id, key) for id, keys in compared.items() for key in keys):
        assert network["links"][id].get(key, 0) == pytest.approx(line["links"][id].get(key, 0), rel=1e-6)


@pytest.mark.parametrize("job", IN_ALL.values(), ids=IN_ALL)
def test_a_line_list_gives_what_a_line_gives(job, kb, tmp_path):
    line, listed = pipeproof.calculate(as_line(job), kb).to_dict(), pipeproof.batch(as_line_list(job, tmp_path), kb)
    (row,) = listed.rows
    assert (row["verdict"], placeless(row["warnings"])) == (line["verdict"], said(line)[0])
    assert said(listed.calculation(0).to_dict()) == said(line)
    assert all(any(remark in note for note in listed.notes) for remark in said(line)[3])
    expected = line["links"]["P1"] | line["results"]
    for key in ("velocity", "reynolds", "friction_factor", "head_loss", "pressure_drop"):
        assert row[key] == pytest.approx(expected[key], rel=1e-9)


def test_the_numbers_that_they_share_are_right():
    velocity, narrow = (0.01 / (math.pi / 4 * bore**2) for bore in (0.1, 0.08))
    friction = Colebrook(velocity * 0.1 * 998 / 1e-3, 0.05 / 100) * 1200 * velocity**2 / (2 * 9.80665)
    expansion = (1 - (80 / 150) ** 2) ** 2 * narrow**2 / (2 * 9.80665)  # Borda-Carnot
    results = pipeproof.calculate(as_line(IN_ALL["change from its own bore"])).results
    assert results["head_loss"] == pytest.approx(friction + expansion, rel=1e-9)


@pytest.mark.parametrize("case", [as_line, as_network])
def test_a_law_for_smooth_pipes_can_be_pinned(case):
    job = Job(flow="3 L/s", pipe=wall(roughness="0 mm", use={"friction_factor": "blasius"}), fittings=())
    velocity = 0.003 / (math.pi / 4 * 0.1**2)
    expected = Blasius(velocity * 0.1 * 998 / 1e-3) * 1200 * velocity**2 / (2 * 9.80665)
    calculation = pipeproof.calculate(case(job))
    assert calculation.results["head_loss"] == pytest.approx(expected, rel=2e-3)  # 0.316 or 0.3164
    assert calculation.verdict != "fail"


def test_a_line_list_refuses_the_doubtful_point(tmp_path):
    (row,) = pipeproof.batch(as_line_list(IN_CASES["doubtful point"], tmp_path)).rows
    assert row["verdict"] == "error" and '"1.200 m" is ambiguous' in row["message"]


# The pipe loses 1.93 m, and 2.19 m with its fittings.
@pytest.mark.parametrize(
    ("check", "verdict"),
    [
        ("head_loss <= 2.1 m", "fail"),
        ("head_loss <= 2.3 m", "pass"),
        ("pressure_drop <= 20 kPa", "fail"),
        ("{require: head_loss <= 2.1 m, at: P1}", "pass"),
        ("{require: velocity <= 1 m/s, at: p1}", "fail"),
        ("{require: local_loss <= 1 cm, at: ELBOW-90-flanged}", "fail"),
        ("{require: head_loss <= 0.3 m, at: custom}", "pass"),
        ("{require: pressure_drop <= 1 kPa, at: custom}", "fail"),
        ("velocity <= 2 m/s", "pass"),
        ("flow <= pi / 4 * (0.1 m)^2 * 1 m/s", "fail"),
    ],
)
def test_a_check_means_the_same(check, verdict):
    job = Job(heading={"checks": [yaml.safe_load(check)]})
    line, network = (pipeproof.calculate(case(job)).to_dict() for case in (as_line, as_network))
    (on_line,), (on_network,) = ([c for c in each["checks"] if c["id"] == "case-1"] for each in (line, network))
    assert on_line["verdict"] == on_network["verdict"] == line["verdict"] == network["verdict"] == verdict
    assert on_network["value"]["value"] == pytest.approx(on_line["value"]["value"], rel=1e-6)


def checked_loss(case, at):
    """The head loss that each of the two checks on a loss finds there."""
    checks = [{"require": "head_loss < 900 m", "at": at}, {"require": "pressure_drop < 90 bar", "at": at}]
    record = pipeproof.calculate(case | {"checks": checks}).to_dict()
    head, pressure = (each["value"]["value"] for each in record["checks"] if each["id"].startswith("case-"))
    assert pressure == pytest.approx(head * 998 * 9.80665)
    return head


VELOCITY_HEAD = (0.01 / (math.pi / 4 * 0.1**2)) ** 2 / (2 * 9.80665)


@pytest.mark.parametrize("case", [as_line, as_network])
@pytest.mark.parametrize(("bore", "factor"), [({}, 1), ({"diameter": "50 mm"}, 16)])
def test_a_check_at_a_fitting_is_on_its_own_loss(case, bore, factor):
    job = Job(fittings=({"fitting": "custom", "id": "F1", "k": "2.4", **bore},))
    assert checked_loss(case(job), "F1") == pytest.approx(2.4 * factor * VELOCITY_HEAD)


@pytest.mark.parametrize("case", [as_line, as_network])
@pytest.mark.parametrize(("limit", "verdict"), [(0.016, "fail"), (0.017, "pass")])
def test_a_check_on_a_fittings_loss_leaves_the_gradient_that_of_its_pipe(case, limit, verdict):
    assert 0.016 < 0.02 / 0.1 * VELOCITY_HEAD < 0.017
    check = {"require": f"head_loss < 1 m and hydraulic_gradient < {limit}", "at": "custom"}
    job = Job(pipe=wall(friction_factor="0.02"), heading={"checks": [check]})
    assert pipeproof.calculate(case(job)).verdict == verdict


# Each pipe loses f L / D = 24 velocity heads.
@pytest.mark.parametrize(("at", "heads"), [("P1.end", 24), ("P2.start", 29), ("P2", 24), ("to", 53), ("from", 53)])
def test_a_check_at_a_point_of_a_line_is_on_the_loss_up_to_it(at, heads):
    pipe = wall(friction_factor="0.02", end_elevation="0 m")
    ends = {"from": {"pressure": "3 bar", "elevation": "0 m"}, "to": {"pressure": "unknown", "elevation": "0 m"}}
    elements = [{"pipe": "P1", **pipe}, {"fitting": "custom", "k": "5"}, {"pipe": "P2", **pipe}]
    case = {"fluid": WATER, "line": {"flow": "10 L/s", **ends, "elements": elements}}
    assert checked_loss(case, at) == pytest.approx(heads * VELOCITY_HEAD)


def test_a_check_on_the_loss_at_a_point_leaves_its_pressure_as_it_is():
    ends = {"from": {"pressure": "3 bar", "elevation": "0 m"}, "to": {"pressure": "unknown", "elevation": "0 m"}}
    pipe = wall(friction_factor="0.02", end_elevation="0 m")
    line = {"flow": "10 L/s", **ends, "elements": [{"pipe": "P1", **pipe}, {"pipe": "P2", **pipe}]}
    check = {"require": "pressure_drop <= 0.1 * pressure", "at": "P1.end"}
    record = pipeproof.calculate({"fluid": WATER, "line": line, "checks": [check]}).to_dict()
    (made,) = (each for each in record["checks"] if each["id"] == "case-1")
    drop = 24 * VELOCITY_HEAD * 998 * 9.80665
    assert (made["value"]["value"], made["limit"]["value"]) == pytest.approx((drop, 0.1 * (3e5 - drop)))


def test_a_check_at_a_control_valve_is_on_the_whole_fall_across_it():
    nodes = [{"reservoir": "R", "level": "40 m"}, {"junction": "J", "elevation": "0 m", "demand": "10 L/s"}]
    nodes.append({"junction": "S", "elevation": "0 m"})
    valve = {"valve": "V", "type": "pressure-reducing", "setting": "2 bar", "diameter": "100 mm", "k": "1"}
    links = [{"pipe": "P1", "from": "R", "to": "S", **wall(friction_factor="0.02")}, {"from": "S", "to": "J", **valve}]
    found = checked_loss({"fluid": WATER, "network": {"nodes": nodes, "links": links}}, "V")
    assert found == pytest.approx(40 - 24 * VELOCITY_HEAD - 2e5 / (998 * 9.80665))


@pytest.mark.parametrize(
    ("job", "message"),
    [
        (Job(pipe=wall(roughness="1 mm", relative_roughness="0.5 %")), "contradictory inputs: roughness is given as"),
        (Job(pipe=wall(roughnes="1 mm")), 'unknown key "roughnes" for a pipe'),
        (Job(fittings=({"fitting": "elbow90"},), heading={"checks": ["hoop_stress < 1 MPa"]}), "cannot be made"),
        (Job(fittings=({"fitting": "custom", "k": "1", "kv": "10"},)), "give one of k, kv and cv"),
        (Job(pump={"head": "3 m", "power": "2 kW"}), "give one of `head`"),
        (Job(fluid=WATER | {"density": "unknown"}), "a fluid's property cannot be the unknown"),
    ],
)
def test_a_mistake_gets_the_same_error(job, message):
    for case in (as_line, as_network):
        with pytest.raises(pipeproof.InputError, match=message):
            pipeproof.calculate(case(job))

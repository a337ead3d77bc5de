"""Which K a named fitting gets, and what Kv and Cv give."""

import pytest

import pipeproof
from pipeproof.errors import InputError, NotApplicableError
from support import derive, try_fitting

BORE = {"diameter": "100 mm"}
STANDARD_SIZE = {"size": "4 in", "schedule": 40}
TURBULENT, LAMINAR = "1 cSt", "500 cSt"
WATER = {"density": "999.3 kg/m^3"}
WITH_LAMINAR_DATA = """
    elbow elbow-90 elbow-45 elbow-90-long-radius elbow-90-welded return-bend tee tee-run tee-branch gate-valve
    globe-valve ball-valve plug-valve butterfly-valve check-valve swing-check-valve angle-valve diaphragm-valve
"""
TURBULENT_ONLY = "foot-valve strainer y-strainer union coupling water-meter gate-valve-half-open"


def line(element, pipe=BORE, viscosity=TURBULENT):
    elements = [{"pipe": "P", "length": "10 m", "roughness": "0.045 mm", **pipe}, element]
    fluid = {**WATER, "kinematic_viscosity": viscosity}
    case = {"title": "One fitting", "fluid": fluid, "line": {"flow": "10 L/s", "elements": elements}}
    return pipeproof.calculate(case).to_dict()


def fitting_of(record):
    return next(link for id, link in record["links"].items() if id != "P")


def decision_of(record):
    return next(decision for decision in record["decisions"] if decision["quantity"] == "loss_coefficient")


def ask(find, **given):
    return pipeproof.calculate({"title": "A valve", "given": given, "find": [find]}).results


@pytest.mark.slow
@pytest.mark.parametrize("pipe", [BORE, STANDARD_SIZE], ids=["bore", "size"])
@pytest.mark.parametrize("name", WITH_LAMINAR_DATA.split())
def test_k_rises_in_laminar_flow(name, pipe):
    turbulent, laminar = (line({"fitting": name}, pipe, viscosity) for viscosity in (TURBULENT, LAMINAR))
    assert decision_of(laminar)["method"].endswith(("-3k", "-2k"))
    assert fitting_of(laminar)["loss_coefficient"] > fitting_of(turbulent)["loss_coefficient"] > 0
    assert not turbulent["warnings"]
    assert not laminar["warnings"]


@pytest.mark.slow
@pytest.mark.parametrize("pipe", [BORE, STANDARD_SIZE], ids=["bore", "size"])
@pytest.mark.parametrize("name", TURBULENT_ONLY.split())
def test_a_turbulent_k_earns_a_warning_in_laminar_flow(name, pipe):
    turbulent, laminar = (line({"fitting": name}, pipe, viscosity) for viscosity in (TURBULENT, LAMINAR))
    assert fitting_of(laminar)["loss_coefficient"] == fitting_of(turbulent)["loss_coefficient"] > 0
    assert len(laminar["warnings"]) > len(turbulent["warnings"])


@pytest.mark.parametrize(
    ("name", "bore", "method"),
    [
        ("globe-valve", "100 mm", "globe-valve-crane"),
        ("tee-run-flanged", "100 mm", "tee-run-flanged-3k"),
        ("butterfly-valve", "40 mm", "butterfly-valve-2k"),  # below Crane's smallest size
        ("gate-valve-half-open", "100 mm", "gate-valve-half-open-friction-notes"),
    ],
)
def test_choice_in_turbulent_flow(name, bore, method):
    assert decision_of(line({"fitting": name}, {"diameter": bore}))["method"] == method


@pytest.mark.parametrize(("name", "values"), [("angle-valve", {2, 5}), ("gate-valve-half-open", {2.1, 5.6})])
def test_sources_that_disagree_are_all_shown(name, values):
    record = line({"fitting": name})
    others = {other["value"] for other in decision_of(record)["alternatives"]}
    assert values <= others | {fitting_of(record)["loss_coefficient"]}


def test_naming_one_source_gets_it_alone():
    assert fitting_of(line({"fitting": "angle-valve-conduit-notes"}))["loss_coefficient"] == 5


def test_a_generic_name_says_what_it_assumed():
    assert "threaded" in str(line({"fitting": "elbow-90"})["assumptions"])


def test_a_strainer_is_only_an_estimate():
    assert any("estimate" in warning for warning in line({"fitting": "strainer"})["warnings"])


def test_tables_do_not_extrapolate():
    assert try_fitting("elbow-90-threaded-hi", nominal_size=0.2, reynolds=1e6).value is None
    assert derive("loss_coefficient", fitting="butterfly-valve-part-closed", closing_angle=1.3, reynolds=1e6) is None


def test_a_seat_larger_than_the_pipe_is_refused():
    with pytest.raises(NotApplicableError):
        line({"fitting": "globe-valve-reduced-bore", "seat_diameter": "120 mm"})


@pytest.mark.parametrize("viscosity", [TURBULENT, LAMINAR])
@pytest.mark.parametrize("element", [{"valve": "V1"}, {"fitting": "globe-valve"}])
def test_a_valve_loses_one_bar_at_its_kv(element, viscosity):
    record = line({**element, "kv": 36}, viscosity=viscosity)
    assert fitting_of(record)["head_loss"] * 999.3 * 9.80665 == pytest.approx(1e5)
    assert bool(record["warnings"]) == (viscosity == LAMINAR)


def test_a_valve_loses_one_psi_at_its_cv():
    record = line({"valve": "V1", "cv": 158.503})  # 10 L/s, in US gallons a minute
    assert fitting_of(record)["head_loss"] * 999.3 * 9.80665 == pytest.approx(6894.76, rel=1e-5)


def test_kv_and_cv_together_are_refused():
    with pytest.raises(InputError, match="one of"):
        line({"valve": "V1", "kv": 500, "cv": 580})


def test_valve_sizing_needs_no_bore():
    drop = ask("local_pressure_drop", kv=50, flow="100 m^3/h", **WATER)["local_pressure_drop"]
    assert drop == pytest.approx(4e5)
    assert ask("kv", local_pressure_drop="4 bar", flow="100 m^3/h", **WATER)["kv"] * 3600 == pytest.approx(50)
    assert ask("flow", local_pressure_drop="4 bar", kv=50, **WATER)["flow"] * 3600 == pytest.approx(100)


def test_a_given_kv_outranks_the_catalogue_in_a_question():
    found = ask("loss_coefficient", fitting="globe-valve", diameter="100 mm", kv=100, reynolds=1e5)
    assert found["loss_coefficient"] == pytest.approx(1.6e9 * 0.1**4 / 100**2, rel=1e-5)

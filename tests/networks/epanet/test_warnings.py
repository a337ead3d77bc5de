"""Whatever an EPANET file holds either shapes the answer or earns a warning; and so does a value that is absurd."""

import pytest

import pipeproof
from support import SHARED, needs_shared
from support.networks import junction, network, pipe, reservoir

BASE = "[JUNCTIONS],J1 0 10,J2 0 5,[RESERVOIRS],R1 50,[PIPES],P1 R1 J1 1000 150 120,P2 J1 J2 100 100 120,"
PUMPED = "[PUMPS],PU R1 J1 HEAD c {},[CURVES],c 10 5,"


@pytest.fixture
def solve(tmp_path):
    def solve(more, base=BASE):
        (path := tmp_path / "model.inp").write_text(f"{base}[OPTIONS],UNITS LPS,{more}\n".replace(",", "\n"))
        return pipeproof.calculate(path)

    return solve


def test_unknown_options_and_sections_are_not_read(solve):
    found = solve("MULTIPLIER 2,MODEL PDA,[DEMANDSFUTURE],J1 15")
    assert found.results["flow"] == pytest.approx(0.015, rel=1e-4)
    for words, warning in zip(("DEMAND MULTIPLIER?", "DEMAND MODEL?", "[DEMANDSFUTURE]"), found.warnings, strict=True):
        assert words in warning


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("[DEMANDS 2040],J1 15", "[DEMANDS 2040] is not used"),
        ("[OWN],x", "[OWN] is not used"),
        ("[DEMAND],J1 10", "Write the name in full"),
        ("[DEMANDS] J1 15", "beside [DEMANDS]"),
        ("[ROUGHNESS],P1 90", "old section"),
        ("[END],[DEMANDS],J1 15", "after [END]"),
        ("DEMAND CHARGE 1", "read as DEMAND MULTIPLIER"),
        ("SPECIFIC VISCOSITY 1", "read as SPECIFIC GRAVITY"),
        ("DEMAND MULTIPLIER 1 5", '"5" in [OPTIONS]'),
        ("DEMAND MULTIPLIER 2,DEMAND MULTIPLIER 1", "later line"),
        ("UNBALANCED MAYBE", "no such value"),
        ("TRIALS many", "no such value"),
        ("HYDRAULICS USE old.hyd", "solved afresh"),
        ("REQUIRED PRESSURE 20", "Add DEMAND MODEL PDA"),
        ("PATTERN Day,[PATTERNS],day 2", "Did you mean day"),
        ("[TIMES],CLOCKTIME 6", '"CLOCKTIME 6" in [TIMES]'),
        ("[TIMES],MINIMUM PRESSURE 6", "in [TIMES]"),
        ("[TIMES],PATTERN START 6 30", "several values"),
        ("[REPORT],DEMAND MULTIPLIER 2", "in [REPORT]"),
        ("[BACKDROP],UNITS GPM", "in [BACKDROP]"),
        ("[RULES],LINK P2 CLOSED AT TIME 0", "in [RULES]"),
        ("[ENERGY],DEMAND MULTIPLIER 2", "in [ENERGY]"),
        ("[ENERGY],GLOBAL EFFICIENCY 0.75", "gives no pump its power"),
        ("[CONTROLS],LINK P2 CLOSED IF NODE J1 ABOVE 99 OR BELOW 50", '"OR BELOW 50"'),
        ("[CONTROLS],LINK P2 CLOSED UNLESS NODE J1 ABOVE 99", "was read as LINK"),
        ("[STATUS],P2 90", "a pipe has no setting"),
        ("[STATUS],P2 CLOSED 0", "range of links"),
        ("[DEMANDS],J1 3", "[DEMANDS] replaces it"),
        ("[DEMANDS],R1 3", "at a reservoir"),
        ("[EMITTERS],R1 3", "Only a junction"),
        ("[EMITTERS],J1 0.1,J1 0.2", "later line"),
        ("[EMITTERS],J1 0.1 0.8", '"0.8" in [EMITTERS]'),
        ("[CURVES],x 0 50 10 40", '"10 40" in [CURVES]'),
        ("[PIPES],P3 J1 J2 100 100 120 0 OPEN CV", '"CV" in [PIPES]'),
        ("[VALVES],V J1 J2 100 PCV 50", "setting of valve"),
        ("[VALVES],V J1 J2 100 TCV 0 5", "minor loss of valve"),
        ("[VALVES],V J1 J2 100 GPV c 5,[CURVES],c 0 0,c 10 1", "minor loss of valve"),
        (PUMPED.format("POWER 3"), "POWER of pump"),
        (PUMPED.format("SPEED 0.9") + "[STATUS],PU OPEN", "SPEED of pump"),
        (PUMPED.format("PATTERN on") + "[PATTERNS],on 1,[STATUS],PU CLOSED", "CLOSED status"),
        ("VISCOSITY 30", "water"),
        ("SPECIFIC GRAVITY 0.8", "water"),
        ("VISCOSITY 0.001", "VISCOSITY read as the viscosity itself"),
        ("VISCOSITY 50," + PUMPED.format(""), "Pump curve on a viscous liquid"),
        ("SPECIFIC GRAVITY 1.04,[PUMPS],PU R1 J1 POWER 1", "Divide its POWER"),
        ("VISCOSITY 90,[PIPES],P3 J1 J2 100 100 120 5", "A minor loss is for turbulent flow"),
        ("HEADLOSS D-W", "If it holds C"),
        ("HEADLOSS C-M", "holds Manning's n"),
        ("[PIPES],P3 J1 J2 100 100 0.1", "holds C, usually"),
        ("[RESERVOIRS],R2 400,[PIPES],P3 R2 J1 100 12 120", "more head than its own length"),
        ("[RESERVOIRS],R2 -3000,[PIPES],P3 J2 R2 90000 60 120,[DEMANDS],J1 0,J2 0", "Usual loss in a network"),
    ],
)
def test_it_is_warned_of(solve, more, words):
    assert words in "\n".join(solve(more).warnings)


def test_a_low_c_throughout_is_warned_of(solve):
    assert "Typical roughness" in "\n".join(solve("", BASE.replace(" 120", " 13")).warnings)


def test_what_programs_write_earns_no_warning(solve):
    more = (
        "Specific Gravity 1.0,Trials 40,Accuracy 1e-3,Unbalanced Continue 10,Quality Trace R1,Map a.map,Pattern,"
        "Hydraulics Save a.hyd,Segments 100,Emitter Backflow Yes,Demand Model DDA,Required Pressure 20,Units lps,"
        "[TIMES],Duration 24,Report Start 0:00,Start ClockTime 12 am,Statistic Averaged,Minimum Traveltime 0,"
        "[DEMANDS],J1 4,J1 6,J2 5,J2 1,[CURVES],c 1 1 GENERIC,[REPORT],Nodes All,Pressure Precision 2,F-Factor Yes,"
        "[ENERGY],Global Price 0,Global Pattern,Demand Charge 0,Global Effic 75,[BACKDROP],UNITS None,[EMPTY],"
        "[CONTROLS],Pipe P2 Closed IF Junction J1 above 99,[COORDS],J1 0 0,[END],Written by another program"
    )
    assert solve(more).warnings == ()


def test_an_absurd_head_is_warned_of(solve):
    found = solve(
        "", "[JUNCTIONS],J1 0,J2 0 0.5,[RESERVOIRS],R1 10,[PIPES],P1 J1 J2 100 150 120,[PUMPS],PU R1 J1 POWER 15,"
    )
    (warning,) = found.warnings
    assert "Usual pressure in a network" in warning


def test_a_case_may_give_a_high_pressure_but_not_reach_it_by_a_slip():
    def warnings(source):
        return pipeproof.calculate(network([source, junction("J", 10)], [pipe("P", "R", "J")])).warnings

    assert "Usual pressure in a network" in warnings(reservoir("R", 3000))[0]
    (warning,) = warnings(reservoir("R", 0) | {"pressure": "90 barg"})
    assert "Usual pressure" not in warning and "viscosity" in warning.lower()


def test_a_setting_that_a_status_overrides_is_warned_of():
    valve = {"valve": "V", "from": "R", "to": "J", "type": "pressure-reducing", "setting": "2 bar", "status": "open"}
    found = pipeproof.calculate(network([reservoir("R", 50), junction("J", 1)], [valve]))
    assert 'The setting of valve "V" is not used' in found.warnings[0]


def test_a_valve_curve_with_a_dip_is_read_as_in_epanet(solve):
    base = "[JUNCTIONS],J1 0 0,J2 0 8,[RESERVOIRS],R1 80,[PIPES],P1 R1 J1 10 300 130,[VALVES],V1 J1 J2 100 GPV C1 0,"
    found = solve("[CURVES],C1 0 8,C1 2 9,C1 10 8.2,C1 20 9.5", base)
    assert found.to_dict()["nodes"]["J2"]["head"] == pytest.approx(70.80, abs=0.005)
    (warning,) = found.warnings
    assert "9.2 m is used, not 8.4 m" in warning


@pytest.mark.parametrize("energy", ["GLOBAL EFFIC 70", "GLOBAL EFFIC 70,PUMP PU EFFIC e,[CURVES],e 1 40,e 30 80"])
def test_a_pumps_power_is_epanets(solve, tmp_path, energy):
    toolkit = pytest.importorskip("epanet.toolkit")
    found = solve(f"SPECIFIC GRAVITY 1.03,{PUMPED.format('SPEED 0.8')}[ENERGY],{energy}")
    project = toolkit.createproject()
    toolkit.open(project, str(tmp_path / "model.inp"), str(tmp_path / "report"), "")
    toolkit.solveH(project)
    kilowatts = toolkit.getlinkvalue(project, toolkit.getlinkindex(project, "PU"), toolkit.ENERGY)
    toolkit.close(project)
    assert found.results["shaft_power"] == found.to_dict()["links"]["PU"]["power"]
    assert found.results["shaft_power"] == pytest.approx(1000 * kilowatts, rel=2e-3)


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize("name", ["Anytown", "BWSN1", "BakRyan", "Balerma", "LTown", "Modena", "Net1", "Net2"])
def test_a_sound_model_passes(name):
    assert pipeproof.calculate(SHARED / "networks" / f"{name}.inp").warnings == ()

"""What the sheet of a transient says, and what is refused."""

import pytest
from pytest import approx

import pipeproof
from pipeproof.errors import InputError, NoSolutionError
from support import ROOT, cli
from support.surge import G, closure, curve, main, pipe, run, verdicts

EXAMPLE = ROOT / "examples" / "valve-closure.yaml"
TANK = {"tank": "T", "at": "P1.end", "area": "1 m^2"}


def table(record, title):
    return {row[0]: row[1:] for each in record["tables"] if each["title"] == title for row in each["rows"]}


def warned(record, text):
    return any(text in warning for warning in record["warnings"])


@pytest.fixture(scope="module")
def example():
    return pipeproof.calculate(EXAMPLE)


@pytest.mark.slow
def test_the_sheet_compares_the_line_with_and_without_its_device(example):
    record = example.to_dict()
    extremes = table(record, "Extremes of the surge")
    assert list(extremes) == ["As designed", "Time step halved", "Without RV1"]
    assert extremes["As designed"][:2] == [record["results"]["max_head"], record["results"]["min_head"]]
    assert extremes["Without RV1"][0] > extremes["As designed"][0] + 50
    assert curve(record)[1].max() == approx(record["results"]["max_pressure"], rel=1e-5)
    assert {"surge-trace", "surge-envelopes", "surge-device-1"} <= {figure["id"] for figure in record["figures"]}
    assert (record["verdict"], record["notes"]) == ("pass", [])


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["json", "html", "pdf", "docx"])
def test_a_surge_sheet_verifies(example, ending, tmp_path):
    example.save(sheet := tmp_path / f"sheet.{ending}")
    assert cli.run("verify", sheet).status == 0


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_every_text_format_states_the_grid_and_the_formula(example, format):
    sheet = example.render(format)
    assert all(text in sheet for text in ("Method of characteristics", "Michaud", "Rigid column", "Time step"))


def test_the_formula_stands_beside_the_simulation():
    rows = table(run(main(closure(8, 14))), "Formula and simulation")
    assert (rows["Michaud"][0], rows["Rigid column"][0]) == approx((2 * 1000 * 1000 / 8, 1000 * 1000 / 8))
    assert rows["Rigid column"][0] < rows["Simulated"][0] < rows["Michaud"][0]


def test_a_pinned_formula_changes_the_screening_but_not_the_simulation():
    free, pinned = (run(main(closure(8, 14), use=use)) for use in ({}, {"surge_pressure": "rigid-column"}))
    assert next(iter(table(pinned, "Formula and simulation"))) == "Rigid column"
    assert pinned["results"] == free["results"]


def test_vapour_pressure_fails_the_check_and_voids_the_trace():
    record = run(main(closure(0, 8), level=50))
    assert (record["verdict"], verdicts(record)["surge-above-vapour-pressure"]) == ("fail", "fail")
    assert record["results"]["vapour_time"] == approx(2, abs=0.011)
    assert warned(record, "The trace is not valid from then on")
    assert curve(record)[0][-1] == approx(record["results"]["vapour_time"])
    assert all("not valid" in answer["label"] for answer in record["answers"][:4])


def test_a_summit_boils_first():
    record = run(main(closure(0, 8), [pipe("P1", 500, end_elevation="215 m"), pipe("P2", 500)]))
    assert record["results"]["vapour_time"] == approx(2.5, abs=0.03)


def test_without_a_vapour_pressure_only_a_vacuum_is_judged():
    fluid = {"density": "1000 kg/m^3", "viscosity": "1 mPa*s"}
    found = [verdicts(run(main(closure(0, 5), level=level, fluid=fluid))) for level in (50, 300)]
    assert [each["surge-above-vapour-pressure"] for each in found] == ["fail", "not checked"]


@pytest.mark.parametrize(("limit", "verdict"), [(39, "fail"), (40, "pass")])
def test_rating_stress_and_own_checks_use_the_simulated_peak(limit, verdict):
    wall = {"pressure_rating": f"{limit} bar", "wall_thickness": "10 mm", "allowable_stress": f"{limit * 2.55} MPa"}
    checks = [f"max_pressure <= {limit} bar", {"require": f"max_head <= {limit * 1e2 / G} m", "at": "P1"}]
    found = verdicts(run(main(closure(0, 5), [pipe(**wall)], checks=checks)))
    assert {found[id] for id in ("surge-within-rating", "surge-hoop-stress", "case-1", "case-2")} == {verdict}


@pytest.mark.slow
def test_a_tank_that_spills_or_empties_and_a_vessel_that_empties_fail():
    tank = verdicts(run(main(closure(0, 130, {**TANK, "top": "304 m", "bottom": "296 m"}))))
    assert (tank["tank-does-not-spill"], tank["tank-does-not-drain"]) == ("fail", "fail")
    vessel = {"vessel": "A", "at": "P1.end", "air_volume": "2 m^3", "volume": "2.1 m^3"}
    assert verdicts(run(main(closure(0, 12, vessel))))["vessel-does-not-drain"] == "fail"


@pytest.mark.slow
def test_the_shortest_safe_closure_is_found_by_simulation():
    def case(time):
        return main({**closure(0, 20), "time": time}, [pipe(pressure_rating="33 bar")])

    found = run(case("unknown"))
    time = found["results"]["closure_time"]
    assert verdicts(found)["surge-within-rating"] == "pass"
    assert run(case(f"{time} s"))["results"]["max_head"] == found["results"]["max_head"]
    assert run(case(f"{0.985 * time} s"))["verdict"] == "fail"


def test_a_search_says_when_any_closure_is_safe_or_none():
    def search(rating):
        return run(main({**closure(0, 8), "time": "unknown"}, [pipe(pressure_rating=rating)]))

    assert search("50 bar")["results"]["closure_time"] == 0
    with pytest.raises(NoSolutionError, match="even a closure in 4"):
        search("30 bar")


def test_the_grid_and_its_adjustments_are_reported():
    pipes = [pipe("P1", 1000), pipe("P2", 130)]
    chosen = table(run(main(closure(0, 5), pipes)), "Grid of the simulation")
    assert all(abs(row[-1]) <= 0.002 for row in chosen.values())
    record = run(main(closure(0, 5, time_step="0.04 s"), pipes))
    assert table(record, "Grid of the simulation")["P2"][1:4] == [3, 1000, approx(130 / 3 / 0.04)]
    assert warned(record, "P2: the wave speed is changed by 8.3")


@pytest.mark.parametrize(
    ("case", "text"),
    [
        (main(closure(5, 6)), "may miss the extremes"),
        (main(closure(0, 10, TANK)), "has not finished its swing"),
        (main({"duration": "5 s"}), "names no event"),
        (main(closure(0, 5), checks=["pressure <= 31 bar"]), "steady flow only"),
    ],
)
def test_warnings(case, text):
    assert warned(run(case), text)


def test_an_assumed_elevation_is_a_warning_and_does_not_depend_on_the_datum():
    def pressure(datum):
        case = main(closure(0, 5))
        case["line"] |= {"from": {"level": f"{datum + 300} m"}, "to": {"level": f"{datum} m"}}
        record = run(case)
        assert warned(record, "elevation is not given")
        return record["results"]["min_pressure"]

    assert pressure(0) == approx(pressure(800))


def test_a_users_own_law_drives_the_simulation(tmp_path):
    (tmp_path / "valve.yaml").write_text(
        "methods:\n  valve-throttling:\n    replaces: true\n    name: Late valve\n    definition: true\n"
        "    formula: h_tau = h_m\n    source: test\n"
    )
    results = pipeproof.calculate(main(closure(8, 13)), kb=tmp_path).results
    assert results["max_head"] - 300 == approx(1000 / G)


PARALLEL = {"parallel": [[pipe("A", friction=0.02)], [pipe("B", friction=0.02)]]}


@pytest.mark.parametrize(
    ("case", "text"),
    [
        (main(closure(1, 5), [pipe(), PARALLEL]), "parallel branches"),
        ({"network": {"nodes": [], "links": []}, "surge": closure(1, 5)}, "not for a network"),
        (main(closure(1, 5, time_step="1e-7 s")), "too fine"),
        (main(closure(1, 5, time_step="1e-320 s")), "too fine"),
        (main(closure(1, 1e9)), "too fine"),
        (main(closure(1, 500), [pipe(), pipe("P2", 0.01)]), "length of pipe P2"),
        (main(closure(0, 5, time_step="0.02 s"), [pipe(), pipe("P2", 10)]), "wave speed of pipe P2 by 50"),
        (main(closure(1, 5, time_step="0.5 s"), [pipe(friction=0.2)]), "too long for the friction of pipe P1"),
        (main(closure(1, 5), [pipe(), pipe("P2", 0)]), "P2 has none"),
        (main({**closure(1, 5), "close": "V2"}), 'no valve "V2"'),
        (main({**closure(1, 5), "close": "P1"}), 'no valve "P1"'),
        (main({"close": "V1", "duration": "5 s"}), "needs one of `time` and `opening`"),
        (main({"time": "1 s", "duration": "5 s"}), "goes with `close` or `open`"),
        (main({**closure(1, 5), "duration": "unknown"}), "only the `time` of a closure"),
        (main(closure(-1, 5)), "must not be negative"),
        (main({"close": "V1", "duration": "5 s", "opening": [["0 s", 100], ["1 s", 0]]}), "cannot pass 100 %"),
        (main({"close": "V1", "duration": "5 s", "opening": [["1 s", 1], ["1 s", 0]]}), "times must rise"),
        (main(closure(1, 5, {**TANK, "at": "P1"})), "not an end of a pipe"),
        (main(closure(1, 5, {**TANK, "diameter": "1 m"})), "one of `area` and `diameter`"),
        (main(closure(1, 5, {**TANK, "inflow_k": 2})), "a throttle needs"),
        (main(closure(1, 5, {**TANK, "kv": 2})), 'unknown key "kv"'),
        (main(closure(1, 5, TANK, TANK)), "is not free"),
        (main(closure(1, 5, {"relief": "R", "at": "P1.end", "set_pressure": "5 bar", "kv": 9})), "would be open"),
        (main(closure(1, 5), fluid={"name": "air", "temperature": "20 degC"}), "only in a liquid"),
    ],
)
def test_refusals(case, text):
    with pytest.raises(InputError, match=text):
        pipeproof.calculate(case)

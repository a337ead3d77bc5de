"""The choice of a standard size, against bores and losses from fluids."""

import pytest
from fluids.piping import nearest_pipe

import pipeproof
from support.lines import calculate, loss

PIPE = {"pipe": "L", "length": "300 m", "size": "unknown", "schedule": 40, "roughness": "0.05 mm"}


def bore(inches):
    return nearest_pipe(NPS=inches, schedule="40")[1]


def tanks(fall):
    return {"from": {"level": f"{fall} m"}, "to": {"level": "0 m"}}


@pytest.mark.parametrize(("share", "size", "smaller"), [(1.01, 4, "3 1/2 in"), (0.99, 5, "4 in")])
def test_the_smallest_size_that_the_head_allows(share, size, smaller):
    fall = share * loss(0.02, bore(4), 300)
    record = calculate([PIPE], "20 L/s", tanks(fall))
    assert record["results"]["size"] == record["links"]["L"]["size"] == f"{size} in"
    assert record["results"]["spare_head"] == pytest.approx(fall - loss(0.02, bore(size), 300), abs=0.03)
    assert f"The next smaller, {smaller}, does not. Head available" in record["iterations"][0]


def test_a_check_decides_where_there_are_no_ends():
    record = calculate([PIPE, PIPE | {"pipe": "M"}], "20 L/s", {}, checks=["velocity <= 1.5 m/s"])
    assert [record["links"][id]["diameter"] for id in "LM"] == pytest.approx([bore(6)] * 2, rel=1e-3)
    assert "V ≤ 1.5 m/s, but V = 1.55" in record["tables"][0]["rows"][-2][-1]


@pytest.mark.slow
def test_another_value_may_be_unknown_too():
    record = calculate([PIPE], "unknown", tanks(10), checks=["flow >= 20 L/s"])
    assert loss(0.02, bore(4), 300) > 10 > loss(0.02, bore(5), 300)
    assert record["results"]["size"] == "5 in"
    assert loss(record["results"]["flow"], bore(5), 300) == pytest.approx(10, rel=3e-3)


def test_npsh_sizes_a_suction_pipe():
    pump = {"pump": "P", "head": "unknown", "elevation": "3 m", "npsh_required": "4 m"}
    record = calculate([PIPE, pump], "20 L/s", {"from": {"level": "0 m"}, "to": {"level": "30 m"}})
    assert loss(0.02, bore(5), 300) > 10.09 - 3 - 4 > loss(0.02, bore(6), 300)
    assert record["results"]["size"] == "6 in"


def test_a_size_that_nothing_limits_is_pointed_out():
    assert any("No check limits the size" in text for text in calculate([PIPE], "1 L/s", {})["warnings"])


def test_checks_that_leave_no_size_show_the_two_nearest():
    with pytest.raises(pipeproof.NoSolutionError, match=r"(?s)no size of .*With 5 in: .*With 6 in: "):
        calculate([PIPE], "20 L/s", {}, checks=["velocity <= 1.5 m/s", "velocity >= 1.4 m/s"])


@pytest.mark.parametrize(
    ("elements", "message"),
    [
        ([{key: value for key, value in PIPE.items() if key != "schedule"}], "needs `schedule`"),
        ([{key: value for key, value in PIPE.items() if key != "length"}], "length"),
        ([PIPE | {"diameter": "1 m"}], "not both"),
        ([PIPE, PIPE | {"pipe": "M", "schedule": 80}], "one schedule"),
    ],
)
def test_bad_sizing(elements, message):
    with pytest.raises(pipeproof.InputError, match=message):
        calculate(elements, "20 L/s", tanks(10))


def test_a_surge_needs_its_sizes_stated():
    with pytest.raises(pipeproof.InputError, match="Choose the size without `surge`"):
        calculate(
            [PIPE, {"valve": "V", "k": 1}], "20 L/s", tanks(10), surge={"close": "V", "time": "5 s", "duration": "9 s"}
        )

"""A check's message may quote values."""

import pytest

import pipeproof

RULES = """
checks:
  slow: {name: Slow, require: V <= 1 m/s, severity: %s, message: 'At {Q}, it runs at {velocity}. {not this}{nor_this}'}
"""
SAID = "At %s L/s, it runs at %s m/s. {not this}{nor_this}"


@pytest.fixture(params=["warn", "fail"])
def kb(request, tmp_path):
    (tmp_path / "rules.yaml").write_text(RULES % request.param)
    return tmp_path / "rules.yaml"


def test_on_a_sheet(kb):
    given = {"flow": "10 L/s", "diameter": "100 mm"}
    record = pipeproof.calculate({"given": given, "find": ["velocity"]}, kb=kb).to_dict()
    assert [check["message"] for check in record["checks"] if check["id"] == "slow"] == [SAID % (10, 1.273)]


def test_each_row_of_a_line_list_has_its_own_values(kb, tmp_path):
    rows = [f"water,20,{flow},100,10,0.05" for flow in (10, 20)]
    header = "fluid,temperature [degC],flow [L/s],diameter [mm],length [m],roughness [mm]"
    (tmp_path / "list.csv").write_text("\n".join([header, *rows]))
    pipeproof.batch(tmp_path / "list.csv", kb=kb).save(tmp_path / "out.csv")
    first, second = (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()[1:]
    assert SAID % (10, 1.273) in first
    assert SAID % (20, 2.546) in second

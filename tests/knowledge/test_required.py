"""The list of quantities that the engine relies on is true of its source, and `kb check` holds the knowledge to it."""

import ast

import pytest

from pipeproof.knowledge import Knowledge, load_knowledge
from pipeproof.knowledge.required import required, unmet_requirements
from support import ROOT
from support.cli import run

LISTED = required().data
DECLARED = {id for ids in LISTED["numbers"].values() for id in ids} | set(LISTED["categories"])
# Words that are the id of a quantity, but that the engine uses in another sense: in SVG, and as a key of a pump.
OTHER_SENSES = {"width", "height", "arrangement"}
# The names that the engine puts together from parts.
COMPOSED = {
    *(
        f"{curve}{part}_{side}"
        for curve in ("head", "efficiency", "npsh")
        for part in ("", "_flow")
        for side in ("below", "above")
    ),
    *(f"curve_{what}_{index}" for what in ("flow", "head") for index in (1, 2, 3)),
    *(f"epanet_{what}_unit" for what in ("length", "diameter", "roughness", "power")),
    *("efficiency_form", "npsh_form", "absolute_fluid_pressure"),
}


@pytest.fixture(scope="module")
def trees():
    return [ast.parse(path.read_text("utf-8")) for path in (ROOT / "engine").rglob("*.py")]


def words(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value
        elif isinstance(node, ast.keyword) and node.arg and node.arg.startswith("epanet_"):
            yield node.arg


def test_the_list_is_just_the_quantities_that_the_source_names(trees):
    named = {word for tree in trees for word in words(tree)} & set(load_knowledge().entries["quantities"])
    assert (named - OTHER_SENSES) | COMPOSED == DECLARED
    assert set(LISTED["defaults"]) <= DECLARED


def test_no_quantity_is_asked_for_by_a_misspelt_name(trees):
    asked = []
    for call in (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call)):
        name = getattr(call.func, "attr", getattr(call.func, "id", ""))
        if name in ("resolve", "value", "quantity", "given", "solved", "unit", "policy", "constant", "law", "added"):
            asked += call.args[:1]
        elif name in ("known", "need") or (name == "require" and isinstance(call.func, ast.Name)):
            asked += call.args[1:] if name == "known" else call.args[1:2]
    names = {node.value for node in asked if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    assert len(names) > 50 and not names - DECLARED


def test_a_quantity_that_is_missing_is_a_fault():
    entries = {kind: dict(held) for kind, held in load_knowledge().entries.items()}
    del entries["quantities"]["local_loss"]
    (fault,) = unmet_requirements(Knowledge(entries))
    assert fault.message == 'the engine relies on the quantity "local_loss", which the knowledge lacks'


@pytest.mark.slow
def test_kb_check_finds_a_replacement_that_the_engine_cannot_use(tmp_path):
    replacements = {
        "head_span": ("symbol: H_span, unit: Pa", "being a length"),
        "set_pressure": ("symbol: p_set, unit: Pa, datum: absolute", "being a pressure, with `datum: gauge`"),
        "throttle": ("symbol: throttle, choices: [none]", "being a category with the choices none and fitted"),
        "step_tolerance": ("symbol: delta_step", "having a `default`"),
    }
    entries = [f"  {id}: {{name: Own, {keys}, replaces: true}}" for id, (keys, _) in replacements.items()]
    (tmp_path / "own.yaml").write_text("\n".join(["quantities:", *entries]))
    done = run("kb", "check", tmp_path)
    assert done.status == 1
    for line, (id, (_, need)) in enumerate(replacements.items(), 2):
        assert f"own.yaml:{line}: the engine relies on {id} {need}" in done.err

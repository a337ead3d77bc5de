"""Formulas inside a user's knowledge file: terms, fitted units, and faults with their line."""

import copy
import json
import textwrap

import pytest
from hypothesis import given

from pipeproof.documents import read_text
from pipeproof.errors import InputError
from pipeproof.inference.attempts import attempt
from pipeproof.inference.facts import given as fact
from pipeproof.inference.scope import Scope
from pipeproof.knowledge import Knowledge, load_knowledge
from pipeproof.knowledge.entries import entry_of
from support.formulas import randoms, seeded


@pytest.fixture
def run(tmp_path):
    """The attempt of a method whose first line is line 4 of its file."""

    def run(body, **values):
        text = "methods:\n  mine:\n    source: A test\n" + textwrap.indent(body, "    ")
        (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
        knowledge = load_knowledge([tmp_path])
        facts = {name: fact(name, value) for name, value in values.items()}
        return attempt(Scope(knowledge, "", facts, []), knowledge.method("mine"))

    return run


def test_terms_build_on_each_other_and_shadow_symbols(run):
    tried = run("where: {A: Re / 2, D: A + 6}\nformula: f = 1 / D\nvalid: [A < 10]", reynolds=8.0)
    assert (tried.value, tried.verdict, tried.method.inputs) == (0.1, True, ("reynolds",))


def test_a_term_in_a_branch_not_taken_cannot_fail(run):
    body = "where: {A: sqrt(Re - 100)}\nformula: f = A if Re > 100 else 0.5"
    assert (run(body, reynolds=1.0).value, run(body, reynolds=109.0).value) == (0.5, 3)


def test_a_term_may_depend_on_the_result(run):
    assert run("where: {A: f^2}\nformula: f = Re - A", reynolds=0.11).value == pytest.approx(0.1, rel=1e-12)


@pytest.mark.parametrize("side", ["sqrt(f)", "1 / sqrt(f)", "f^0.25", "acos(f)", "asin(f)", "atan(f)"])
def test_rearranging_invents_no_solution(run, side):
    body = f"formula: {side} = Re - 6"
    assert run(body, reynolds=6.5).value > 0
    assert run(body, reynolds=1.0).failure == "the equation has no solution here"


def test_a_term_borrows_another_method(run):
    assert run("where:\n  A: {method: laminar, with: {Re: 2 * Re}}\nformula: f = A", reynolds=320.0).value == 0.1


def test_fitted_units_are_bare_in_the_formula_and_real_in_conditions(run):
    tried = run("formula: V = 2 * sqrt(D)\nunits: {V: ft/s, D: in}\nvalid: [D < 0.3 m]", diameter=9 * 0.0254)
    assert (tried.value, tried.verdict) == (pytest.approx(6 * 0.3048), True)


def test_terms_that_share_terms_do_not_take_exponential_time(run):
    terms = "".join(f"  t{n}: (t{n - 1} + t{n - 2}) / 2\n" for n in range(2, 90))
    assert run(f"where:\n  t0: Re\n  t1: Re\n{terms}formula: f = t89", reynolds=0.5).value == 0.5


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("formula: f = 64 / Ree", ':4: unknown symbol "Ree"'),
        ("formula: f = D / Re", ":4: dimension error"),
        ("formula: f = A\nwhere:\n  A: B\n  B: 1", ':6: the term "B" is used before'),
        ("formula: f = A\nwhere:\n  A: A + 1", ':6: the term "A" is used before'),
        ("formula: f = A\nwhere:\n  A: {method: mine}", ":6: .* in terms of itself"),
        ("formula: f = 1\nwhere:\n  sqrt: 1", ":6: .* cannot name a term"),
        ("formula: f = 1\nvalid:\n  - Re + 1", ":6: .* is not a condition"),
        ("formula: f = 1\nvalid:\n  - fluid == 'watter'", ':6: fluid is never "watter"'),
        ("formula: V = D\nunits:\n  D: kg", ":6: diameter is a length"),
        ("formula: f = Re - f^2\nguess: 2 * f", ":5: a guess at friction_factor cannot depend"),
        pytest.param("formula: f = 1\nwhere:\n" + "".join(f"  t{n}: 1\n" for n in range(101)), "100 terms", id="terms"),
    ],
)
def test_a_fault_is_placed(run, body, message):
    with pytest.raises(InputError, match=message):
        run(body)


ODD_VALUES = [None, "", "x", "0", "-1", "1 m", "Re > 1", "'a'", "f = f", "laminar", [], ["1"], [["1"]], {}, {"a": "1"}]


def slots(holder):
    for key in holder if isinstance(holder, dict) else range(len(holder)):
        yield holder, key
        if isinstance(holder[key], dict | list) and key not in ("examples", "rows", "sizes"):
            yield from slots(holder[key])


@pytest.mark.slow
@seeded(600)
@given(randoms)
def test_a_damaged_entry_builds_or_gets_a_placed_error(random):
    entries = {kind: dict(listed) for kind, listed in load_knowledge().entries.items()}
    kind = random.choice([kind for kind in entries if entries[kind]] + ["methods", "fittings"] * 3)
    id = random.choice(list(entries[kind]))
    data = copy.deepcopy(entries[kind][id].item.data)
    holder, key = random.choice(list(slots(data)))
    if random.random() < 0.2:
        del holder[key]
    else:
        holder[key] = random.choice(ODD_VALUES)
    entries[kind][id] = entry = entry_of(kind, id, read_text(json.dumps(data, ensure_ascii=False), "mine.yaml"))
    try:
        Knowledge(entries).build(entry)
    except InputError as error:
        assert error.place.line

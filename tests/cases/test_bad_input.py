"""Bad input gets exit 2 and a message with its file, line, excerpt and a suggestion."""

import pytest

import pipeproof
from support.cli import LINE, run, write_case

# What is typed in place of what, the line that is blamed, and words from the message and from the suggestion.
MISTAKES = {
    "missing unit": ("200 m", "200", 9, "unit", "200 m"),
    "wrong unit": ("200 m", "200 kg", 9, "kg", "200 m"),
    "unknown unit": ("200 m", "200 meterz", 9, "meterz", "meter"),
    "ambiguous comma": ("200 m", '"1,200 m"', 9, "ambiguous", "1200"),
    "unknown top key": ("title:", "titel:", 1, "titel", "title"),
    "unknown pipe key": ("length:", "lenght:", 9, "lenght", "Did you mean length?"),
    "unknown end key": ("{level: 25 m}", "{levl: 25 m}", 6, "levl", "level"),
    "unknown fluid key": ("temperature:", "temprature:", 2, "temprature", "temperature"),
    "unknown fitting": ("entrance-sharp", "entrance-shrap", 8, "entrance-shrap", "entrance-sharp"),
    "unknown material": ("commercial-steel", "comercial-steel", 9, "comercial-steel", "commercial-steel"),
    "unknown fluid": ("water", "watter", 2, "watter", "water"),
    "unknown method": ("title: Tank to tank", "use: {friction_factor: haland}", 1, "haland", "haaland"),
    "unknown name in a check": ("title: Tank to tank", "checks: [velocty < 2 m/s]", 1, "velocty", "velocity"),
    "duplicate key": ("  to:", "  from:", 6, "duplicate", "Keep one"),
    "duplicate key in braces": ("200 m,", "200 m, length: 20 m,", 9, "duplicate", "Keep one"),
    "negative bore": ("100 mm", "-100 mm", 9, "diameter must be greater than zero", "sign"),
    "zero bore": ("100 mm", "0 mm", 9, "diameter must be greater than zero", "sign"),
    "negative length": ("200 m", "-200 m", 9, "length", "sign"),
    "fractional count": ("count: 2", "count: 2.5", 10, "whole", "Check the number"),
    "comma inside braces": ("200 m", "1,200 m", 9, "ambiguous", "1200"),
    "infinite length": ("200 m", "1e999 m", 9, "1e999", "exponent"),
    "too hot": ("20 degC", "900 degC", 2, "900", "give viscosity"),
    "too cold": ("20 degC", "-30 degC", 2, "30", "give viscosity"),
    "kelvin for celsius": ("20 degC", "20 K", 2, "°C", "give viscosity"),
    "two unknowns": ("200 m", "unknown", 9, "only one", "Give the other"),
    "tab": ("  flow:", "\tflow:", 4, "not valid YAML", "space"),
}


@pytest.mark.slow
@pytest.mark.parametrize(("right", "wrong", "line", "said", "suggested"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_is_placed_and_explained(tmp_path, right, wrong, line, said, suggested):
    text = LINE.replace(right, wrong)
    path = write_case(tmp_path, text)
    ran = run("calc", path)
    assert (ran.status, ran.out) == (2, ""), ran.err
    message, excerpt, caret, *rest = ran.err.splitlines()
    assert message.startswith(f"{path}:{line}: ")
    assert said.lower() in message.removeprefix(str(path)).lower()
    assert excerpt.split() == [str(line), "|", *text.splitlines()[line - 1].split()]
    assert caret.strip() == "^"
    with pytest.raises(pipeproof.InputError) as caught:
        pipeproof.calculate(path)
    assert caught.value.hint, ran.err
    assert suggested in caught.value.hint and caught.value.hint in "\n".join(rest)


def test_the_caret_is_under_the_mistake(tmp_path):
    _, excerpt, caret, *_ = run("calc", write_case(tmp_path, LINE.replace("100 mm", "100 kg"))).err.splitlines()
    assert excerpt[caret.index("^") :].startswith("100 kg")


def test_a_duplicate_key_shows_both_places(tmp_path):
    said = run("calc", write_case(tmp_path, LINE + "title: Again\n")).err
    assert "case.yaml:1:" in said and "case.yaml:12:" in said


@pytest.mark.parametrize(
    "content",
    [b"", b"# nothing\n", b"words", b"- a\n", b"line: [", b"line:\n", b"\x00\xff\x01", b"a: *b", b"a: 1\n---\nb: 2\n"],
)
def test_a_file_that_is_no_case(tmp_path, content):
    path = tmp_path / "case.yaml"
    path.write_bytes(content)
    ran = run("calc", path)
    assert (ran.status, ran.out) == (2, "") and ran.err.startswith(str(path))


@pytest.mark.parametrize("name", ["absent.yaml", ""])
def test_a_path_that_is_no_file(tmp_path, name):
    ran = run("calc", tmp_path / name)
    assert ran.status == 2 and ran.err.startswith(str(tmp_path / name))


@pytest.mark.parametrize("wrong", ["", "[]", "{}", "[1, 2]", "{a: 1}", "true"])
@pytest.mark.parametrize("right", ["200 m", "20 degC", "water", "commercial-steel", "exit", "{level: 25 m}", "unknown"])
def test_a_value_of_the_wrong_shape(tmp_path, right, wrong):
    path = write_case(tmp_path, LINE.replace(right, wrong))
    ran = run("calc", path)
    assert ran.status == 2 and ran.err.startswith(f"{path}:")


@pytest.mark.parametrize("typed", ["1e3", "1E3", "1.0e+3", "1000"])
def test_an_exponent_without_a_point_is_a_number(tmp_path, typed):
    path = write_case(tmp_path, f"given: {{Re: {typed}}}\nfind: [friction_factor]\n")
    assert pipeproof.calculate(path).results["friction_factor"] == pytest.approx(0.064)


def test_a_fault_in_the_users_knowledge_is_placed_in_that_file(tmp_path):
    (tmp_path / "ours").mkdir()
    own = tmp_path / "ours" / "own.yaml"
    own.write_text("methods:\n  own:\n    formula: h_L = V * L\n    source: A note\n")
    ran = run("calc", write_case(tmp_path), "--kb", own.parent)
    assert ran.status == 2 and ran.err.startswith(f"{own}:3: ") and "h_L = V * L" in ran.err

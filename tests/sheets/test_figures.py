"""The figures: their data against outside values, and their drawings as geometry."""

import base64
import math
import random
import re
import subprocess
import sys
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

import pytest
from fluids.friction import Colebrook

import pipeproof
from pipeproof.record.figures import Axis, Bar, Bars, Chart, Schematic, Series, Symbol
from pipeproof.sheets.figures import draw, draw_all
from pipeproof.sheets.figures.geometry import Box, clip_line, clip_polygon
from pipeproof.sheets.figures.lettering import width_of
from pipeproof.sheets.figures.scales import fit
from pipeproof.sheets.formats import render
from support import ROOT

SVG = "{http://www.w3.org/2000/svg}"
PLAIN = ("svg", "title", "rect", "g", "path", "polyline", "polygon", "circle", "text")
EXAMPLES = sorted(path.stem for path in (ROOT / "examples").glob("*.yaml"))
HOSTILE = ["</text><script>alert(1)</script>&amp;", "Трубопровод " * 12, "W" * 300, "a\x00\x1b[31m\ud800\uffff]]>"]
WATER = {"density": "1000 kg/m^3", "viscosity": "1 cP"}
PIPE = {"length": "100 m", "diameter": "100 mm", "friction_factor": 0.02}
# 2 m/s in 100 mm, whose velocity head is 4 / (2 × 9.80665).
FLOW, VELOCITY_HEAD = f"{2 * math.pi * 0.05**2} m^3/s", 0.2039432


@cache
def example(name):
    return pipeproof.calculate(ROOT / "examples" / f"{name}.yaml")._record


def overlap(a, b):
    return a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom


def by_id(record):
    return {figure.id: figure for figure in record.figures}


def line(elements, **ends):
    case = {"title": "Line", "fluid": WATER, "line": {"flow": FLOW, "elements": elements, **ends}}
    return by_id(pipeproof.calculate(case)._record)


def moody(use=None, kb=(), **given):
    case = {"title": "f", "given": given, "find": ["friction_factor"], "use": {"friction_factor": use} if use else {}}
    return by_id(pipeproof.calculate(case, kb=kb)._record)["moody-chart"]


def series(chart, label):
    return next(each for each in chart.series if each.label == label)


def chart(*drawn, unit="m"):
    return Chart("chart", "A chart", Axis("x"), Axis("y", unit), drawn)


def parts(figure, tag):
    return list(ElementTree.fromstring(draw(figure).svg).iter(SVG + tag))


def points_of(shape):
    return [tuple(map(float, pair.split(","))) for pair in shape.get("points").split()]


def assert_sound(figure):
    """Only plain elements, all on the page, and no text on other text."""
    shown = draw(figure)
    root, page, boxes = ElementTree.fromstring(shown.svg.encode()), Box(0, 0, shown.width, shown.height).grown(0.5), []
    for element in root.iter():
        assert element.tag.removeprefix(SVG) in PLAIN
        assert not {"id", "class", "style", "href"} & set(element.attrib)
        if element.get("points"):
            assert all(map(page.holds, points_of(element)))
        if element.tag == SVG + "text" and not element.get("transform"):
            size, y = float(element.get("font-size", 8)), float(element.get("y"))
            width = width_of(element.text, size)
            x = float(element.get("x")) - width * {None: 0, "middle": 0.5, "end": 1}[element.get("text-anchor")]
            boxes.append((Box(x, y - 0.75 * size, x + width, y + 0.1 * size), element.text))
    assert [text for box, text in boxes if not all(map(page.holds, box.corners))] == []
    assert [(one, other) for (a, one), (b, other) in combinations(boxes, 2) if overlap(a, b)] == []
    assert shown.height < 650


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_every_figure_of_every_example_is_sound(name):
    record = example(name)
    assert record.figures
    for figure in record.figures:
        assert_sound(figure)
    if grades := by_id(record).get("grade-lines"):
        # The last point but one is reached by walking the elements, and must arrive at the solver's head.
        assert series(grades, "Energy line").points[-2][1] == pytest.approx(
            record.nodes["to"]["head"], rel=1e-4, abs=1e-6
        )


@pytest.mark.parametrize(
    ("axis", "values", "labels"),
    [
        (Axis("", "ft"), [0, 30], "0 20 40 60 80 100"),
        (Axis("", "degC"), [273.15, 298.15], "0 5 10 15 20 25"),
        (Axis(""), [-0.25, 0.3], "−0.3 −0.2 −0.1 0.0 0.1 0.2 0.3"),
        (Axis(""), [1000.001, 1000.004], "1000.0010 1000.0015 1000.0020 1000.0025 1000.0030 1000.0035 1000.0040"),
        (Axis("", logarithmic=True), [0, 2e3, 5e6], "10³ 10⁴ 10⁵ 10⁶ 10⁷"),
        (Axis("", logarithmic=True), [0.3, 40], "0.2 0.5 1 2 5 10 20 50"),
    ],
)
def test_ticks_are_round_in_the_shown_unit(axis, values, labels):
    assert " ".join(label for _, label in fit(axis, values, 7).ticks if label) == labels


@pytest.mark.parametrize("logarithmic", [False, True])
@pytest.mark.parametrize(
    "points",
    [
        (),
        ((0, 0),),
        ((3, 5e8),),
        ((1, 2), (5, 2)),
        ((1, 1), (1, 1 + 1e-15)),
        ((1, 1), (2, math.nan), (3, 2), (4, math.inf), (5, -1), (6, 1e308)),
        ((1e-30, 1e-12), (1e30, 1e12)),
    ],
)
def test_degenerate_data(points, logarithmic):
    axis = Axis("x", "", logarithmic)
    styles = ("solid", "markers", "region")
    assert_sound(Chart("chart", "", axis, axis, tuple(Series(style, points, style) for style in styles)))


def test_a_lone_point_is_visible():
    assert len(parts(chart(Series("", ((1, 1),))), "circle")) == 1


def test_clipping():
    box = Box(0, 0, 10, 10)
    assert clip_line([(-5, 5), (5, 5), (5, 15), (8, 15), (8, 5)], box) == [[(0, 5), (5, 5), (5, 10)], [(8, 10), (8, 5)]]
    assert set(clip_polygon([(5, 5), (15, 5), (15, 15), (5, 15)], box)) == {(5, 5), (10, 5), (10, 10), (5, 10)}


@pytest.mark.slow
def test_a_long_trace_is_thinned_but_keeps_its_peak():
    trace = tuple((step, 10.0 if step == 12_345 else math.sin(step)) for step in range(30_000))
    figure = chart(Series("", trace), Series("", ((12_345, 10.0),), "markers"))
    drawn = max(map(points_of, parts(figure, "polyline")), key=len)
    assert len(drawn) < 8000
    assert min(y for _, y in drawn) == pytest.approx(float(parts(figure, "circle")[0].get("cy")), abs=0.1)


def test_crowded_tags_keep_apart():
    chance = random.Random(1)
    points = tuple((chance.gauss(0, 1), chance.gauss(0, 1)) for _ in range(40))
    figure = chart(Series("", points, "markers", tuple(f"pipe {number}" for number in range(40))))
    assert_sound(figure)
    assert sum(text.text.startswith("pipe") for text in parts(figure, "text")) == 40


@pytest.mark.parametrize("text", HOSTILE, ids=["markup", "cyrillic", "long", "controls"])
def test_text_stays_text_and_on_the_page(text):
    drawn = (Series(text, ((0, 0), (1, 1)), "solid", (text, text)),)
    assert_sound(Chart("chart", text, Axis(text), Axis(text), drawn, text))
    assert_sound(Bars("bars", text, Axis(text), (Bar(text, 1, 2), Bar(text, -0.5, -1))))
    assert_sound(Schematic("schematic", text, (Symbol("tank", "", text), *[Symbol("pipe", "1", text)] * 9)))


@pytest.mark.parametrize("count", [1, 20, 100, 200])
def test_a_schematic_wraps_and_keeps_every_number_in_order(count):
    shapes = ("pipe", "fitting", "valve", "pump", "turbine", "expansion")
    symbols = tuple(Symbol(shapes[n % 6], str(n + 1), "Swing check valve", (("L", 12.5, "m"),)) for n in range(count))
    figure = Schematic("schematic", "", symbols)
    assert_sound(figure)
    numbers = sorted((float(t.get("y")), float(t.get("x")), t.text) for t in parts(figure, "text") if t.text.isdigit())
    assert [int(text) for _, _, text in numbers] == list(range(1, count + 1))


def test_parallel_branches_lie_one_above_the_other():
    branches = tuple((Symbol("pipe", name, f"Pipe {name}"),) for name in "ABC")
    figure = Schematic("schematic", "", (Symbol("pump", "1"), Symbol("parallel", "2", branches=branches)))
    assert_sound(figure)
    places = [(text.get("x"), text.get("y")) for text in parts(figure, "text") if text.text in "ABC"]
    assert [len(set(values)) for values in zip(*places, strict=True)] == [1, 3]


def test_the_schematic_of_the_gravity_main():
    shapes = " ".join(symbol.shape for symbol in by_id(example("gravity-main"))["schematic"].symbols)
    assert shapes == "tank entrance pipe fitting contraction pipe valve exit tank"


def test_grade_lines_follow_the_losses():
    elements = [{"fitting": "custom", "k": 0.5}, {"pipe": "A", **PIPE}, {"pipe": "B", **PIPE}]
    ends = {"from": {"level": "50 m", "elevation": "45 m"}, "to": {"elevation": "5 m", "pressure": "unknown"}}
    grades = line(elements, **ends)["grade-lines"]
    # Each pipe loses f L / D = 20 velocity heads. The last value at a distance is the one downstream.
    energy, hydraulic = (dict(series(grades, name).points) for name in ("Energy line", "Hydraulic grade line"))
    for distance, lost in ((0, 0.5), (100, 20.5), (200, 40.5)):
        assert energy[distance] == pytest.approx(50 - lost * VELOCITY_HEAD, abs=1e-4)
        assert hydraulic[distance] == pytest.approx(50 - (lost + 1) * VELOCITY_HEAD, abs=1e-4)
    assert series(grades, "Pipe").points == ((0, 45), (200, 5))
    assert "the elevation at the end of no. 2 is assumed" in grades.caption


def test_elevations_are_not_invented():
    pipes = [{"pipe": "A", **PIPE}]
    tanks = line(pipes, **{"from": {"level": "50 m"}, "to": {"level": "unknown"}})["grade-lines"]
    assert "Pipe" not in [each.label for each in tanks.series]
    assert "not drawn" in tanks.caption
    level = line(pipes, **{"from": {"pressure": "2 bar"}, "to": {"pressure": "unknown"}})["grade-lines"]
    assert "assumed level" in level.caption
    assert "grade-lines" not in line(pipes)


def test_small_losses_are_grouped_and_none_is_dropped():
    bars = line([{"pipe": "A", **PIPE}, *({"fitting": "custom", "k": k} for k in range(1, 20))])["losses"].bars
    assert [bar.value / VELOCITY_HEAD for bar in bars] == pytest.approx([*range(20, 6, -1), 21])
    assert bars[-1].label == "The other 6 elements"
    assert sum(bar.share for bar in bars) == pytest.approx(1)


def test_moody_curves_agree_with_fluids():
    figure = moody(reynolds=1e5, relative_roughness=1e-3)
    curves = [each for each in figure.series if each.style == "faint"]
    assert len(curves) == 6
    for curve in curves:
        roughness = 0 if curve.tags[0] == "smooth" else float(curve.tags[0])
        assert curve.points[0][0] == 1e8
        for reynolds, f in curve.points:
            if not 2000 < reynolds < 4000:
                assert f == pytest.approx(
                    64 / reynolds if reynolds <= 2000 else Colebrook(reynolds, roughness), rel=1e-5
                )
    assert series(figure, "Operating point").points[0] == pytest.approx((1e5, Colebrook(1e5, 1e-3)), rel=1e-5)


def test_a_range_follows_a_condition_on_the_result():
    region = series(moody("blasius", reynolds=5e4, relative_roughness=0), "Range of Blasius").points
    assert (min(region)[0], max(region)[0]) == (4e3, 1e5)
    for reynolds, f in region[len(region) // 2 :]:
        roughest = 5 / (reynolds * math.sqrt(0.3164 / reynolds**0.25 / 8))
        assert f == pytest.approx(Colebrook(reynolds, roughest), rel=0.015)


def test_an_overridden_point_is_marked_as_outside():
    figure = moody({"method": "blasius", "override": "asked for"}, reynolds=5e4, relative_roughness=0.01)
    assert [each.label for each in figure.series if each.style == "markers"] == [
        "Operating point, outside its method's range"
    ]


def test_the_frame_grows_to_hold_creeping_flow():
    figure = moody(reynolds=0.5)
    assert figure.x.span[0] < 0.5 and figure.y.span[1] > 128
    assert series(figure, "Range of Hagen-Poiseuille").style == "heavy"


def test_the_moody_chart_follows_the_users_knowledge(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "methods:\n"
        "  own-fit: {name: Own fit, formula: f = 0.5 / Re^0.25, valid: [2e4 <= Re <= 3e5], source: Loop test}\n"
        "preferences:\n"
        "  own-rule: {for: friction_factor, prefer: [own-fit], because: it was measured, source: Loop test}\n"
    )
    figure = moody(kb=[tmp_path], reynolds=1e5, relative_roughness=0)
    smooth = next(each for each in figure.series if each.tags == ("smooth",))
    assert sorted(f for reynolds, f in smooth.points if reynolds == 3e5) == pytest.approx(
        [Colebrook(3e5, 0), 0.5 / 3e5**0.25], rel=1e-5
    )


def test_no_moody_chart_where_no_friction_factor_is_used():
    case = {"title": "Re", "fluid": WATER, "given": {"velocity": "1 m/s", "diameter": "1 m"}, "find": ["reynolds"]}
    assert pipeproof.calculate(case)._record.figures == ()


@pytest.mark.slow
def test_html_and_markdown_carry_the_drawings():
    record = example("gravity-main")
    drawings = [figure.svg for figure in draw_all(record)]
    assert len(drawings) == 4
    assert all(svg in render(record, "html").decode() for svg in drawings)
    images = re.findall(r"!\[Figure \d]\(data:image/svg\+xml;base64,(.*?)\)", render(record, "md").decode())
    assert [base64.b64decode(image).decode() for image in images] == drawings


@pytest.mark.slow
def test_text_and_json_draw_nothing():
    script = (
        "import sys, pipeproof; from pipeproof.sheets.formats import render\n"
        "record = pipeproof.calculate(sys.argv[1])._record; render(record, 'text'); render(record, 'json')\n"
        "print('pipeproof.sheets.figures' in sys.modules)"
    )
    ran = subprocess.run(
        [sys.executable, "-c", script, ROOT / "examples/oil-transfer.yaml"], capture_output=True, text=True
    )
    assert ran.stdout == "False\n"

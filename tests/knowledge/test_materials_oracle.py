"""Materials and pipe sizes against the fluids library and the lecture notes."""

import re

import pytest

import pipeproof
from pipeproof.errors import InputError
from pipeproof.knowledge import load_knowledge
from pipeproof.knowledge.catalogues import read_sizes
from pipeproof.units import read_value
from support import SHARED, derive, needs_shared

fluids = pytest.importorskip("fluids")
KNOWLEDGE = load_knowledge()
MATERIALS, SCHEDULES = KNOWLEDGE.entries["materials"], KNOWLEDGE.entries["pipe_sizes"]

# Each of ours, and the start of its row in Idelchik's table.
IDELCHIK = {
    "seamless-steel": "Seamless steel tubes, New and unused",
    "welded-steel": "Welded steel tubes, Good condition",
    "steel-bitumen-lined": "Welded steel tubes, New and covered with bitumen",
    "steel-enamelled": "Steel tubes, Glass enamel",
    "steel-slightly-corroded": "Steel water conduits in generating stations, Used, clean, slight",
    "steel-moderately-corroded": "Steel water conduits in generating stations, Used, clean, moderate",
    "steel-severely-corroded": "Steel water conduits in generating stations, Used, clean, severe",
    "steel-cleaned": "Steel water conduits in generating stations, Used, clean, previously",
    "steel-small-deposits": "Welded steel tubes, Small deposits",
    "steel-heavy-deposits": "Welded steel tubes, Appreciable deposits",
    "steel-poor-condition": "Welded steel tubes, Poor condition",
    "steel-water-service": "Seamless steel tubes, Used water piping",
    "steel-heating-service": "Seamless steel tubes, Water heating system",
    "steel-condensate-service": "Seamless steel tubes, Condensate pipes in open",
    "steel-oil-service": "Seamless steel tubes, Oil pipelines",
    "steel-air-service": "Seamless steel tubes, Compressed air",
    "steel-gas-service": "Seamless steel tubes, Following multiple year as a gas",
    "old-cast-iron": "Cast-iron tubes, Used and corroded",
    "cast-iron-heavy-deposits": "Cast-iron tubes, Substantial deposits",
    "cast-iron-severely-corroded": "Cast-iron tubes, Severely corroded",
    "cast-iron-cleaned": "Cast-iron tubes, Cleaned",
    "concrete-smooth": "Concrete water conduits, no finish, New and finished with plaster",
    "concrete-used": "Concrete water conduits, no finish, Used, no deposits",
    "concrete-old": "Concrete water conduits, no finish, Old, poor fitting",
    "sprayed-concrete": "Concrete water conduits, no finish, Non-smoothed air-placed",
    "reinforced-concrete": "Reinforced concrete tubes, New",
    "cement-smoothed": "Cement tubes, Smoothed",
    "cement-unfinished": "Cement tubes, Non processed",
    "asbestos-cement": "Asbestos cement tubes, New",
    "vitrified-clay": "Other, Salt-glazed ceramic",
}
CLEAN = {
    "brass": ["Brass"],
    "lead": ["Lead"],
    "glass": ["Glass"],
    "drawn-tubing": ["Steel"],
    "asphalted-cast-iron": ["Asphalted cast iron"],
    "galvanized-iron": ["Galvanized iron"],
    "cast-iron": ["Cast iron"],
    "wood-stave": ["Wood stave", "Rough wood stave"],
    "concrete": ["Concrete", "Rough concrete"],
    "riveted-steel": ["Riveted steel", "Rough riveted steel"],
    "steel-plastic-coated": ["Plastic coated"],
}
NOTES = {
    "Extremely smooth pipes—PVC": ["pvc"],
    "Copper, aluminum tubing": ["copper", "aluminium"],
    "Asbestos cement": ["asbestos-cement"],
    "New cast iron": ["cast-iron"],
    "Welded steel": ["welded-steel", "commercial-steel"],
    "Concrete": ["concrete"],
    "Ductile iron (cement lined)": ["ductile-iron"],
    "Vitrified clay pipe": ["vitrified-clay"],
    "Riveted steel": ["riveted-steel"],
    "Old cast iron": ["old-cast-iron"],
}
PIPING = {
    **{f"steel-sch-{n}": str(n) for n in (5, 10, 20, 30, 40, 60, 80, 100, 120, 140, 160)},
    **{f"steel-{weight}": weight.upper() for weight in ("std", "xs", "xxs")},
    **{f"stainless-sch-{n}s": f"{n}S" for n in (5, 10, 40, 80)},
    **{f"pvc-sch-{n}": f"{n}D1785" for n in (40, 80)},
    **{f"pvc-sdr-{n}": f"DR{n}D2241" for n in (17, 21, 26)},
    **{f"pe-ips-sdr-{n}": f"DR{n}F2619IPS" for n in (9, 11, 17)},
}


def method_of(material, quantity):
    return next(iter(KNOWLEDGE.listing("materials", material).methods.get(quantity, ())), None)


def span(material, quantity):
    """The ends of the range, or the one value."""
    method = method_of(material, quantity)
    return list(method.range or [derive(quantity, material=material)]) if method else []


def citing(source, quantity):
    return {id for id in MATERIALS if (method := method_of(id, quantity)) and method.source == source}


def sizes_of(schedule):
    for size in read_sizes(SCHEDULES[schedule]):
        yield {name: read_value(text).si for name, text in size.dimensions.items()}


def bore(**given):
    return pipeproof.calculate({"given": given, "find": ["diameter"]}).results["diameter"]


def test_every_roughness_credited_to_idelchik_is_in_that_table():
    assert citing("idelchik-roughness", "roughness") == set(IDELCHIK)
    for material, start in IDELCHIK.items():
        (row,) = [row for name, row in fluids.friction.HHR_roughness.items() if name.startswith(start)]
        values = [value for value in row if value]
        assert span(material, "roughness") == pytest.approx(values), material
        assert derive("roughness", material=material) == pytest.approx((values[0] * values[-1]) ** 0.5, rel=0.04)


@pytest.mark.parametrize(("material", "names"), CLEAN.items())
def test_clean_roughness_differs_from_fluids_only_by_rounding(material, names):
    table = fluids.friction._roughness | {name: row[0] for name, row in fluids.friction._Farshad_roughness.items()}
    # Where fluids has one value, ours may have a range around it from another source.
    ours = span(material, "roughness") if len(names) > 1 else [derive("roughness", material=material)]
    assert ours == pytest.approx([table[name] for name in names], rel=0.02)


def test_every_n_credited_to_chow_is_a_row_of_that_table():
    rows = {row for table in fluids.open_flow.n_dicts for group in table.values() for row in group.values()}
    materials = citing("chow-1959", "manning_n")
    assert len(materials) >= 24
    for material in materials:
        ends = span(material, "manning_n")
        assert (ends[0], derive("manning_n", material=material), ends[-1]) in rows, material


@needs_shared
def test_the_whole_table_of_c_and_n_in_the_notes():
    text = next((SHARED / "notes").glob("000*")).read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^([^\t\n]+)\t(1\d\d[–\d]*|—)\t(0\.0[–.\d]+)$", text)
    assert {name for name, _, _ in rows} == set(NOTES)
    for name, *cells in rows:
        for quantity, cell in zip(("hazen_williams_c", "manning_n"), cells, strict=True):
            for material in NOTES[name]:
                assert span(material, quantity) == [float(end) for end in re.findall(r"[.\d]+", cell)], material


@pytest.mark.parametrize(("schedule", "theirs"), PIPING.items())
def test_sizes_agree_with_fluids(schedule, theirs):
    """fluids has the standards' millimetres, which round the outside diameter of large pipe to a whole one."""
    nominal, _, outside, wall = fluids.piping.schedule_lookup[theirs]
    table = {round(n, 3): (o / 1e3, w / 1e3) for n, o, w in zip(nominal, outside, wall, strict=True)}
    for size in sizes_of(schedule):
        outside, wall = table[key := round(size["nominal_size"] / 0.0254, 3)]
        assert size["outside_diameter"] == pytest.approx(outside, rel=1.1e-3, abs=6e-5), key
        assert size["wall_thickness"] == pytest.approx(wall, abs=1.5e-5), key


@pytest.mark.slow
@pytest.mark.parametrize("schedule", SCHEDULES)
def test_every_bore_is_inside_its_pipe(schedule):
    for size in read_sizes(SCHEDULES[schedule]):
        outside = read_value(size.dimensions["outside_diameter"]).si
        assert 0.25 * outside < bore(size=size.names[0], schedule=schedule) < outside, size.names


@pytest.mark.parametrize("schedule", [id for id in SCHEDULES if id.startswith("pe-sdr")])
def test_metric_pe_walls_follow_their_ratio(schedule):
    """The standard rounds walls up, and its small sizes have a least wall."""
    ratio = float(schedule.removeprefix("pe-sdr-"))
    for size in sizes_of(schedule):
        assert size["wall_thickness"] == pytest.approx(size["outside_diameter"] / ratio, rel=0.02, abs=5.5e-4), size


@pytest.mark.parametrize("size", ["1 1/2 in", '1.5"', "NPS 1-1/2", "DN40", "dn 40"])
def test_a_size_has_several_exact_names(size):
    assert bore(size=size, schedule=40) == pytest.approx(1.610 * 0.0254)


@pytest.mark.parametrize(
    ("size", "schedule", "reason"), [("38.1 mm", 40, "no size"), ("2 in", "sch 41", "unknown schedule")]
)
def test_a_size_is_never_guessed(size, schedule, reason):
    with pytest.raises(InputError, match=reason):
        bore(size=size, schedule=schedule)


def test_a_material_is_never_guessed():
    assert KNOWLEDGE.identify("materials", "Commercial Steel") == "commercial-steel"
    assert KNOWLEDGE.identify("materials", "PVC") == "pvc"
    with pytest.raises(InputError, match="Did you mean commercial-steel"):
        KNOWLEDGE.identify("materials", "comercial steel")


@pytest.mark.parametrize("kind", ["materials", "fluids", "pipe_sizes"])
def test_no_name_stands_for_two_entries(kind):
    assert [name for name, entries in KNOWLEDGE.names(kind).items() if len(entries) > 1] == []

"""Reads a case's heading, fluid, checks and question."""

from dataclasses import replace
from pathlib import Path

from ..documents import Item, respell, validate
from ..errors import InputError, Place
from ..inference.facts import given
from ..inference.givens import Givens, Typed, read_givens
from ..knowledge import Knowledge, load_knowledge
from ..knowledge.consulting import consulting
from ..knowledge.formulas import Compiler
from ..knowledge.loading import KnowledgeSources, as_list, check_version
from ..knowledge.methods import Check
from ..lines.reader import read_line
from ..record import THE_CASE
from ..surge.reader import refuse_surge_without_line, with_surge
from .case import Case, NetworkBody, Question
from .coolprop_reader import add_coolprop_fluid, take_coolprop_name
from .parts import read_part, read_pins
from .site import SITE_KEYS, site_atmosphere

FORMAT_VERSION = 1
MAX_ELEMENTS = 2000


def knowledge_folders(document: Item, folder: Path) -> list[Path]:
    """The folders that a case names, relative to its own."""
    found = []
    for item in document.each("knowledge") if document.is_mapping else ():
        if not (path := folder / item.text).exists():
            raise item.error(f'there is no knowledge folder "{item.text}"', "The path is relative to the case file.")
        found.append(path)
    return found


def read_case(document: Item, folder: Path, kb: KnowledgeSources = ()) -> Case:
    return read_case_with(document, knowledge_for(document, folder, kb))


def knowledge_for(document: Item, folder: Path, kb: KnowledgeSources = ()) -> Knowledge:
    """Validates a case's document, and loads the knowledge that it asks for."""
    respell(document, "case")
    if document.is_mapping:
        check_version(document, FORMAT_VERSION)
    if (line := document.get("line")) and _elements_in(line.get("elements")) > MAX_ELEMENTS:
        hint = "Split it into several cases."
        raise InputError(f"the line has more than {MAX_ELEMENTS} elements", line.key_place, hint)
    refuse_surge_without_line(document)
    validate(document, "case")
    return load_knowledge([*knowledge_folders(document, folder), *as_list(kb)])


def _elements_in(members: Item | None) -> int:
    """With those of parallel branches."""
    if members and isinstance(members.data, list):
        return sum(map(_elements_in, members.each()))
    return 1 + _elements_in(members.get("parallel")) if members else 0


def read_case_with(document: Item, knowledge: Knowledge) -> Case:
    """A validated document as a case."""
    with consulting() as consulted:
        case = with_surge(_case(document, knowledge))
    return replace(case, consulted=frozenset(consulted))


def _case(document: Item, knowledge: Knowledge) -> Case:
    atmosphere = site_atmosphere(knowledge, document)
    fluid = _fluid(knowledge, document, atmosphere)
    project = document.get("project")
    return Case(
        knowledge=knowledge,
        item=document,
        title=document.string("title", "Pipe-flow calculation"),
        project={}
        if not project
        else {k: v for k, v in project.data.items() if k != "logo"}
        if project.is_mapping
        else {"name": project.text},
        units=document.string("units", "SI").upper(),
        fluid=fluid,
        pins=read_pins(knowledge, document),
        checks=tuple((_check(knowledge, item, number), item) for number, item in enumerate(document.each("checks"), 1)),
        assumptions=document.strings("assumptions"),
        body=_network(document, atmosphere)
        if "network" in document
        else read_line(knowledge, document["line"], atmosphere)
        if _is_line(document)
        else _question(knowledge, document, fluid, atmosphere),
    )


def _network(document: Item, atmosphere: float) -> NetworkBody:
    for key in (key for key in ("line", "given", "find") if key in document):
        raise InputError(f"a case has `network` or `{key}`, not both", document[key].key_place)
    return NetworkBody(document["network"], atmosphere)


def _is_line(document: Item) -> bool:
    asked = [key for key in ("given", "find") if key in document]
    if "line" in document and asked:
        raise InputError(f"a case has `line` or `{asked[0]}`, not both", document[asked[0]].key_place)
    if "line" not in document and "find" not in document:
        place = document["given"].key_place if asked else Place(document.document.name, document.place.line)
        raise InputError(
            "the case asks nothing",
            place,
            "Add `find: [head_loss]`, a `line` or a `network`. See one with: pipeproof init",
        )
    return "line" in document


def _fluid(knowledge: Knowledge, document: Item, atmosphere: float) -> Givens:
    item = document.get("fluid")
    pairs = {"fluid": item} if item and not item.is_mapping else {}
    for key, member in document.pairs("fluid"):
        pairs[{"name": "fluid", "pressure": "fluid_pressure"}.get(key, key)] = member
    label = None
    stated_ids = {knowledge.find("quantities", key) for key in pairs}
    described = "coolprop" not in pairs and {"density", "specific_gravity", "kinematic_viscosity"} & stated_ids
    if (name := pairs.get("fluid")) and described:
        try:
            knowledge.identify("fluids", (name.get("value") or name).text)
        except InputError:
            # With its properties given, a fluid's name may be any label.
            label = pairs.pop("fluid")
    outside = take_coolprop_name(knowledge, pairs)
    givens = read_part(knowledge, pairs.items(), "fluid", atmosphere)
    if outside:
        add_coolprop_fluid(knowledge, givens, outside, atmosphere)
    if label:
        text, quantity = (label.get("value") or label).text, knowledge.quantity("fluid")
        givens.typed.insert(0, Typed(quantity.name, text, quantity, given("fluid", text, label.place), label))
    site = [(key, document[key]) for key in SITE_KEYS if key in document]
    givens.typed += read_givens(knowledge, site, atmosphere).typed
    return givens


def _question(knowledge: Knowledge, document: Item, fluid: Givens, atmosphere: float) -> Question:
    own = read_givens(knowledge, document.pairs("given"), atmosphere)
    givens = Givens(list(fluid.typed), [*own.listings, *fluid.listings])
    for typed in own.typed:
        givens.add(typed)
    find: dict[str, Item] = {}
    for item in document.each("find"):
        with item.blamed():
            find[knowledge.identify("quantities", item.text)] = item
    for typed in givens.unknowns:
        assert typed.quantity
        find.setdefault(typed.quantity.id, typed.item)
    if not find:
        raise document["find"].error("`find` names nothing", "Write find: [head_loss]")
    return Question(givens, tuple(find.items()))


def _check(knowledge: Knowledge, item: Item, number: int) -> Check:
    condition = Compiler(knowledge).condition(item.get("require") or item)
    name = item.string("name") or (knowledge.quantity(condition.names[0]).name if condition.names else "Check")
    check = Check(f"case-{number}", name, condition, source=item.string("source", THE_CASE))
    return replace(check, at=item.strings("at")) if item.is_mapping else check

"""Chooses the links whose steps are shown in full, and lays out their parts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...elements.scopes import added
from ...explain.solution import Part
from ...inference.facts import Fact
from ...inference.scope import Scope, known
from ..network import Status
from .listing import greatest_first, named
from .paths import Path
from .survey import Survey

_MOST_ON_PATH = 6
_OF_A_PUMP = ("hydraulic_power", "shaft_power", "electrical_power", "npsh_available", "npsh_required")


def links_to_trace(survey: Survey, path: Path) -> tuple[list[int], list[str]]:
    """The links, and sentences that say why these."""
    ids, solved = survey.links.ids, survey.solved
    has_steps = np.isfinite(survey.losses()) & (survey.flow != 0) & (solved.solution.status == Status.OPEN)
    has_steps[list(survey.pumps)] = True
    on_path = np.array([link for link in path.links if has_steps[link]], np.intp)
    said = []
    if len(on_path) > _MOST_ON_PATH and not solved.whole_path:
        on_path = on_path[np.sort(greatest_first(np.abs(survey.fall[on_path]))[:_MOST_ON_PATH])]
        said.append(
            f"The steps are those of the {_MOST_ON_PATH} links with the greatest change of head, of the "
            f"{len(path.links)} on the governing path. Tracing “path” gives them all."
        )
    elif len(on_path):
        said.append("The steps follow the governing path.")
    chosen = dict.fromkeys([*on_path.tolist(), *(link for link in solved.trace if has_steps[link])])
    examples: list[int] = []
    for use in survey.uses:
        is_law = use.fact.attempt and use.fact.quantity in survey.laws
        if is_law and len(links := use.links[has_steps[use.links]]) and not np.isin(links, [*chosen, *examples]).any():
            examples.append(int(links[greatest_first(np.abs(survey.fall[links]))[0]]))
    if asked := [link for link in chosen if link not in on_path]:
        said.append(f"Those of {named(ids, asked)} were asked for.")
    if examples:
        said.append(f"Those of {named(ids, examples)} show a law that no other step does.")
    if lacking := [link for link in (*solved.trace, *path.links) if not has_steps[link]]:
        why = "the tables give the head of a closed link, of a valve at its setting, and of an EPANET pump or curve"
        said.append(f"No steps are shown for {named(ids, lacking)}: {why}.")
    return [*chosen, *examples], said


def parts_of(survey: Survey, links: Sequence[int], node: int) -> Iterator[Part]:
    yield Part(survey.model.fluid_scope, "fluid", "Fluid", "Fluid", (), survey.model.case.fluid)
    for link in links:
        ends = [survey.nodes.ids[end[link]] for end in (survey.links.start, survey.links.end)]
        section = f"{survey.model.title(link)}, from {' to '.join(ends if survey.flow[link] > 0 else ends[::-1])}"
        if pump := survey.pumps.get(link):
            yield _pump_part(replace(pump, title=section, section=section))
        else:
            yield from _link_parts(survey, link, section)
    if survey.junctions[node]:
        part = survey.node_part(node)
        yield replace(part, shown=known(part.scope, "pressure"))


def _pump_part(pump: Part) -> Part:
    """The step that really gives the head is shown under the head's own symbol."""
    (head,), symbols = known(pump.scope, "pump_head"), {}
    while head.attempt and head.attempt.method.alias:
        (head,) = head.attempt.inputs.values()
        symbols[head.quantity] = pump.scope.knowledge.quantity("pump_head").symbol
    return replace(pump, shown=(head, *known(pump.scope, *_OF_A_PUMP)), symbols=symbols)


def _link_parts(survey: Survey, link: int, section: str) -> Iterator[Part]:
    losses: list[Fact] = []
    found = survey.model.link_parts(link, survey.flow[link], lenient=True)
    for batch, point, part in found:
        loss = known(part.scope, batch.loss) if batch.loss else ()
        losses += loss
        if batch.kind == "fitting":
            title = section if survey.model.kinds[link] == "valve" else batch.titles[point]
            yield replace(
                part, title=title, section=section, shown=loss, symbols={batch.loss: f"h_{batch.slots[point]}"}
            )
        else:
            regime = ("reynolds", "regime") if loss and "reynolds" in loss[0].rests_on else ()
            yield replace(part, title=section, section=section, shown=(*known(part.scope, "velocity", *regime), *loss))
    if len(losses) > 1:
        scope = Scope(survey.model.case.knowledge, f"{found[0][2].scope.id} total")
        total = added("head_loss", losses, scope)
        yield Part(scope, "", "With its fittings", section, (total,), symbols={"head_loss": "h_link"})

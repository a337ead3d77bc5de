"""Chooses the links whose steps are shown in full, and lays out their parts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...explain.parts import Part
from ...inference.facts import Fact, added
from ...inference.scope import Scope, known
from ..network import Status, mention
from .listing import greatest_first
from .paths import FlowPath
from .survey import Survey

_MOST_ON_PATH = 6


def links_to_trace(survey: Survey, path: FlowPath) -> tuple[list[int], list[str]]:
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
        said.append(f"Those of {mention('link', ids, asked)} were asked for.")
    if examples:
        said.append(f"Those of {mention('link', ids, examples)} show a law that no other step does.")
    if lacking := [link for link in (*solved.trace, *path.links) if not has_steps[link]]:
        why = "the tables give the head of a closed link, of a valve at its setting, and of an EPANET pump or curve"
        said.append(f"No steps are shown for {mention('link', ids, lacking)}: {why}.")
    return [*chosen, *examples], said


def parts_of(survey: Survey, links: Sequence[int], node: int) -> Iterator[Part]:
    yield Part(survey.model.fluid_scope, "fluid", "Fluid", "Fluid", (), survey.model.case.fluid)
    for link in links:
        ends = [survey.nodes.ids[end[link]] for end in (survey.links.start, survey.links.end)]
        section = f"{survey.model.title(link)}, from {' to '.join(ends if survey.flow[link] > 0 else ends[::-1])}"
        if pump := survey.pumps.get(link):
            yield replace(pump, title=section, section=section)
        else:
            yield from _link_parts(survey, link, section)
    if survey.junctions[node]:
        yield survey.node_part(node)


def _link_parts(survey: Survey, link: int, section: str) -> Iterator[Part]:
    losses: list[Fact] = []
    found = survey.model.link_parts(link, survey.flow[link], lenient=True)
    for batch, point, part in found:
        losses += known(part.scope, batch.loss) if batch.loss else ()
        if batch.kind == "fitting":
            title = section if survey.model.kinds[link] == "valve" else batch.title(point)
            yield replace(part, title=title, section=section, symbols={batch.loss: f"h_{batch.slot(point)}"})
        else:
            yield replace(part, title=section, section=section)
    if len(losses) > 1:
        scope = Scope(survey.model.case.knowledge, f"{found[0][2].scope.id} total")
        total = added("head_loss", losses, scope)
        yield Part(scope, "", "With its fittings", section, (total,), symbols={"head_loss": "h_link"})

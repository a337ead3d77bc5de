"""Applies [STATUS], pump patterns and the controls that are due at time zero, in EPANET's order."""

import re

import numpy as np

from ..network import LinkKind, Links, NodeKind, PressureControl, Status
from .links import LinkList, read_setting
from .nodes import NodeList
from .options import DAY, Options, Units, read_time
from .sections import Table, keyword

_MOST_RANGES = 200


def _order(table: Table, row: int, word: int, links: Links, link: int, units: Units) -> tuple[Status, float]:
    """The status and setting for which a word asks."""
    kind, state = int(links.kind[link]), keyword(table.words[table.first[row] + word], ("OPEN", "CLOSED"))
    if links.check[link]:
        raise table.error(row, f'pipe "{links.ids[link]}" has a check valve, so it cannot be opened or closed', word)
    if state:
        return Status[state], float(state == "OPEN") if kind == LinkKind.PUMP else np.nan
    if kind == LinkKind.GPV:
        raise table.error(row, f'valve "{links.ids[link]}" follows a curve, so it can only be OPEN or CLOSED', word)
    setting = read_setting(table, row, word, kind, units)
    if kind > LinkKind.PUMP:
        return Status.ACTIVE, setting
    return Status.OPEN if setting else Status.CLOSED, setting if kind == LinkKind.PUMP else np.nan


def apply_statuses(table: Table, listed: LinkList, units: Units) -> None:
    links, source = listed.links, table.source
    table.require("link", "status or setting")
    ranges = table.count > 2
    table.refuse(np.cumsum(ranges) > _MOST_RANGES, f"[STATUS] has more than {_MOST_RANGES} ranges of links")
    own = links.setting.copy()
    for row, words in table.rows():
        chosen = _between(listed, *words[:2]) if ranges[row] else [table.position(row, 0, listed.index, "link")]
        if ranges[row]:
            source.note(f'The links from "{words[0]}" to "{words[1]}" ({len(chosen):,}) were set.', table.line[row])
        state = keyword(words[-1], ("OPEN", "CLOSED", "ACTIVE"))
        for link in chosen:
            if state == "ACTIVE" and LinkKind.PUMP < links.kind[link] < LinkKind.GPV:
                links.status[link], links.setting[link] = Status.ACTIVE, own[link]
            elif state or links.kind[link] != LinkKind.PIPE:
                links.status[link], links.setting[link] = _order(table, row, len(words) - 1, links, link, units)
            else:
                table.number(row, len(words) - 1, "a status other than OPEN or CLOSED")
                source.skip(f'The number in [STATUS] for pipe "{links.ids[link]}".', table.line[row])
    for link, pump in listed.pumps.items():
        if pump.scheduled is not None:
            links.setting[link] = pump.scheduled
            source.note(f'Its pattern runs pump "{links.ids[link]}" at speed {pump.scheduled:g}.', links.line[link])
        links.status[link] = Status.OPEN if links.setting[link] > 0 else Status.CLOSED


def _between(listed: LinkList, low: str, high: str) -> list[int]:
    """A range is by number if both its ends begin with one, and otherwise by text."""

    def number(id: str) -> int:
        return int(found[0]) if (found := re.match(r"[0-9]{1,18}", id)) else 0

    plain = [(id, at) for id, at in listed.index.items() if not listed.links.check[at]]
    if (first := number(low)) and (last := number(high)):
        return [at for id, at in plain if first <= number(id) <= last]
    return [at for id, at in plain if low <= id <= high]


def apply_controls(
    table: Table, listed: LinkList, places: NodeList, options: Options, units: Units
) -> tuple[PressureControl, ...]:
    """Those on a junction's pressure are returned, for the solver."""
    links, nodes, source = listed.links, places.nodes, table.source
    table.require("LINK", "id", "status", "AT or IF", "TIME, CLOCKTIME or NODE", "its value")
    waiting, idle = [], []
    times: dict[str, int] = {}
    for row, words in table.rows():
        line, disabled = int(table.line[row]), len(words) > 6 and words[-1].upper() == "DISABLED"
        words = words[:-1] if disabled else words
        link = table.position(row, 1, listed.index, "link")
        status, setting = _order(table, row, 2, links, link, units)
        if timer := keyword(words[4], ("TIME", "CLOCKTIME")):
            if (seconds := times.get(typed := " ".join(words[5:]))) is None:
                seconds = times[typed] = int(read_time(table, row, words[5:], 5) + 1e-6)
            due = seconds == 0 if timer == "TIME" else seconds % DAY == options.clock_time
        elif len(words) < 8:
            raise table.error(row, "this control is too short", 0, "Write: LINK id status IF NODE id ABOVE value")
        else:
            node = table.position(row, 5, places.index, "node")
            above = table.keyword(row, 6, ("ABOVE", "BELOW"), "a comparison") == "ABOVE"
            value, level = table.number(row, 7, "the level or pressure"), places.level[node]
            if nodes.kind[node] == NodeKind.JUNCTION and not disabled:
                head = float(nodes.elevation[node] + value * units.pressure)
                waiting.append(PressureControl(link, status, setting, node, above, head, line))
                continue
            due = bool(np.isnan(level) or (level >= value if above else level <= value))
            if np.isnan(level) and not disabled:
                source.note("A control on a reservoir's level always acts, as in EPANET.", line)
        if disabled or not due:
            idle.append(line)
        elif links.status[link] != status or not np.array_equal(links.setting[link], setting, equal_nan=True):
            links.status[link], links.setting[link] = status, setting
            source.note(f'A control sets link "{words[1]}" to {words[2]} at time zero.', line)
    if idle:
        source.skip(f"Controls that do not act at time zero ({len(idle):,}).", idle[0])
    return tuple(waiting)

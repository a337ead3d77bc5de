"""The elevations of the pipes' ends, on which every pressure of a transient rests."""

from itertools import accumulate

import numpy as np

from .context import SurgeContext


def profile(context: SurgeContext) -> tuple[list[float], str]:
    """One elevation more than there are pipes, and a warning if those at the line's ends had to be assumed."""
    assert context.line.ends
    levels = [context.steady.nodes[end.id]["elevation"] for end in context.line.ends]
    start, finish = (
        (end.joins.facts["elevation"].number if end.joins else None) if end.surface else level
        for end, level in zip(context.line.ends, levels, strict=True)
    )
    heights = [start, *(pipe.end.facts["elevation"].number if pipe.end else None for pipe in context.pipes)]
    for pump in (element for element in context.line.elements if element.machine and element.end):
        if pump.end and heights[index := context.joint_index(pump.id)] is None:
            heights[index] = pump.end.facts["elevation"].number
    heights[-1] = finish if heights[-1] is None else heights[-1]
    stated = [height for height in heights if height is not None] or [min(levels)]
    assumed = []
    for index, name in ((0, "start"), (-1, "end")):
        if heights[index] is None:
            # Level with the nearest known point, but never above the surface that it joins.
            heights[index] = height = min(stated[index], levels[index])
            assumed.append(f"{context.words.value('elevation', height)} at its {name}")
    chainage = [0.0, *accumulate(float(context.steady.links[pipe.id]["length"]) for pipe in context.pipes)]
    known = np.array([(x, height) for x, height in zip(chainage, heights, strict=True) if height is not None])
    warning = (
        f"The pipe's elevation is not given, and is taken as {' and '.join(assumed)}. Every surge pressure and its "
        "checks rest on that: give `elevation` where the pipe joins a tank."
    )
    return np.interp(chainage, *known.T).tolist(), warning * bool(assumed)

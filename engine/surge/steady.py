"""The steady flow from which a simulation starts."""

from .roots import RootTracker
from .system import Joint, System


def initial_state(system: System) -> tuple[float, list[float]]:
    """The flow, and the head at the start of each pipe. It is the line's own flow unless the valve starts part open."""
    opening = next((joint.valve.stroke[0][1] for joint in system.joints if joint.valve), 1.0)

    def gain(joint: Joint, flow: float) -> float:
        loss = joint.loss + (joint.valve.loss(opening) if joint.valve and opening else 0)
        return sum(pump.head(max(flow, 0), 1.0) for pump in joint.pumps) - loss * flow * abs(flow) / system.flow**2

    def march(flow: float) -> list[float]:
        heads = [system.heads[0] + gain(system.joints[0], flow)]
        for pipe, joint in zip(system.pipes, system.joints[1:], strict=True):
            share = flow / system.flow
            heads.append(heads[-1] - pipe.loss * share * abs(share) ** (pipe.exponent - 1) + gain(joint, flow))
        return heads

    flow = system.flow if opening else 0.0
    if opening not in (0, 1):
        flow = RootTracker(flow, flow).find(lambda trial: system.heads[1] - march(trial)[-1])
    *heads, reached = march(flow)
    if not opening:
        shut = next(index for index, joint in enumerate(system.joints) if joint.valve)
        heads[shut:] = [head + system.heads[1] - reached for head in heads[shut:]]
    return flow, heads

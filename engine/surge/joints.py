"""Solves the joints at each time step, from the two characteristics that arrive at them.

Along a pipe, `plus` = H + B Q travels downstream and `minus` = H - B Q upstream, where B is the impedance.
"""

import math
from array import array
from collections.abc import Callable
from typing import Any

from .roots import RootTracker
from .system import Device, Joint, interpolate

# A pump this slow has stopped, and the affinity laws can still divide by its speed.
_STOPPED = 1e-9


def flow_through(drive: Any, impedance: Any, resistance: Any) -> Any:
    """The root of drive = B Q + R Q |Q|, for numbers or arrays, in the form that stays exact as R vanishes."""
    return 2 * drive / (impedance + (impedance * impedance + 4 * resistance * abs(drive)) ** 0.5)


class PlainJoints:
    """Fixed losses: one joint, or arrays of them. `before` and `after` are the impedances on either side."""

    def __init__(self, node: Any, before: Any, after: Any, resistance: Any) -> None:
        self.node = node
        self.constants = node, node + 1, before + after, resistance, 2 * before, 2 * after

    def advance(self, plus: Any, minus: Any, time: float) -> None:
        last, first, impedance, resistance, back, forth = self.constants
        arriving, returning = plus[last], minus[first]
        flow = flow_through(arriving - returning, impedance, resistance)
        minus[last], plus[first] = arriving - back * flow, returning + forth * flow


class Tapping:
    """A device in one run, with the history of its inflow and of the volume that it has taken."""

    def __init__(self, device: Device, step: float, scale: float) -> None:
        self.device, self.half_step, self.tracker = device, step / 2, RootTracker(0.0, scale)
        self.inflows, self.volumes = array("d", [0.0]), array("d", [0.0])

    def volume(self, inflow: float) -> float:
        return self.volumes[-1] + self.half_step * (self.inflows[-1] + inflow)

    def excess(self, inflow: float, head: float) -> float:
        """Zero where the device's law is met; it rises with the inflow."""
        if not self.device.stores:
            return inflow - self.device.law(head)
        volume = self.volume(inflow)
        return self.device.law(volume, inflow) - head if volume < self.device.cushion else math.inf

    def keep(self) -> None:
        self.volumes.append(self.volume(self.tracker.root))
        self.inflows.append(self.tracker.root)


class ActiveJoint:
    """A joint with a moving valve, a check valve, pumps or devices, in one run."""

    def __init__(
        self, joint: Joint, node: int, impedances: tuple[float, float], step: float, flow: float, steady: float
    ) -> None:
        self.joint, self.node, self.step, self.steady = joint, node, step, steady
        self.before, self.after = impedances
        self.flow, self.tracker = flow, RootTracker(flow, steady)
        self.moving, self.resistance = bool(joint.valve), joint.loss / steady**2
        self.speeds = [array("d", [1.0]) for _ in joint.pumps]
        self.flows = array("d", [flow])
        self.tappings = [Tapping(device, step, steady) for device in joint.devices]
        self.arriving = self.returning = 0.0

    def advance(self, plus: Any, minus: Any, time: float) -> None:
        joint = self.joint
        if self.moving and joint.valve:
            opening, self.moving = interpolate(joint.valve.stroke, time), time < joint.valve.stroke[-1][0]
            self.resistance = (joint.loss + joint.valve.loss(opening)) / self.steady**2 if opening else math.inf
        arriving, returning = plus[self.node], minus[self.node + 1]
        if not (joint.pumps or joint.devices):
            flow = self._through(arriving - returning)
            minus[self.node], plus[self.node + 1] = arriving - 2 * self.before * flow, returning + 2 * self.after * flow
            return
        for pump, speeds in zip(joint.pumps, self.speeds, strict=True):
            speed = speeds[-1]
            # Implicit in the speed, so that it stays positive however light the rotor.
            fall = self.step * pump.slowing(self.flow, speed) if pump.slowing else 0.0
            speeds.append(max(speed / (1 + max(fall, 0.0) / speed), _STOPPED))
        self._settle(0, arriving, returning)
        for tapping in self.tappings:
            tapping.keep()
        if joint.pumps:
            self.flows.append(self.flow)
        minus[self.node] = 2 * (self.arriving - self.before * self.flow) - arriving
        plus[self.node + 1] = 2 * (self.returning + self.after * self.flow) - returning

    def _settle(self, index: int, arriving: float, returning: float) -> None:
        """What a device takes from a pipe lowers that pipe's characteristic, as the rest of the joint sees it."""
        if index == len(self.tappings):
            self.arriving, self.returning, self.flow = arriving, returning, self._through(arriving - returning)
            return
        tapping = self.tappings[index]

        def excess(inflow: float) -> float:
            if tapping.device.upstream:
                self._settle(index + 1, arriving - self.before * inflow, returning)
                return tapping.excess(inflow, self.arriving - self.before * self.flow)
            self._settle(index + 1, arriving, returning - self.after * inflow)
            return tapping.excess(inflow, self.returning + self.after * self.flow)

        tapping.tracker.find(excess)

    def _through(self, drive: float) -> float:
        if self.resistance == math.inf:
            return 0.0
        if self.joint.pumps:
            shortfall = self._shortfall(drive)
            return 0.0 if shortfall(0.0) >= 0 else max(self.tracker.find(shortfall), 0.0)
        if self.joint.one_way and drive < 0:
            return 0.0
        return float(flow_through(drive, self.before + self.after, self.resistance))

    def _shortfall(self, drive: float) -> Callable[[float], float]:
        running = [(pump.head, speeds[-1]) for pump, speeds in zip(self.joint.pumps, self.speeds, strict=True)]

        def shortfall(flow: float) -> float:
            lift = sum(head(max(flow, 0.0), speed) for head, speed in running)
            return (self.before + self.after + self.resistance * abs(flow)) * flow - lift - drive

        return shortfall

"""Turns the knowledge base's losses into laws that an iteration can follow at any flow."""

from collections.abc import Sequence

import numpy as np

from ...inference import attempts_behind
from ..batches import LEAST_FLOW, Batch
from ..network import Flags, Floats, Indices

_STEP = 1e-6
# The power of the flow with which a loss is taken to grow where its slope cannot be measured, and the bounds on it.
_POWER, _LEAST_POWER, _GREATEST_POWER = 2.0, 0.5, 6.0
_MOST_CHANGES = 12
# Multiples of the first flow at which a law is tried until it has a value.
_LADDER = (1.0, 10.0, 0.1, 3.0, 0.3, 30.0, 0.01, 100.0, 1e-3)


class BatchLoss:
    """The loss of each member of a batch. Where the knowledge has no value, it carries on from the last that it had.

    That only steers the iteration: such a member is refused if it is still there at the solution.
    """

    def __init__(self, batch: Batch, first_flow: Floats) -> None:
        self.batch, self._loss = batch, batch.loss
        size = len(batch.members)
        self._flow, self._head, self._power = first_flow.copy(), np.full(size, np.nan), np.full(size, _POWER)
        for factor in _LADDER:
            if not (lacking := self.lacking).any():
                break
            self._flow[lacking] = factor * first_flow[lacking]
            self._head = batch.at(self._flow).resolve(self._loss).value.copy()
        self._flow[self.lacking] = first_flow[self.lacking]
        self._floor = self._creeping()
        self._choices: dict[tuple[str, ...], int] = {}
        self._choice = np.full(size, -1)
        self._faster = np.full(size, -1)
        self._changes = np.zeros(size, int)

    @property
    def lacking(self) -> Flags:
        """The members whose loss has no value at any flow that was tried."""
        found: Flags = np.isnan(self._head)
        return found

    def _creeping(self) -> Floats:
        """The flow below which the loss is taken as proportional to it, for a method that is out of range there."""
        least = float(self.batch.knowledge.quantity("creeping_reynolds").default or 0)
        floor = self._flow * least / self.batch.at(self._flow).resolve("reynolds").value
        floor = np.where(np.isfinite(floor), floor, self._flow * 1e-4)
        return np.where(self.batch.at(floor / 2).resolve(self._loss).in_range, LEAST_FLOW, floor)

    @property
    def held(self) -> Flags:
        """The members that kept swinging about a jump between methods, and now keep to those on its faster side."""
        return self._changes >= _MOST_CHANGES

    def __call__(self, flow: Floats) -> tuple[Floats, Floats]:
        """The loss and its slope at positive flows."""
        at = np.maximum(flow, self._floor)
        column = self.batch.at(at).resolve(self._loss)
        choice = np.full(len(at), -1)
        for points, answer in column.groups:
            methods = tuple(tried.method.id for tried in attempts_behind(answer))
            choice[points] = self._choices.setdefault(methods, len(self._choices))
        changed = (choice != self._choice) & (self._choice >= 0) & ~self.held
        self._faster = np.where(changed, np.where(at > self._flow, choice, self._choice), self._faster)
        self._changes += changed
        self._choice = choice
        with np.errstate(all="ignore"):
            power = np.log(self.batch.at(at * (1 + _STEP)).resolve(self._loss).value / column.value) / np.log1p(_STEP)
        sound = np.isfinite(column.value) & (~self.held | (choice == self._faster))
        measured = sound & (power > _LEAST_POWER) & (power < _GREATEST_POWER)
        self._flow, self._head = np.where(sound, at, self._flow), np.where(sound, column.value, self._head)
        self._power = np.where(measured, power, self._power)
        head = self._head * (at / self._flow) ** self._power
        return head * flow / at, head / at * np.where(flow < at, 1.0, self._power)


class LinkLosses:
    """The summed losses of the links in `wanted`, as the solver asks for them."""

    def __init__(self, laws: Sequence[BatchLoss], wanted: Indices, count: int) -> None:
        self._slot = np.full(count, -1)
        self._slot[wanted] = np.arange(len(wanted))
        self._laws = [law for law in laws if self._slot[law.batch.members[0]] >= 0]

    def __call__(self, flow: Floats, setting: Floats | None = None, /) -> tuple[Floats, Floats]:
        loss, slope = np.zeros(len(flow)), np.zeros(len(flow))
        for law in self._laws:
            slots = self._slot[law.batch.members]
            head, gradient = law(np.abs(flow[slots]))
            loss += np.bincount(slots, head, len(flow))
            slope += np.bincount(slots, gradient, len(flow))
        return np.copysign(loss, flow), slope

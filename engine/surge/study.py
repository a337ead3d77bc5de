"""Runs a model on a grid that suits it, and again with the step halved."""

from dataclasses import dataclass

import numpy as np

from ..errors import InputError, NoSolutionError
from ..units import show_number, show_value
from .building import Model
from .characteristics import Probe, Run, simulate
from .context import SurgeContext
from .grid import EASY_WORK, Grid, choose_grid, feasible, firm_limits, grid_of, step_limits, work
from .system import System

_MOST_HALVINGS = 3
_STILL = 1e-6


@dataclass(frozen=True, slots=True)
class Study:
    """The sheet reports `run`. `finer` has half its time step."""

    model: Model
    run: Run
    finer: Run

    @property
    def change(self) -> float:
        """How far halving the step moves the highest or the lowest head, as a share of the greatest surge."""
        run, finer = self.run, self.finer
        surge = float(np.abs(np.array(run.heads) - run.steady_heads).max())
        moved = max(abs(finer.max_head - run.max_head), abs(finer.min_head - run.min_head))
        return moved / surge if surge > _STILL else 0.0


def probe_of(context: SurgeContext) -> Probe:
    """Where the event acts: after the pump, else before the valve if a pipe is there."""
    surge, last = context.surge, len(context.pipes) - 1
    if surge.pump:
        index = context.joint_index(surge.pump)
        return (index, False) if index <= last else (last, True)
    index = context.joint_index(surge.valve) if surge.valve else last + 1
    return (index - 1, True) if index else (0, False)


def run_on(context: SurgeContext, system: System, grid: Grid) -> Run:
    try:
        with np.errstate(all="ignore"):
            return simulate(system, grid, [probe_of(context)])
    except ArithmeticError as error:
        hint = "Check the sizes of the devices, or give a shorter `time_step`."
        raise NoSolutionError(f"the simulation breaks down: {error}", context.surge.item.key_place, hint) from None


def study(context: SurgeContext, model: Model, trials: int = 1) -> Study:
    """`trials` is the number of such studies that the case will need."""
    system, stated = model.system, context.surge.givens.facts.get("time_step")
    grid = _stated(context, system, stated.number) if stated else choose_grid(system, context.duration)
    _admit(context, system, grid, trials)
    found = Study(model, run_on(context, system, grid), run_on(context, system, grid.halved()))
    for _ in range(0 if stated else _MOST_HALVINGS):
        grid = found.finer.grid.halved()
        if found.change <= context.policy("step_tolerance") or trials * work(system, grid) > 20 * EASY_WORK:
            break
        found = Study(model, found.finer, run_on(context, system, grid))
    return found


def _stated(context: SurgeContext, system: System, step: float) -> Grid:
    for reason, limit in firm_limits(system).items():
        if step > limit:
            hint = f"It allows at most {context.seconds(limit)}. Without `time_step`, the engine chooses one."
            raise context.surge.item["time_step"].error(f"this time step is too long for {reason}", hint)
    return grid_of(system, context.duration, max(step, 1e-30))


def _admit(context: SurgeContext, system: System, grid: Grid, trials: int) -> None:
    item = context.surge.item
    place = (item.get("time_step") or item["duration"]).place
    if not feasible(system, grid.halved(), trials):
        reason, _ = min(step_limits(system).items(), key=lambda limit: limit[1])
        hint = (
            "Give a longer `time_step`, or leave it to the engine."
            if "time_step" in item
            else f"The step is set by {reason}. Shorten `duration`, or join a very short pipe to its neighbour."
        )
        reaches, steps = (show_number(float(count), 3) for count in (sum(grid.reaches), grid.steps))
        size = f"{reaches} reaches by {steps} steps of {context.seconds(grid.step)}"
        again = ", for each trial of the closure time" * (trials > 1)
        raise InputError(f"the grid is too fine to run: {size}{again}", place, hint)
    if grid.worst > context.policy("wave_speed_limit"):
        pipe = system.pipes[[abs(each) for each in grid.adjustments].index(grid.worst)]
        raise InputError(
            f"a time step of {context.seconds(grid.step)} would change the wave speed of pipe {pipe.id} "
            f"by {show_value(grid.worst, '%', 2)}",
            place,
            f"A wave crosses it in {context.seconds(pipe.travel_time)}. Give a `time_step` that divides that, "
            "or join the pipe to its neighbour.",
        )

"""Adds a simulated transient to a line's steady solution."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ..cases.case import Case, Line
from ..explain.solution import Part, Result, Solution
from ..inference.facts import solved
from ..inference.scope import within
from ..inference.wording import Wording
from . import charts, remarks, tables
from .building import build
from .characteristics import Run
from .closing import shortest_closure
from .context import Setting
from .devices import device_part, history
from .pumps import trip_part
from .screening import screen
from .study import Study, run_on, study

# The names of the checks that fail on the second parts, given the first too.
Judge = Callable[[Sequence[Part], Sequence[Part]], list[str]]
_EXTREMES = {"max_pressure": max, "min_pressure": min, "max_head": max, "min_head": min}


def add_surge(case: Case, steady: Solution, words: Wording, judge: Judge) -> Solution:
    assert case.surge and isinstance(case.body, Line)
    surge, setting = case.surge, Setting(case, case.body, case.surge, steady, words)
    stroke, answers = surge.stroke, []
    if surge.valve and not stroke:

        def failures(trial: Study) -> list[str]:
            run = trial.run
            devices = [device_part(setting, f, run, history(setting, f, run)[1])[0] for f in trial.model.fitted]
            return judge(steady.parts, [*_pipe_parts(setting, run), *devices])

        time, found = shortest_closure(setting, failures)
        stroke = ((0.0, 1.0), (time, 0.0))
        answers.append(Result("closure_time", "Shortest safe closure time", solved("closure_time", time)))
    else:
        found = study(setting, build(setting, stroke))
    model, run = found.model, found.run
    bare = run_on(setting, model.bare, run.grid) if model.fitted else None
    pipes = list(_pipe_parts(setting, run))
    histories = [history(setting, fitted, run) for fitted in model.fitted]
    devices = [device_part(setting, f, run, values) for f, (_, values) in zip(model.fitted, histories, strict=True)]
    screening = screen(setting, stroke)

    caveat = " (not valid: the liquid boils)" * bool(run.boiled)
    for name, pick in _EXTREMES.items():
        fact = pick((part.scope.facts[name] for part in pipes), key=lambda fact: fact.number)
        answers.append(Result(name, f"{case.knowledge.quantity(name).name} in the surge{caveat}", fact))
    results = {answer.key: answer.fact for answer in answers} | {"time_step": solved("time_step", run.grid.step)}
    results |= {"vapour_time": solved("duration", run.boiled[0])} if run.boiled else {}
    links = dict(steady.links)
    for pipe, part in zip(model.system.pipes, pipes, strict=True):
        extremes = {name: part.scope.facts[name].value for name in _EXTREMES}
        links[pipe.id] = {**links[pipe.id], "wave_speed": pipe.wave_speed, **extremes}
    used = [surge.givens, *(end.joins for end in setting.line.ends or () if end.joins)]
    event = Part(
        within(setting.fluid, ":event", {}), "", "", "", tuple(f for each in used for f in each.facts.values())
    )
    worked = ([trip_part(setting)] if surge.pump else []) + ([screening.part] if screening else [])
    return replace(
        steady,
        parts=(*steady.parts, event, *worked, *(p for p, _ in devices), *pipes),
        answers=(*answers, *steady.answers),
        results={**steady.results, **results},
        inputs=(*steady.inputs, ("Surge", surge.givens), *((each.title, each.givens) for each in surge.devices)),
        links=links,
        nodes={**steady.nodes, **{part.scope.id: values for part, values in devices}},
        tables=(*steady.tables, *tables.tables(setting, found, bare, screening, devices)),
        assumptions=tuple(remarks.assumptions(setting, found, stroke)),
        warnings=(*remarks.warnings(setting, found, stroke), *steady.warnings),
        figures=(*steady.figures, *charts.charts(setting, found, bare, screening, histories)),
    )


def _pipe_parts(setting: Setting, run: Run) -> Iterator[Part]:
    """Each pipe with its simulated extremes, for the checks."""
    for pipe, span in zip(setting.pipes, run.spans, strict=True):
        low, high = (setting.weight * (grades - run.elevations)[span] for grades in run.grades)
        rise = float((run.grades[1] - run.steady_grades)[span].max())
        values = {
            "max_pressure": high.max(),
            "min_pressure": low.min(),
            "max_head": run.heads[1][span].max(),
            "min_head": run.heads[0][span].min(),
            "surge_pressure": setting.weight * max(rise, 0),
            "surge_head": max(rise, 0),
        }
        steady = setting.scopes[pipe.id]
        scope, shown = within(steady, f"{pipe.id}.surge", values), (setting.need(steady, "impedance"),)
        yield Part(scope, "surge", f"{pipe.title}, in the surge", "Checks on the simulated surge", shown)

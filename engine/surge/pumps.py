"""Turns a pump of the line into the laws of its head and, if it trips, of its run-down."""

from collections.abc import Iterator
from functools import partial

from ..elements import Element, Stream, Trial, machine_scope
from ..errors import InputError
from ..explain import Part
from ..inference import Scope, law_of, solved, within
from .characteristics import Run
from .context import SurgeContext
from .system import Pump, interpolate

_STATE = ("transient_flow", "transient_speed")
_INTERVALS = 64


def pump_of(context: SurgeContext, element: Element) -> Pump:
    curve, flow = _curve(context, element), context.steady.results["flow"].number
    ends = {"shutoff_head": curve[0][1], "runout_flow": curve[-1][0], "runout_head": curve[-1][1]}
    if curve[0][1] <= curve[-1][1]:
        raise element.item["curve"].error("a transient needs a curve that ends below its head at no flow")
    state = dict(zip(_STATE, (flow, 1.0), strict=True))
    scope = within(context.fluid, element.id, {**ends, **state, "similar_head": 0})
    similar = law_of(context.need(scope, "similar_flow"), *_STATE)
    law, read = law_of(context.need(scope, "transient_head"), *_STATE, "similar_head"), partial(interpolate, curve)

    def head(flow: float, speed: float) -> float:
        return law(flow, speed, read(similar(flow, speed)))

    def on_curve(flow: float, speed: float) -> bool:
        return similar(flow, speed) <= curve[-1][0] * (1 + 1e-9)

    tripped = element.id == context.surge.pump
    slowing = law_of(trip_part(context).shown[-1], *_STATE) if tripped else None
    return Pump(element.id, head, on_curve, slowing)


def _curve(context: SurgeContext, element: Element) -> list[tuple[float, float]]:
    """The head of the whole set at its steady speed, as the steady calculation reads it, from no flow to the end."""
    duty, show = context.scopes[f"{element.id}.duty"], context.words.value
    flow = context.need(duty, "flow").number
    if "head" not in element.curves:
        point = f"{show('flow', flow)}, {show('pump_head', context.need(duty, 'pump_head').value)}"
        hint = f"Give the maker's curve. Its duty ({point}) will do as a curve of one point, whose shape is assumed."
        raise element.item.error(f"a transient needs the `curve` of pump {element.id}", hint)
    given = [point[0] * flow / context.need(duty, "curve_flow").number for point in element.curves["head"]]
    last = max(given[-1], flow) if len(given) > 1 else 2 * max(given[-1], flow)
    flows = sorted({*given, flow, *(last * step / _INTERVALS for step in range(_INTERVALS + 1))})
    speed = {name: fact for name, fact in duty.facts.items() if name in ("pump_speed", "speed_ratio")}
    steady = Trial(context.case)
    scopes = (machine_scope(steady, element, Stream(context.fluid, solved("flow", each)), speed) for each in flows)
    return [(each, context.need(scope, "pump_head").number) for each, scope in zip(flows, scopes, strict=True)]


def trip_part(context: SurgeContext) -> Part:
    """The run-down, written out at the moment of the trip. Its last step is the law."""
    surge, element = context.surge, next(each for each in context.line.elements if each.id == context.surge.pump)
    duty = context.scopes[f"{element.id}.duty"]
    if duty.value("shaft_power") is None:
        raise element.item.error(f"a trip needs the `efficiency` of pump {element.id} at its duty, for its torque")
    if (duty.value("trip_speed") is None) != ("speed" in surge.item):
        message = "give the pump's speed once: as `speed` here, or as `rated_speed` on the pump"
        raise InputError(message, (surge.item.get("speed") or surge.item["trip"]).key_place)
    state = {"transient_flow": context.need(duty, "flow").number, "transient_speed": 1.0}
    facts = surge.givens.facts | {name: solved(name, value) for name, value in state.items()}
    scope = Scope(context.case.knowledge, ":trip", facts, parent=duty)
    return Part(scope, "", "", f"{element.title}, at the moment of its trip", (context.need(scope, "slowing"),))


def pump_warnings(context: SurgeContext, run: Run) -> Iterator[str]:
    curves = {element.id: element.curves.get("head", ()) for element in context.line.elements}
    for joint in run.active:
        for pump, speeds in zip(joint.joint.pumps, joint.speeds, strict=True):
            states = enumerate(zip(joint.flows, speeds, strict=True))
            if (left := next((step for step, state in states if not pump.on_curve(*state)), None)) is not None:
                yield (
                    f"Pump {pump.id} runs beyond its curve from t = {context.seconds(left * run.grid.step)}. "
                    "Its head there, which may be a loss, is taken from a parabola through the curve's two ends."
                )
            if len(curves[pump.id]) > 1 and curves[pump.id][0][0] > 0:
                yield f"Pump {pump.id}: its curve is extended to no flow for the transient. Give its head at shut-off."
            if pump.slowing and min(joint.flows) > 0:
                yield f"Pump {pump.id} still passes flow when the simulation ends, so the extremes may come later."

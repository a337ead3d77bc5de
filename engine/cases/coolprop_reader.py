"""Decides when a case's fluid comes from CoolProp, and adds it to the fluid's givens."""

from ..documents import Item
from ..errors import InputError, did_you_mean, fold
from ..inference import Givens, Typed, given
from ..knowledge import Knowledge, Listing, coolprop
from ..knowledge.coolprop import Basis
from ..knowledge.quantities import SATURATED
from ..units import show_value


def take_coolprop_name(knowledge: Knowledge, pairs: dict[str, Item]) -> Item | None:
    """Removes and returns `coolprop`, or else a name that is neither in the knowledge base nor a near miss of one."""
    name = pairs.get("fluid")
    if explicit := pairs.pop("coolprop", None):
        if name:
            raise InputError("give the fluid's `name` or `coolprop`, not both", explicit.key_place, "", name.key_place)
        return explicit
    text, known = (name.get("value") or name).text if name else "", knowledge.names("fluids")
    if not name or fold(text) in known:
        return None
    if did_you_mean(text, known):
        error = knowledge.unknown("fluids", text)
        hint = "For one of CoolProp's fluids, write `coolprop:` for `name:`."
        raise InputError(error.message, name.place, error.hint, in_case=hint)
    return pairs.pop("fluid")


def take_saturated(pairs: dict[str, Item]) -> Item | None:
    """Removes and returns a `saturated` pressure, which cannot be read until CoolProp has been asked."""
    item = pairs.get("fluid_pressure")
    return pairs.pop("fluid_pressure") if item and fold((item.get("value") or item).text) == SATURATED else None


def add_coolprop_fluid(
    knowledge: Knowledge, givens: Givens, name: Item, atmosphere: float, saturated: Item | None = None
) -> None:
    text, facts = (name.get("value") or name).text, givens.facts
    with name.blamed():
        fluid = coolprop.identify(text) if knowledge.supplied is None else coolprop.recorded(knowledge).id
    if givens.unknowns or "temperature" not in facts:
        blamed = givens.unknowns[0].item if givens.unknowns else name
        raise blamed.error(
            f"{fluid} is from CoolProp, which needs a known temperature and pressure",
            "Give `temperature` under `fluid`, and `pressure` too unless it is atmospheric.",
        )
    temperature, pressure, basis = facts["temperature"].number, atmosphere, Basis.ASSUMED
    if saturated:
        basis = Basis.SATURATED_VAPOUR if "phase" in facts and facts["phase"].value == "gas" else Basis.SATURATED
        with saturated.blamed():
            pressure = coolprop.saturation_pressure(knowledge, fluid, temperature, basis)
        fact = given("fluid_pressure", pressure - atmosphere, saturated.place)
        quantity = knowledge.quantity(fact.quantity)
        givens.add(Typed(quantity.name, SATURATED, quantity, fact, saturated, saturated.string("source")))
    elif "fluid_pressure" in facts:
        pressure, basis = atmosphere + facts["fluid_pressure"].number, Basis.STATED
    with name.blamed():
        listing = coolprop.listing(knowledge, fluid, temperature, pressure, basis)
    if (phase := givens.find("phase")) and "saturation_pressure" in listing.methods:
        _check_phase(phase, listing)
    givens.listings.append(listing)
    quantity = knowledge.quantity("fluid")
    # In lower case, so that a condition on "water" knows CoolProp's too.
    givens.typed.insert(0, Typed(quantity.name, text, quantity, given("fluid", fluid.lower(), name.place), name))


def _check_phase(typed: Typed, listing: Listing) -> None:
    """A typed phase does not change the state at which CoolProp gives the properties."""
    found = listing.methods["phase"][0].formula.evaluate({})
    if typed.fact and typed.fact.value != found:
        saturation = show_value(listing.methods["saturation_pressure"][0].formula.evaluate({}), "kPa")
        raise typed.item.error(
            f"{listing.name} is a {found} at this temperature and pressure, not a {typed.fact.value}",
            f"It is a liquid above {saturation} absolute, and a gas below that. Check the fluid's `pressure`.",
        )

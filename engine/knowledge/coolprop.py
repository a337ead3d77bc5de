"""Makes a fluid's entry from CoolProp, at one temperature and pressure. CoolProp is imported only when asked for."""

import math
from collections import defaultdict
from contextlib import suppress
from enum import Enum, auto
from functools import cache
from typing import Any

from ..documents import from_python
from ..errors import InputError, did_you_mean, either, fold
from ..units import read_value, show_value
from .base import Knowledge
from .catalogues import build_listing
from .entries import Entry, entry_of
from .methods import Listing

# So near to saturation, the rounding of an input would decide the phase.
_SATURATION_BAND = 1e-3


class Basis(Enum):
    """Where the fluid's pressure comes from."""

    STATED = auto()
    ASSUMED = auto()  # none was given, so a gas that could be liquefied carries a warning
    SATURATED = auto()  # the fluid is the liquid at its vapour pressure
    SATURATED_VAPOUR = auto()


def _library(name: str) -> Any:
    try:
        from CoolProp import CoolProp
    except ImportError:
        raise InputError(
            f'the fluid "{name}" needs CoolProp, which is not installed',
            hint='Install it with: pip install "pipeproof[coolprop]", or give the fluid\'s density and viscosity. '
            "List the built-in fluids with: pipeproof kb list fluids",
        ) from None
    return CoolProp


@cache
def _names(library: Any) -> dict[str, set[str]]:
    """CoolProp's fluids by folded name and alias."""
    found = defaultdict(set)
    for fluid in library.get_global_param_string("FluidsList").split(","):
        for alias in (fluid, *library.get_fluid_param_string(fluid, "aliases").split(",")):
            # An alias with a comma in it comes apart here, and its pieces name nothing.
            with suppress(ValueError, RuntimeError):
                if library.get_fluid_param_string(alias, "name") == fluid:
                    found[fold(alias)].add(fluid)
    return dict(found)


def identify(name: str) -> str:
    """CoolProp's own name for a fluid. Only case and punctuation may differ, so typed text never reaches CoolProp."""
    names = _names(_library(name))
    match sorted(names.get(fold(name), ())):
        case [only]:
            return only
        case []:
            close = did_you_mean(name, sorted(set().union(*names.values())))
            hint = f"{close} Give its density and viscosity, or list the built-in fluids with: pipeproof kb list fluids"
            raise InputError(f'unknown fluid "{name}": it is not one of CoolProp\'s pure fluids', hint=hint.strip())
        case several:
            raise InputError(f'"{name}" is ambiguous', hint=f"Name {either(several)}.")


def recorded(knowledge: Knowledge) -> Entry:
    """The fluid that CoolProp supplied when a sheet was made."""
    for entry in knowledge.supplied or ():
        if entry.kind == "fluids":
            return entry
    raise InputError("the sheet does not hold this fluid's properties")


def listing(
    knowledge: Knowledge, fluid: str, temperature: float, pressure: float, basis: Basis = Basis.STATED
) -> Listing:
    """An identified fluid at an absolute pressure. Its properties hold at that state only, and say so."""
    if knowledge.supplied is not None:
        return build_listing(knowledge, recorded(knowledge))
    library = _library(fluid)
    state = f"{show_value(temperature, 'degC', 6)} and {show_value(pressure, 'kPa', 6)} absolute"
    try:
        properties = _properties(library, fluid, temperature, pressure, basis)
    except (ValueError, RuntimeError) as error:
        raise InputError(f"CoolProp has no properties for {fluid} at {state}", hint=str(error)) from None
    source = f"CoolProp {library.get_global_param_string('version')}"
    found = f"{source}, which finds it a {properties['phase']} at {state}"
    shared = {
        "valid": [f"temperature == {temperature:.15g} K", f"absolute_fluid_pressure == {pressure:.15g} Pa"],
        "assumption": f"The properties of {fluid} are from {found}.",
    }
    values = {id: {"value": value, **shared} for id, value in properties.items()}
    if basis is Basis.ASSUMED and properties["phase"] == "gas" and "saturation_pressure" in properties:
        saturation = show_value(read_value(properties["saturation_pressure"]).si, "kPa")
        values["density"]["warning"] = (
            f"No pressure is given, so {fluid} is taken as a gas at atmospheric pressure. Above {saturation} absolute "
            "it is a liquid. Give the fluid's `pressure`, which may be `saturated`."
        )
    data = {"name": fluid, "source": source, **values}
    return build_listing(knowledge, entry_of("fluids", fluid, from_python(data, source)))


def saturation_pressure(knowledge: Knowledge, fluid: str, temperature: float, basis: Basis) -> float:
    """The absolute pressure of the saturated liquid or vapour, to the digits that its entry holds."""
    if knowledge.supplied is not None:
        return read_value(recorded(knowledge).item["saturation_pressure"].string("value")).si
    library = _library(fluid)
    state = library.AbstractState("HEOS", fluid)
    if not state.Tmin() <= temperature < state.T_critical():
        low, high = (show_value(end, "degC") for end in (state.Tmin(), state.T_critical()))
        raise InputError(f"{fluid} can be saturated only from {low} to {high}", hint="Give its pressure.")
    quality = float(basis is Basis.SATURATED_VAPOUR)
    return float(f"{library.PropsSI('P', 'T', temperature, 'Q', quality, fluid):.7g}")


def _properties(library: Any, fluid: str, temperature: float, pressure: float, basis: Basis) -> dict[str, str]:
    is_saturated = basis in (Basis.SATURATED, Basis.SATURATED_VAPOUR)
    state = library.AbstractState("HEOS", fluid)
    # CoolProp itself extrapolates past these limits.
    if not state.Tmin() <= temperature <= state.Tmax() or not 0 < pressure <= state.pmax():
        low, high = (show_value(end, "degC") for end in (state.Tmin(), state.Tmax()))
        most = show_value(state.pmax(), "MPa")
        raise ValueError(f"Its equation of state covers {low} to {high}, at pressures above zero and up to {most}.")
    found = {"phase": "gas"}
    if temperature < state.T_critical():
        dew, bubble = (library.PropsSI("P", "T", temperature, "Q", quality, fluid) for quality in (1, 0))
        if not is_saturated and dew * (1 - _SATURATION_BAND) <= pressure <= bubble * (1 + _SATURATION_BAND):
            raise ValueError(
                "It is saturated there, and two-phase flow is not covered. "
                "Write `pressure: saturated`, with its `phase`."
            )
        found["saturation_pressure"] = f"{dew:.7g} Pa"
        if basis is Basis.SATURATED or (not is_saturated and pressure > bubble):
            found = {"phase": "liquid"} | dict.fromkeys(("vapour_pressure", "saturation_pressure"), f"{bubble:.7g} Pa")
    if is_saturated:
        state.update(library.QT_INPUTS, float(basis is Basis.SATURATED_VAPOUR), temperature)
    else:
        state.update(library.PT_INPUTS, pressure, temperature)
    found["density"] = f"{state.rhomass():.7g} kg/m^3"
    found["bulk_modulus"] = f"{state.rhomass() * state.speed_sound() ** 2:.7g} Pa"
    # Many of its fluids have no model of viscosity. The case is then asked for one.
    with suppress(ValueError):
        if 0 < (viscosity := state.viscosity()) < math.inf:
            found["viscosity"] = f"{viscosity:.7g} Pa*s"
    return found

"""What an EPANET file says about time zero: the network, and all that a sheet must tell about how it was read."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..network import Floats, Network


@dataclass(frozen=True, slots=True)
class Options:
    """The file's options, with EPANET's defaults filled in. Numbers are SI; units are the format's own words.

    `formula` is H-W, D-W or C-M, and `system` is SI or US. The two pressures of pressure-driven demand are heads.
    """

    flow_units: str
    pressure_units: str
    system: str
    formula: str
    specific_gravity: float
    kinematic_viscosity: float
    demand_multiplier: float
    default_pattern: str
    pattern_period: int
    clock_time: int
    pressure_driven: bool
    minimum_pressure: float
    required_pressure: float
    pressure_exponent: float
    emitter_exponent: float
    emitter_backflow: bool


@dataclass(frozen=True, slots=True)
class Remark:
    """A sentence about the file, and the line that it concerns (0 for none)."""

    message: str
    line: int = 0


@dataclass(frozen=True, slots=True, eq=False)
class InpFile:
    """`read_inp(text, name, knowledge)` gives this.

    `pipe_method` is the id of the method for the pipes' friction loss, and `methods` lists every entry used.
    It gives `epanet_friction_loss`, not `head_loss`, so that no ordinary case meets it; fittings add
    `epanet_minor_loss`. Both take `flow`, and the first may take `kinematic_viscosity`, from the options.
    `columns` holds, by quantity id and for each link (NaN where it does not apply), the inputs of those methods:
    length, diameter, loss_coefficient, and one of hazen_williams_c, roughness and manning_n.
    `unused` is what has no bearing on time zero or is out of scope; `notes` are defaults taken, old forms read and
    controls that acted.
    """

    network: Network
    title: tuple[str, ...]
    options: Options
    pipe_method: str
    methods: tuple[str, ...]
    columns: Mapping[str, Floats]
    unused: tuple[Remark, ...]
    notes: tuple[Remark, ...]

"""Steps, decisions, checks, findings, spread and provenance, for any subject."""

from .checks import is_on_a_loss, make_checks, result_of, sites_for
from .consistency import disagreements, enforce_pins, refuse_contradictions, refused_pin
from .examining import examine
from .findings import Notice, Topic
from .parts import CheckOutcome, Part
from .solution import Iteration, Result, Sampling, Solution
from .steps import Trace

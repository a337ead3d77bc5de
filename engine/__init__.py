"""Pipe-flow calculations as justified, step-by-step sheets, from a knowledge base in YAML."""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import InputError, NoSolutionError, NotApplicableError, PipeproofError
from .version import VERSION as __version__

if TYPE_CHECKING:
    from .api import applies, batch, calculate, calculate_text, diff, evaluate, sweep, verify
    from .api.batch_result import BatchResult
    from .api.sweep_result import SweepResult
    from .audit.differences import Differences
    from .audit.verifying import Verification
    from .calculation.calculation import Calculation
    from .evaluation.evaluation import Evaluation
    from .knowledge import Knowledge, load_knowledge
    from .review.applicability import Applicability

__all__ = [
    "Applicability",
    "BatchResult",
    "Calculation",
    "Differences",
    "Evaluation",
    "InputError",
    "Knowledge",
    "NoSolutionError",
    "NotApplicableError",
    "PipeproofError",
    "SweepResult",
    "Verification",
    "__version__",
    "applies",
    "batch",
    "calculate",
    "calculate_text",
    "diff",
    "evaluate",
    "load_knowledge",
    "sweep",
    "verify",
]

# The module of each public name that is not in `api`.
_MODULES = {
    "Applicability": "review.applicability",
    "BatchResult": "api.batch_result",
    "Differences": "audit.differences",
    "Evaluation": "evaluation.evaluation",
    "Knowledge": "knowledge",
    "SweepResult": "api.sweep_result",
    "Verification": "audit.verifying",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The engine is imported at first use, so that the command line can prepare the process before that."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".{_MODULES.get(name, 'api')}", __name__), name)

    def __dir__() -> list[str]:
        return __all__

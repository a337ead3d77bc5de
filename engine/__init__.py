"""Pipe-flow calculations as justified, step-by-step sheets, from a knowledge base in YAML."""

from typing import TYPE_CHECKING

from .errors import InputError, NoSolutionError, NotApplicableError, PipeproofError
from .version import VERSION as __version__

if TYPE_CHECKING:
    from .api import Calculation, applies, calculate, evaluate
    from .evaluation.evaluation import Evaluation
    from .review.applicability import Applicability

__all__ = [
    "Applicability",
    "Calculation",
    "Evaluation",
    "InputError",
    "NoSolutionError",
    "NotApplicableError",
    "PipeproofError",
    "__version__",
    "applies",
    "calculate",
    "evaluate",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The engine is imported at first use, so that the command line can prepare the process before that."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from . import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return __all__

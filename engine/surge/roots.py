"""Follows the root of a rising function from one time step to the next."""

import math
from collections.abc import Callable

_MOST_TRIALS = 200


class RootTracker:
    """Secant steps from the last root and slope, kept inside the bracket found so far."""

    __slots__ = ("root", "scale", "slope")

    def __init__(self, root: float, scale: float) -> None:
        self.root, self.scale, self.slope = root, scale, 0.0

    def find(self, rising: Callable[[float], float]) -> float:
        """The function is last called at the root. It may be infinite where it has no value."""
        low, high, reach, close = -math.inf, math.inf, 1e-3 * self.scale, 1e-11 * self.scale
        here, value = self.root, rising(self.root)
        for trial in range(_MOST_TRIALS):
            low, high = (here, high) if value < 0 else (low, here)
            step = -value / self.slope if self.slope else math.nan
            if value == 0 or (trial and abs(step) < close) or high - low < close:
                self.root = here
                return here
            there = here + math.copysign(max(abs(step), close), -value)
            if not low < there < high or (trial > 5 and trial % 2):
                reach *= 4
                there = (low + high) / 2 if high - low < math.inf else here - math.copysign(reach, value)
            found = rising(there)
            slope = (found - value) / (there - here)
            here, value, self.slope = there, found, slope if 0 < slope < math.inf else 0.0
        raise ArithmeticError("no flow satisfies the laws of a pump or a device")

"""A planner's pin, and the policy that is in force because of it."""

from dataclasses import dataclass
from datetime import date

from rq_engine.domain.figures import Figures


@dataclass(frozen=True, slots=True)
class Pin:
    """A valid row of policy_overrides that has not expired. None leaves a value free."""

    reorder_point: float | None = None
    order_quantity: float | None = None
    reason: str | None = None
    expires_on: date | None = None

    def over(self, point: float, quantity: float) -> tuple[float, float]:
        """That R and Q, with the pinned values in their place."""
        return (
            point if self.reorder_point is None else self.reorder_point,
            quantity if self.order_quantity is None else self.order_quantity,
        )


def in_force(optimal: Figures, pin: Pin | None, costed: Figures | None) -> Figures:
    """The policy to use. The view recommended_policies is tested against this function.

    `costed` is what a run found for the pin of its day. It holds while it agrees with `pin`. A pin
    that no run has costed takes its free value from `optimal`, and has no other figures.
    """
    if pin is None:
        return optimal
    if costed is not None and pin.over(*costed.pair) == costed.pair:
        return costed
    return Figures(*pin.over(*optimal.pair))

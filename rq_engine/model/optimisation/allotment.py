"""Divides a pool's space so that its items cost least in total.

Space goes first to whoever saves most per volume, along the convex hulls of the items' curves. That
is optimal but for the last item served, which matters only in a small pool: there, dynamic
programming tries every division that could still be better.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rq_engine.model.compiling import kernel
from rq_engine.model.optimisation.space_curves import SpaceCurve
from rq_engine.model.problem import number
from rq_engine.model.records import Floats

_GOOD_ENOUGH = 2e-4  # A greedy division within this share of the lower bound is kept.
_SMALL_POOL = 200  # Items. In a larger pool the last item served hardly matters.
_MOST_STATES = 4_000  # Partial divisions kept after each item, which bounds time and memory.
_NEARBY = np.arange(-32, 33)  # Units around an item's greedy space that are all tried.


@dataclass(frozen=True, eq=False)
class Allotment:
    units: NDArray[np.int64]
    """Each item's space. None gets more than it could use, so a roomy pool keeps some free."""
    shadow_price: float
    """What one more unit of volume would save a period."""
    cost_per_period: float
    used_volume: float


@kernel
def _hull_corners(owner: NDArray[np.int64], units: Floats, cost: Floats) -> NDArray[np.int64]:
    """The points on each owner's lower convex hull, by Andrew's monotone chain."""
    corners, count = np.empty(len(owner), np.int64), 0
    for new in range(len(owner)):
        while count >= 2 and owner[corners[count - 2]] == owner[new]:
            first, last = corners[count - 2], corners[count - 1]
            before = (cost[last] - cost[first]) / (units[last] - units[first])
            if before < (cost[new] - cost[last]) / (units[new] - units[last]):
                break
            count -= 1
        corners[count] = new
        count += 1
    return corners[:count]


def _greedy(curves: list[SpaceCurve], volumes: Floats, capacity: float) -> tuple[Floats, float]:
    """The units of each item, and the saving per volume of the first stretch that did not fit."""
    owner = np.repeat(np.arange(len(curves)), [len(curve.units) for curve in curves])
    units = np.concatenate([curve.units for curve in curves], dtype=np.float64)
    cost = np.concatenate([curve.cost for curve in curves], dtype=np.float64)
    corners = _hull_corners(owner, units, cost)
    is_stretch = np.diff(owner[corners]) == 0
    owner, length = owner[corners][1:][is_stretch], np.diff(units[corners])[is_stretch]
    saving = -np.diff(cost[corners])[is_stretch] / (length * volumes[owner])
    order = np.argsort(-saving, kind="stable")
    owner, length, saving = owner[order], length[order], saving[order]
    fitting = int(np.searchsorted((length * volumes[owner]).cumsum(), capacity, side="right"))
    given = np.bincount(owner[:fitting], length[:fitting], len(curves)).astype(np.float64)
    free, smallest = capacity - given @ volumes, volumes.min()
    for item, wanted in zip(owner[fitting:], length[fitting:], strict=True):
        if free < smallest:
            break
        more = min(wanted, free // volumes[item])
        given[item] += more
        free -= more * volumes[item]
    return given, max(float(saving[fitting]), 0.0) if fitting < len(saving) else 0.0


def _total_cost(curves: list[SpaceCurve], units: Floats) -> float:
    pairs = zip(units, curves, strict=True)
    return float(sum(np.interp(given, curve.units, curve.cost) for given, curve in pairs))


def _improved(
    curves: list[SpaceCurve], volumes: Floats, capacity: float, units: Floats, price: float
) -> Floats:
    """Charging space at `price` bounds the optimum from below, and so rules out most choices."""
    rents = price * volumes
    floors = [min(c.cost + rent * c.units) for c, rent in zip(curves, rents, strict=True)]
    cost = _total_cost(curves, units)
    gap = cost - (sum(floors) - price * capacity)
    if gap <= _GOOD_ENOUGH * abs(cost):
        return units
    used, total, bound, chosen = np.zeros(1), np.zeros(1), 0.0, np.zeros((1, 0))
    for curve, volume, floor, given in zip(curves, volumes, floors, units, strict=True):
        evenly = np.round(np.linspace(0, curve.units[-1], 129))
        options = np.unique(np.clip(np.r_[curve.units, evenly, given + _NEARBY], 0, evenly[-1]))
        used = np.add.outer(used, options * volume).ravel()
        total = np.add.outer(total, np.interp(options, curve.units, curve.cost)).ravel()
        bound += floor
        (kept,) = np.nonzero((used <= capacity) & (total + price * used <= bound + gap * 1.000001))
        if not len(kept):
            return units
        kept = kept[np.lexsort((total[kept], used[kept]))]
        kept = kept[np.diff(np.minimum.accumulate(total[kept]), prepend=np.inf) < 0]
        kept = kept[:: len(kept) // _MOST_STATES + 1]
        chosen = np.column_stack([chosen[kept // len(options)], options[kept % len(options)]])
        used, total = used[kept], total[kept]
    return chosen[-1] if total[-1] < cost else units


def allot(
    curves: Sequence[SpaceCurve | None], unit_volumes: ArrayLike, pool_capacity: float
) -> Allotment:
    """Whole units of space for each item, within the pool's volume. A None curve gets none."""
    capacity = number("pool capacity", pool_capacity)
    all_volumes = np.asarray(unit_volumes, dtype=np.float64)
    if all_volumes.shape != (len(curves),):
        raise ValueError("give one unit_volume for each item")
    present = {at: curve for at, curve in enumerate(curves) if curve is not None}
    members, volumes = list(present.values()), all_volumes[list(present)]
    if not (np.isfinite(volumes) & (volumes > 0)).all():
        raise ValueError("each unit_volume must be a finite number above 0")
    units = np.zeros(len(curves), dtype=np.int64)
    if not members:
        return Allotment(units, 0.0, 0.0, 0.0)
    if (volumes * 1024 % 1).any():  # Their sum has rounding errors, and must still fit.
        capacity *= 1 - 1e-12
    given, price = _greedy(members, volumes, capacity)
    if len(members) <= _SMALL_POOL:
        given = _improved(members, volumes, capacity, given, price)
    units[list(present)] = given
    return Allotment(units, price, _total_cost(members, given), float(given @ volumes))

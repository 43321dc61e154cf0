"""Makes the lines of every supplier's order from the first orders of the projection."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cache

import numpy as np

from rq_engine.common.formatting import counted, units
from rq_engine.domain.calendar import Calendar
from rq_engine.domain.dimensions import DAYS_A_WEEK, DAYS_A_YEAR
from rq_engine.domain.inputs import Key
from rq_engine.replenishment.item import ItemStock
from rq_engine.replenishment.lines import Line, amount, named
from rq_engine.replenishment.minimums import meet_minimum
from rq_engine.replenishment.projection import Projection, projections


@dataclass(frozen=True)
class Proposal:
    lines: list[Line]
    arrivals: dict[Key, int]
    """The day on which each item's line would arrive, or else its next possible order."""
    horizons: dict[Key, int]
    """The last day of an order, ours or a customer's, that each item's position counts."""

    @property
    def decided(self) -> dict[Key, float]:
        """What is ordered today."""
        return {line.item.key: line.quantity for line in self.lines}


def for_customers_only(item: ItemStock) -> ItemStock:
    """An item that is not stocked is never ordered for demand that is merely expected."""
    return item if item.is_stocked else item._replace(demand_per_day=0, coming_demand=None)


def propose(items: Sequence[ItemStock], minimums: Mapping[str, float], today: date) -> Proposal:
    """What is due, adjusted to each supplier's minimum order value in `minimums`."""

    @cache
    def days_shown(calendar: Calendar) -> int:
        """A buyer who looks once a week sees each of its order days, and the next in any case."""
        if not calendar.has_order_days:
            return 1
        return max(calendar.order_days(today, DAYS_A_YEAR + 2 * DAYS_A_WEEK)[0] + 1, DAYS_A_WEEK)

    found, items = Proposal([], {}, {}), list(map(for_customers_only, items))
    may_top_up: defaultdict[str | None, list[ItemStock]] = defaultdict(list)
    due: defaultdict[str | None, list[Line]] = defaultdict(list)
    for projection in projections(items, today, [days_shown(i.calendar) for i in items], {}):
        timeline = projection.timeline
        first_order = np.where(
            projection.ordered.any(axis=1), (projection.ordered > 0).argmax(1), -1
        )
        days = zip(first_order.tolist(), timeline.is_order_day.argmax(axis=1).tolist(), strict=True)
        for row, (day, next_day) in enumerate(days):
            item = timeline.items[row]
            if is_due := 0 <= day < days_shown(item.calendar):
                due[item.supplier].append(_line(projection, row, day))
            if item.supplier in minimums and next_day == 0 and not timeline.fades[row, 0]:
                may_top_up[item.supplier].append(_as_counted(projection, row))
            found.arrivals[item.key] = int(timeline.arrival[row, day if is_due else next_day])
            found.horizons[item.key] = int(timeline.last_counted[row, 0])
    for supplier, lines in due.items():
        lines = list(map(_at_the_best_price, _as_one_order(lines)))
        priced = {line.item.key: line.item for line in lines}
        others = [priced.get(item.key, item) for item in may_top_up[supplier]]
        now = [line for line in lines if line.action == "order"]
        now = meet_minimum(now, others, minimums.get(supplier or "", 0))
        by_item = {line.item.key: line for line in (*lines, *now)}
        found.lines.extend(_as_one_order(list(by_item.values())))
    return found


def _as_counted(projection: Projection, row: int) -> ItemStock:
    """The item with today's R, and with the orders that count today as undated totals."""
    timeline = projection.timeline
    return timeline.items[row]._replace(
        reorder_point=float(timeline.reorder_point[row, 0]),
        on_order=float(timeline.on_order[row, 0]),
        backordered=float(timeline.promised[row, 0]),
    )


def _line(projection: Projection, row: int, day: int) -> Line:
    quantity, reason = float(projection.ordered[row, day]), " ".join(_why(projection, row, day))
    item = _as_counted(projection, row)
    return Line(item, 0 if day else quantity, quantity, "wait" if day else "order", reason, day)


def _why(projection: Projection, row: int, day: int) -> Iterator[str]:
    timeline = projection.timeline
    item, today = timeline.items[row], timeline.today
    point, bridge = timeline.reorder_point[row, day], timeline.bridge[row, day]
    position, promised = projection.position[row, day], timeline.promised[row, day]
    if day:
        yield f"Wait for the supplier's order day, {today + timedelta(day):%A %Y-%m-%d}."
    if not item.is_stocked:
        yield f"Not stocked, but customers are waiting for {amount(promised)}."
    elif day:
        yield f"Its position will be about {units(position)}, and its R is {amount(point)}."
    else:
        yield f"Position {amount(position)} is at or below the reorder point {amount(point)}."
    if item.is_stocked and item.firm_orders and promised:
        yield f"It counts {amount(promised)} that are promised."
    if item.is_stocked and (closed := int(timeline.closed_days[row, day])):
        yield f"That point has {units(bridge)} more, for a closure of {counted(closed, 'day')}."
    if projection.is_cut[row, day]:
        yield "It is cut to what can still sell after it arrives."
    for later in range(day + 1, min(len(timeline.days), DAYS_A_WEEK)):
        if item.calendar.has_order_days and (more := projection.ordered[row, later]):
            yield f"{amount(more)} more should be due on {today + timedelta(later):%A}."
    horizon = timeline.supply_horizon[row, day]
    if left_out := [o for o in item.open_orders if o.is_given_up or (o.due or 0) > horizon]:
        yield f"Not counted: {'; '.join(named(order, today) for order in left_out)}."


def _as_one_order(lines: list[Line]) -> list[Line]:
    """What a SKU's locations order from a supplier on one day earns a price break together."""
    totals: defaultdict[tuple[str, int | None], float] = defaultdict(float)
    for line in lines:
        totals[line.item.sku, line.day] += line.size
    return [
        replace(line, item=line.item._replace(ordered_elsewhere=others))
        if (others := totals[line.item.sku, line.day] - line.size) != line.item.ordered_elsewhere
        else line
        for line in lines
    ]


def _at_the_best_price(line: Line) -> Line:
    """No policy has weighed the breaks of an item that is not stocked, and more may cost less."""
    item = line.item
    if item.is_stocked or item.has_pinned_quantity or not (value := item.value(line.size)):
        return line
    sizes = (item.orderable(least - item.ordered_elsewhere) for least, _ in item.price_breaks)
    options = [
        (item.value(size), size) for size in sizes if line.size < size <= item.largest_order()
    ]
    if not (cheaper := [(cost, size) for cost, size in options if cost and cost < value]):
        return line
    size = min(cheaper)[1]
    reason = f"{line.reason} At its price break, {amount(size)} cost less than {amount(line.size)}."
    return replace(line, quantity=line.quantity and size, due_quantity=size, reason=reason)

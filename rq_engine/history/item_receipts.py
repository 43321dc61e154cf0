"""What an item's own orders say about its next one."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from statistics import median

from rq_engine.common.formatting import counted
from rq_engine.domain.issues import ExceptionMessage, Severity
from rq_engine.history.deliveries import Delivery, Waits, far_beyond, waits_of
from rq_engine.history.lead_time_sample import FEWEST_CHANGED, change_point, longest_credible

_OVERDUE_RATIO, _OVERDUE_DAYS = 1.25, 3
"""An open order is overdue once it exceeds the longest lead time by this factor and these days."""
_FORGOTTEN_DAYS = 180
"""An order that is open this long after it was far overdue was never closed in the books."""
_NEWS_RECEIPTS = 10
"""A changed lead time is for review until it has this many receipts, or most of them."""


@dataclass
class OwnOrders:
    days: list[float] = field(default_factory=list)
    """The waits that count, oldest first."""
    receipts: int = 0
    """How many of them have ended. The others are the ages of overdue orders."""
    has_changed: bool = False
    waits: Waits = field(default_factory=Waits)
    messages: list[ExceptionMessage] = field(default_factory=list)

    def note(self, severity: Severity, code: str, text: str, needs_review: bool = False) -> None:
        self.messages.append(ExceptionMessage(severity, code, text, needs_review))


def own_orders(rows: list[Delivery], quoted_days: float) -> OwnOrders:
    """The receipts that count, from the rows of the current supplier."""
    waits = waits_of(rows, quoted_days)
    own, received = OwnOrders(waits=waits), waits.received
    if waits.rows_explained:
        message = (
            f"Part deliveries and call-offs: {counted(waits.rows_explained, 'row')} of "
            "lead_time_history, not counted as late."
        )
        own.note("info", "part_deliveries", message)
    if not received and (len(waits.schedule_starts) >= FEWEST_CHANGED or not quoted_days > 0):
        received = waits.schedule_starts
    own.days = [row.days for row in received]
    if own.days and (most := longest_credible(own.days, quoted_days)) < max(own.days):
        own.days = [days for days in own.days if days <= most]
        own.messages += [_absurd(row, most) for row in received if row.days > most]
    own.receipts = len(own.days)
    return own


def add_overdue(own: OwnOrders, usual_days: float, longest_days: float) -> None:
    """Count the latest orders that are overdue as having taken as long as they have so far.

    One that a later order has overtaken says nothing about the supplier today. The two lead
    times are those expected without these orders.
    """
    waits, far = own.waits, far_beyond(longest_days)
    if lost := [row.days + row.closed_days for row in waits.open if row.days > far]:
        message = (
            f"{counted(len(lost), 'open order')} far overdue, the oldest placed {max(lost):,.0f} "
            f"days ago, where the longest lead time is {longest_days:g} days. Chase or close it."
        )
        own.note("warning", "overdue_order", message)
    latest = max((row.ordered for row in waits.received + waits.schedule_starts), default=None)
    due = max(_OVERDUE_RATIO * longest_days, longest_days + _OVERDUE_DAYS)
    ages = [
        row.days
        for row in waits.open
        if (latest is None or row.ordered > latest) and due < row.days <= far + _FORGOTTEN_DAYS
    ]
    if len(ages) > 1 or (ages and ages[0] > far):
        orders = "order is" if len(ages) == 1 else f"{len(ages):,} orders are"
        message = (
            f"Its last {orders} still open after {'up to ' * (len(ages) > 1)}{max(ages):,.0f} "
            f"days, where {usual_days:.3g} are usual: ask the supplier whether the lead time has "
            "grown, or close what has come."
        )
        own.note("warning", "orders_overdue", message, needs_review=True)
    if len(ages) == 1 and ages[0] > far:
        return  # One order alone may as well have been forgotten.
    if ages and not own.days and len(ages) < FEWEST_CHANGED:
        own.days.append(usual_days)
    own.days += ages


def keep_recent(own: OwnOrders) -> None:
    """Leave out the waits from before the last change of lead time, if there was one."""
    while at := change_point(own.days):
        older, own.days = own.days[:at], own.days[at:]
        own.receipts, own.has_changed = max(own.receipts - at, 0), True
        is_news = len(own.days) < max(_NEWS_RECEIPTS, len(older))
        message = (
            f"Its last {len(own.days):,} orders took about {median(own.days):,.0f} days and "
            f"earlier ones {median(older):,.0f}, so only those count: check with the supplier "
            "that this will last."
        )
        own.messages = [each for each in own.messages if each.code != "lead_time_changed"]
        own.note("warning" if is_news else "info", "lead_time_changed", message, is_news)


def _absurd(row: Delivery, longest: float) -> ExceptionMessage:
    ordered = date(1970, 1, 1) + timedelta(row.ordered)
    number = f" {row.order_id}" if row.order_id else ""
    received = ordered + timedelta(row.days + row.closed_days)
    message = (
        f"The order{number} of {ordered}, received on {received}, is left "
        f"out: it took {row.days:,.0f} days, and nothing else points to more than {longest:,.0f}. "
        "Correct its dates in lead_time_history."
    )
    return ExceptionMessage("warning", "absurd_receipt", message)

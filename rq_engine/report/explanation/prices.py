"""What each price break saves, or why it is not worth it."""

from rq_engine.analysis.rebuild import Rebuilt, differs
from rq_engine.common.formatting import is_missing, money
from rq_engine.domain.policy import Skipped
from rq_engine.policy.prices import PriceOption, price_options, price_paid
from rq_engine.report.explanation.wording import Section, exact, lot, rate
from rq_engine.report.summary import TextTable
from rq_engine.warehouse.results.item_records import ItemRecord

_OBSTACLES = {
    "order_rules": "its pack size, minimum or maximum order allows no such order",
    "stock_limits": "such an order does not fit under its maximum stock or shelf life",
    "target": "with such an order its stock limits would rule out its service target",
}


def price_breaks(record: ItemRecord, rebuilt: Rebuilt | Skipped) -> Section | None:
    own = record.own
    quantity, paid = own["order_quantity"], own["paid_unit_cost"]
    lines = [] if paid is None else [f"An order of {lot(quantity)} pays {rate(paid)} a unit."]
    if isinstance(rebuilt, Skipped) or own["reorder_point"] < 0:
        return Section("Price breaks", lines)
    problem, step, days = rebuilt.problem, rebuilt.step, rebuilt.window.period_days
    if differs(price_paid(problem, step, quantity), paid):
        lines.append(f"Its price breaks have changed since run {own['run_id']}: run a refresh.")
    if not problem.rules.price_breaks:
        return Section("Price breaks", lines)
    case, settings = (own["review"], own["stockout"]), rebuilt.settings
    first, *others = options = list(price_options(problem, settings.model, case, settings.method))
    lines += [_verdict(option, first, step, days) for option in others]
    if problem.rules.holding_follows_price:
        lines.append("Its holding cost is a rate, and so falls with the price.")
    lines += _other_policies(record, rebuilt)
    lines.append("Purchases are no part of the expected cost, nor of a saving that is based on it.")
    rows = [
        [
            exact(each.least * step),
            rate(each.price / step),
            *(lot(value * step) for value in (each.reorder_point, each.order_quantity)),
            *(money(c / days) for c in (each.cost, each.purchases, each.cost + each.purchases)),
        ]
        for each in options
        if not each.obstacle
    ]
    headers = ["from", "price", "R", "Q", "stocking\na day", "purchases\na day", "total\na day"]
    return Section("Price breaks", lines, TextTable(headers, rows, 0) if rows else None)


def _verdict(option: PriceOption, first: PriceOption, step: float, days: float) -> str:
    """Against the best policy at the price of the smallest order."""
    name = f"The price of {rate(option.price / step)} from {exact(option.least * step)} units"
    if option.obstacle:
        return f"{name} is out of reach: {_OBSTACLES[option.obstacle]}."
    less, more = (first.purchases - option.purchases) / days, (option.cost - first.cost) / days
    parts = (
        f"purchases {'fall' if less >= 0 else 'rise'} by {money(abs(less))} a day, and stocking "
        f"costs {money(abs(more))} {'more' if more >= 0 else 'less'}"
    )
    if less > more:
        return f"{name} saves {money(less - more)} a day: {parts}."
    return f"{name} is not worth it: {parts}."


def _other_policies(record: ItemRecord, rebuilt: Rebuilt) -> list[str]:
    """The pin and the current policy, where they pay another price."""
    use, lines = record.in_use, []
    others = {
        "The pin": use["order_quantity_exact"] if use["is_overridden"] else None,
        "The current policy": use["current_order_quantity"],
    }
    best = price_paid(rebuilt.problem, rebuilt.step, record.own["order_quantity"])
    for name, quantity in others.items():
        if (
            not is_missing(quantity)
            and (price := price_paid(rebuilt.problem, rebuilt.step, quantity)) != best
        ):
            gap = money(abs(price - best) * use["forecast_demand_per_day"])
            more = "more" if price > best else "less"
            lines.append(f"{name} pays {rate(price)} a unit: {gap} a day {more} in purchases.")
    return lines

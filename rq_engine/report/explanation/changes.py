"""What changed since the last run, and which inputs moved with it."""

from rq_engine.analysis.rebuild import differs
from rq_engine.common.formatting import money
from rq_engine.report.explanation.wording import (
    NAMES,
    Section,
    before_pin,
    listed,
    lot,
    moved,
    pair,
    sentence,
)
from rq_engine.warehouse.results.item_records import ItemRecord, Row, uses_formula

# History moves a little every week; a smaller step than this is not offered as a reason.
_NOTABLE_SHARE = 0.02
_MEASURED = (
    "mean_demand_per_day",
    "forecast_demand_per_day",
    "demand_std_per_day",
    "lead_time_mean_days",
)
_NOT_REASONS = ("history_days", "lead_time_receipts")
_RISE_TENDS_TO = {
    "mean_demand_per_day": ("raise", "R and Q"),
    "forecast_demand_per_day": ("raise", "R and Q"),
    "demand_std_per_day": ("raise", "R"),
    "lead_time_mean_days": ("raise", "R"),
    "ordering_cost": ("raise", "Q"),
    "holding_cost_per_day": ("lower", "R and Q"),
    "shortage_cost": ("raise", "R"),
    "catalogue_shortage_price": ("raise", "R"),
    "overflow_cost_per_day": ("lower", "R and Q"),
    "storage_capacity": ("raise", "R and Q"),
    "review_period_days": ("raise", "R"),
    "target_fill_rate": ("raise", "R"),
    "target_cycle_service_level": ("raise", "R"),
}


def what_changed(record: ItemRecord) -> Section:
    return Section(f"Since the last run{before_pin(record)}", _lines(record))


def _lines(record: ItemRecord) -> list[str]:
    own = record.own
    if own["is_stale"]:
        return [f"Nothing: the item has not been solved since run {own['run_id']}."]
    if len(record.history) < 2:
        return ["This is the item's first policy on record."]
    latest, before = record.history
    when = f"run {before['run_id']} (as of {before['as_of']})"
    lines = []
    if latest["run_id"] != own["run_id"]:
        lines.append(f"Run {latest['run_id']} was a rollback to the policy of run {own['run_id']}.")
    if not (
        record.is_modelled and before["is_stocked"] and before["model_cost_per_day"] is not None
    ):
        then, now = (pair(row["reorder_point"], row["order_quantity"]) for row in (before, own))
        said = (
            f"The same as in {when}: {now}." if then == now else f"In {when}: {then}. Now: {now}."
        )
        return [*lines, said]
    steps = [
        f"{name} from {lot(before[column])} to {lot(own[column])}"
        for name, column in (("R", "reorder_point"), ("Q", "order_quantity"))
        if before[column] != own[column]
    ]
    old, new = money(before["expected_cost_per_day"]), money(own["expected_cost_per_day"])
    cost = "" if old == new else f" The expected cost went from {old} to {new} a day."
    if steps:
        lines.append(f"Changed since {when}: {listed(steps)}.{cost}")
    else:
        same = pair(own["reorder_point"], own["order_quantity"])
        lines.append(f"The same as in {when}: {same}.{cost}")
    reasons = [_reason(column, before, own, bool(steps)) for column in _inputs_moved(before, own)]
    if steps and not reasons:
        reasons = [
            f"No cost or rule changed, and demand and lead time moved by under {_NOTABLE_SHARE:.0%}"
            " in their summary. The cause is in the detail of the history, such as its largest "
            "or latest periods, or in a setting."
        ]
    return lines + reasons


def _inputs_moved(before: Row, after: Row) -> list[str]:
    def is_reason(column: str) -> bool:
        old, new = before[column], after[column]
        if column == "forecast_demand_per_day" and uses_formula(after):
            return False
        if column in _MEASURED:
            return bool(abs(new - old) > _NOTABLE_SHARE * abs(old))
        return column not in _NOT_REASONS and differs(old, new)

    return list(filter(is_reason, NAMES))


def _reason(column: str, before: Row, after: Row, with_effect: bool) -> str:
    old, new = before[column], after[column]
    name = NAMES[column][0]
    text = name + " went" + moved(column, old, new).removeprefix(name)
    if column in _RISE_TENDS_TO and old and new is not None:
        text += f" ({new / old - 1:+.0%})"
        verb, what = _RISE_TENDS_TO[column]
        verb = verb if new > old else {"raise": "lower", "lower": "raise"}[verb]
        text += f", which tends to {verb} {what}" if with_effect else ""
    return sentence(text)

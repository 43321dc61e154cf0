"""The numbers behind an item's charts. assets/charts.js draws them."""

import math
from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np

from rq_engine.analysis.curves import COARSE, FINE, Curve, cost_curves
from rq_engine.analysis.rebuild import Rebuilt, differs
from rq_engine.domain.inputs import Key
from rq_engine.domain.policy import Skipped
from rq_engine.model import Status, fit_batch, lead_time_demand, replay
from rq_engine.policy.units import row_in_steps
from rq_engine.report.forecast import SHOWN_DAYS, DemandForecast
from rq_engine.report.packing import numbers
from rq_engine.warehouse.results.item_records import ItemRecord, uses_formula

_BINS = 36
_FEWEST_BINS = 6
_NEAR_TAIL, _FAR_TAIL = 0.03, 0.002
_REPLAYED_CYCLES = 12
_FEWEST_REPLAYED_PERIODS = 60
_MOVED = Skipped(
    "history_changed",
    "Its history, its forecasts or rq-engine's version have changed since the run, so charts "
    "would not match the published figures. A refresh mends that.",
)

Charts = dict[str, Any]


def draw(items: list[tuple[ItemRecord, Rebuilt]], *, is_fine: bool) -> dict[Key, Charts | Skipped]:
    """Each item's charts, or why it has none.

    Fine cost curves have both the model's and the expected cost at every point. Otherwise the
    paper's formula is drawn alone, and where even solving takes a simulation, at fewer points.
    """
    drawn: dict[Key, Charts | Skipped] = {record.key: _MOVED for record, _ in items}
    alike = defaultdict(list)
    for record, rebuilt in items:
        if not rebuilt.history_changes:
            own, scaled = record.own, _in_steps(record, rebuilt.step)
            is_slow = not uses_formula(own) or rebuilt.problem.rules.has_target
            alike[own["model"], (own["review"], own["stockout"]), is_slow].append((scaled, rebuilt))
    for (model, case, is_slow), group in alike.items():
        fitted = fit_batch([rebuilt.problem for _, rebuilt in group], model)
        records = {row: each for row, (each, _) in enumerate(group) if row not in fitted.errors}
        expected, grid = is_fine or is_slow, COARSE if is_slow and not is_fine else FINE
        for row, curves in cost_curves(fitted, records, case, grid, expected=expected).items():
            record, rebuilt = group[row]
            days = rebuilt.window.period_days
            if _reproduces(record, curves, days):
                drawn[record.key] = {
                    "policy": [record.in_use["reorder_point"], record.in_use["order_quantity"]],
                    **_history(rebuilt),
                    "tails": tails(record, *lead_time_demand(fitted, row)),
                    "replay": _replay(record, rebuilt),
                    "curves": {n: _curve(record, n, each, days) for n, each in curves.items()},
                    "isSimulated": expected,
                    "step": rebuilt.step,
                }
    return drawn


def _in_steps(record: ItemRecord, step: float) -> ItemRecord:
    cases = [row_in_steps(row, step) for row in record.cases]
    return replace(record, cases=cases, in_use=row_in_steps(record.in_use, step))


def _reproduces(record: ItemRecord, curves: dict[str, Curve], period_days: float) -> bool:
    """Whether the published cost comes out again: history can change and keep its summary."""
    own = record.own
    for name, varied, fixed in (
        ("point", "reorder_point", "order_quantity"),
        ("quantity", "order_quantity", "reorder_point"),
    ):
        if record.in_use[fixed] == own[fixed]:
            [cost] = curves[name].model_cost_per_period[curves[name].values == own[varied]]
            return not differs(cost / period_days, own["model_cost_per_day"])
    return True


def _history(rebuilt: Rebuilt) -> Charts:
    window = rebuilt.window
    demand = rebuilt.item.demand[-window.periods :] / rebuilt.step
    mask = rebuilt.problem.series.mask
    return {
        "period": window.period,
        "lastStart": window.edges[-2].isoformat(),
        "demand": numbers(demand, 3),
        "borrowed": int(np.count_nonzero(mask[-window.periods :] == Status.BEFORE_LAUNCH)),
    }


def ahead(coming: DemandForecast, rebuilt: Rebuilt) -> Charts:
    """Demand a period, with days evened out over their week so that the line can be read."""
    periods = round(SHOWN_DAYS / rebuilt.window.period_days) // len(coming.expected)
    usual, expected = (
        numbers(totals / periods / rebuilt.step, 3) for totals in (coming.usual, coming.expected)
    )
    return {"periods": periods, "expected": expected, "usual": None if usual == expected else usual}


def tails(record: ItemRecord, values: np.ndarray, probabilities: np.ndarray) -> Charts:
    """The paper's Figure 2 for the policy to use: bars, split by the tails that they lie in."""
    own, use = record.own, record.in_use
    cover = float(use["reorder_point"])
    if own["review"] == "periodic":
        cover -= own["forecast_demand_per_day"] * own["review_period_days"] / 2
    runs_out = values > cover
    spills, spill_limit = np.zeros(len(values), bool), None
    if own["storage_capacity"] is not None:
        lost = np.maximum(values - cover, 0) @ probabilities if own["stockout"] != "backlog" else 0
        spill_limit = float(use["order_quantity"] + cover + lost - own["storage_capacity"])
        spills = values <= spill_limit

    # The upper quantiles are among the lead times with any demand, which may be few.
    selling = probabilities[values > 0].sum()
    levels = (_FAR_TAIL, 1 - _NEAR_TAIL * selling, 1 - _FAR_TAIL * selling)
    quantiles = np.searchsorted(probabilities.cumsum(), levels)
    low, usual, high = values[np.minimum(quantiles, len(values) - 1)]
    # One outlier must not squeeze all the rest into the first bar.
    high = min(high, max(usual, 3 * cover, 1))
    first = math.floor(max(min(low, cover), 0))
    last = math.ceil(
        max(high, min(cover + (cover - first) / 10 + 1, 3 * high + 3), first + _FEWEST_BINS - 1)
    )
    width = math.ceil((last - first + 1) / _BINS)
    count = math.ceil((last - first + 1) / width)
    # What lies beyond the axis joins the bar at its end, so that the bars sum to one.
    bins = np.clip((values - first + 0.5) // width, 0, count - 1).astype(int)
    shares = np.bincount((runs_out + 2 * spills) * count + bins, probabilities, 4 * count)
    return {
        "first": first,
        "width": width,
        "goesOn": bool(values[-1] > first + count * width - 0.5),
        "shares": [numbers(kind, 3) for kind in (100 * shares).round(2).reshape(4, count)],
        "stockoutAbove": round(cover, 1),
        "overflowBelow": spill_limit and round(spill_limit, 1),
        "stockoutChance": round(float(probabilities[runs_out].sum()), 3),
        "overflowChance": round(float(probabilities[spills].sum()), 3),
    }


def _replay(record: ItemRecord, rebuilt: Rebuilt) -> Charts:
    """The paper's Figure 1, over the last dozen order cycles or so."""
    own, window = record.own, rebuilt.window
    point, quantity = record.in_use["reorder_point"], record.in_use["order_quantity"]
    played = replay(rebuilt.problem, own["review"], own["stockout"], point, quantity)
    orders = np.flatnonzero(played.ordered_units)
    periods = len(played.demand)
    wanted = periods - orders[-_REPLAYED_CYCLES] if len(orders) > _REPLAYED_CYCLES else periods
    shown = slice(-min(max(wanted, _FEWEST_REPLAYED_PERIODS), window.periods), None)
    stock = played.closing_stock[shown].round()
    return {
        # Steps and differences repeat themselves, so they compress far better than levels.
        "stockSteps": numbers(np.diff(stock, prepend=0)),
        "onOrder": numbers(played.position[shown].round() - stock),
        "short": numbers(played.short_units[shown].round(2), 2),
        "capacity": own["storage_capacity"],
    }


def _curve(record: ItemRecord, name: str, curve: Curve, period_days: float) -> Charts:
    expected = curve.expected_cost_per_period
    # Simulated or not, the item's own point has its published cost. Space is drawn without pins.
    published = (record.own if name == "space" else record.in_use)["expected_cost_per_day"]
    if published is not None and np.isnan(expected).all():
        expected = np.where(curve.values == curve.at, published * period_days, np.nan)

    def per_day(costs: np.ndarray) -> Any:
        # Far below a sensible R the paper's formula turns negative, which means nothing.
        known = numbers(np.where(costs >= 0, costs / period_days, np.nan), 4)
        return known if any(known) else None

    return {
        "at": curve.at,
        "values": numbers(curve.values),
        "expected": per_day(expected),
        # A model with no formula minimises the expected cost itself.
        "model": per_day(curve.model_cost_per_period) if uses_formula(record.own) else None,
    }

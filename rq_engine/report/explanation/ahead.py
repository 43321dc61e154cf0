"""What demand the policy plans for: the level, the season, and any forecast."""

import numpy as np

from rq_engine.common.formatting import units
from rq_engine.history.forecasts import Forecast
from rq_engine.report.explanation.wording import Section, listed
from rq_engine.report.forecast import DemandForecast
from rq_engine.warehouse.results.item_records import Row

_TITLE = "The demand ahead"
_NOTABLE_SHARE = 0.02
"""A smaller effect is not worth a planner's attention."""
_SPANS_TOLD = 6
_MOST_FORECASTS_TOLD = 5


def demand_ahead(own: Row, coming: DemandForecast | None) -> Section:
    if coming is None:
        return Section(_TITLE, [])
    lines = [f"It plans for {units(own['forecast_demand_per_day'])} a day"]
    if not coming.is_as_published:
        return Section(_TITLE, [f"{lines[0]}. After a refresh, this will say why."])
    lines[0] += " on the days that an order placed in the coming week must cover."
    lines += [
        f"Level: {units(coming.level)} a day in an average week of the year, with recent sales "
        "weighing more.",
        _season(coming),
        *_forecasts(coming),
        f"The next {coming.span}s, from {coming.first_day}: {_totals(coming.expected)}.",
    ]
    if _totals(coming.usual) != _totals(coming.expected):
        lines.append(f"Without forecasts and promotions: {_totals(coming.usual)}.")
    return Section(_TITLE, lines)


def _effect(after: float, before: float) -> str | None:
    """'35% more'; None for next to nothing."""
    if before <= 0 or abs(after - before) < _NOTABLE_SHARE * before:
        return None
    if after >= 3 * before:
        return f"{units(after / before)} times as much"
    return f"{abs(after / before - 1):.0%} {'more' if after > before else 'less'}"


def _season(coming: DemandForecast) -> str:
    if effect := _effect(coming.seasonal, coming.level):
        return f"Season: {effect} on those days, which makes {units(coming.seasonal)} a day."
    return "Season: no effect to speak of on those days."


def _forecasts(coming: DemandForecast) -> list[str]:
    rows = [_forecast(each) for each in coming.forecasts[:_MOST_FORECASTS_TOLD]]
    if more := len(coming.forecasts) - len(rows):
        rows.append(f"Later forecasts: {more:,} more, in demand_forecasts.")
    if coming.is_promoted:
        rows.append(
            "Promotion: coming days are marked as one in demand_exclusions. They are expected to "
            "sell as its past promotions did, or as usual if it had none."
        )
    if not rows:
        return []
    if effect := _effect(coming.planned, coming.seasonal):
        return [*rows, f"On the days to cover that is {effect}: {units(coming.planned)} a day."]
    return [*rows, "On the days to cover that changes little or nothing."]


def _forecast(forecast: Forecast) -> str:
    is_shared = forecast.category and forecast.quantity is not None
    share = ", of which it gets its share of recent sales" if is_shared else ""
    return f"Forecast: {forecast}{share}."


def _totals(totals: np.ndarray) -> str:
    each = [units(round(total, 2)) for total in totals[:_SPANS_TOLD].tolist()]
    return f"{each[0]} units each" if len(set(each)) == 1 else f"{listed(each)} units"

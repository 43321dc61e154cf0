"""The trade-off of fill rate against stock and cost in words and tables, and for its charts."""

from collections.abc import Callable
from typing import Any

import numpy as np

from rq_engine.analysis.tradeoff import Point, Tradeoff, tradeoff
from rq_engine.common.errors import RqError
from rq_engine.common.formatting import counted, is_missing, money, percent, units
from rq_engine.pipeline.executor import Progress
from rq_engine.report.summary import TextTable
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse

ON_TOP = "One target on top of the items' own terms"
IN_PLACE = "One target in place of the items' own targets"
_REPORT_ITEMS = 200
"""The report's sample, which takes a few seconds whatever the size of the catalogue."""


def _stock(found: Tradeoff) -> tuple[str, str, Callable[[float], str]]:
    """The measure of stock: its column, its name, and how it is written."""
    if is_missing(found.today["stock_value"]):
        return "on_hand_units", "units in stock", units
    return "stock_value", "stock value", money


def _change(value: float, today: float) -> str:
    return f"{value / today - 1:+.0%}".replace("-0%", "+0%") if today else "-"


def headline(found: Tradeoff) -> list[str]:
    today, (column, name, show) = found.today, _stock(found)
    stock = f"{show(today[column])} {'of stock' if column == 'stock_value' else name}"
    lines = [
        f"Today's policies are expected to serve {percent(today['fill_rate'])} of demand, with "
        f"{stock} and a cost of {money(today['cost_per_day'])} a day."
    ]
    rates = [point["fill_rate"] for point in found.in_place]
    if rates and rates[0] <= today["fill_rate"] <= rates[-1]:
        # Interpolate in -log(1 - fill rate), in which stock and cost are nearly linear.
        nines = -np.log(np.maximum(1 - np.array([today["fill_rate"], *rates]), 1e-9))
        stock, cost = (
            _change(np.interp(nines[0], nines[1:], [p[each] for p in found.in_place]), today[each])
            for each in (column, "cost_per_day")
        )
        if (stock, cost) != ("+0%", "+0%"):
            lines.append(
                "With catalogue_fill_rate in place of the items' own targets, the same fill rate "
                f"would change the stock by about {stock} and the cost by {cost}."
            )
    return lines


def points_table(found: Tradeoff, points: list[Point]) -> TextTable:
    today, (column, name, show) = found.today, _stock(found)
    rows = [
        [
            "today" if point is today else "looser" if point["own_terms_share"] < 1 else "",
            f"{point['fill_rate']:.2%}",
            *(show(point[column]), _change(point[column], today[column])),
            *(money(point["cost_per_day"]), _change(point["cost_per_day"], today["cost_per_day"])),
            money(point["shortage_price"] or None),
        ]
        for point in points
    ]
    headers = ["Fill rate", name.capitalize(), "Change", "Cost a day", "Change", "Shortage price"]
    return TextTable(["", *headers], rows)


def caveats(found: Tradeoff) -> list[str]:
    lines = [
        "The figures cover the stocked items, with their pins. To move to a point, set "
        "catalogue_fill_rate to its fill rate."
    ]
    if any(point["own_terms_share"] < 1 for point in found.on_top + found.in_place):
        lines.append("Looser points also need lower shortage costs or targets of the items' own.")
    if found.sampled < found.items:
        lines.append(
            f"Points other than today's are estimated from {found.sampled:,} of the "
            f"{found.items:,} stocked items, the largest among them."
        )
    if found.unrebuilt:
        lines.append(
            f"The figures of {counted(found.unrebuilt, 'item')} stay as they are today, as the "
            "policy is stale or its history is gone."
        )
    if found.uncosted:
        pins = counted(found.uncosted, "pinned item")
        lines.append(f"The curve leaves out {pins} that no run has costed yet: run a refresh.")
    if 0 < found.without_unit_cost < found.items:
        lines.append(
            f"Stock value leaves out {counted(found.without_unit_cost, 'item')} with no unit_cost."
        )
    return lines


def tradeoff_section(settings: Settings, progress: Progress) -> dict[str, Any]:
    """What `tradeoff.html` shows."""
    try:
        with open_warehouse(settings).read() as connection:
            found = tradeoff(connection, settings, _REPORT_ITEMS, progress)
    except RqError as error:
        return {"failure": str(error).replace("`", "")}
    column, name, _ = _stock(found)
    curves = {ON_TOP: found.on_top} | ({IN_PLACE: found.in_place} if found.in_place else {})

    def drawn(point: Point) -> dict[str, Any]:
        figures = {"fill": "fill_rate", "stock": column, "cost": "cost_per_day"}
        is_looser = {"isLooser": bool(point["own_terms_share"] < 1)}
        return {short: float(point[each]) for short, each in figures.items()} | is_looser

    return {
        "failure": None,
        "headline": " ".join(headline(found)),
        "caveats": " ".join(caveats(found)).replace("Looser points", "Dashed, looser points"),
        "stock_name": name,
        "tables": {title: points_table(found, points) for title, points in curves.items()},
        "chart": {
            "stockName": name,
            "today": drawn(found.today),
            "curves": [list(map(drawn, points)) for points in curves.values()],
        },
    }

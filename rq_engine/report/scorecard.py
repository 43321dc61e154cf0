"""The scorecard in words and tables, for the terminal and the report."""

from typing import Any

import pandas as pd

from rq_engine.common.formatting import counted, is_missing, money, percent, units
from rq_engine.domain.inputs import label
from rq_engine.report.summary import TextTable
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.results.item_records import Row
from rq_engine.warehouse.results.past_runs import LEAST_DAYS
from rq_engine.warehouse.results.scorecards import Scorecard, stored_items, stored_totals

RUNS_SHOWN, ITEMS_SHOWN = 12, 10
_MEASURES = {
    "Fill rate": ("fill_rate", percent),
    "Cost a day": ("cost_per_day", money),
    "Stock value": ("stock_value", money),
    "Stock, units": ("on_hand_units", units),
    "Demand a day": ("demand_per_day", units),
}
_PAIRS = ["Fill promised", "Fill replayed", "Cost promised", "Cost replayed"]


def title(totals: Row) -> str:
    return (
        f"Run {totals['run_id']} (model {totals['model']}, as of {totals['as_of']}), replayed on "
        f"the demand up to {totals['last_day']}"
    )


def verdict(totals: Row) -> list[str]:
    if not totals["items_replayed"]:
        return ["None of its items could be replayed."]
    fill, cost = totals["replayed_fill_rate"], totals["replayed_cost_per_day"]
    served = "met no demand" if is_missing(fill) else f"served {percent(fill)} of demand"
    lines = [
        f"Its policies {served} where {percent(totals['promised_fill_rate'])} was promised, and "
        f"cost {_against(cost, totals['promised_cost_per_day'])} promised."
    ]
    if not is_missing(rival := totals["adaptive_fill_rate"]):
        lines.append(
            f"From the same history, the adaptive model would have served {percent(rival)} and "
            f"cost {_against(totals['adaptive_cost_per_day'], cost)} they did."
        )
    return lines


def _against(value: float, base: float) -> str:
    if not base > 0:
        return f"{money(value)} a day, against nothing as"
    change = f"{abs(value / base - 1):.0%}"
    return "as much as" if change == "0%" else f"{change} {'more' if value > base else 'less'} than"


def caveats(card: Scorecard) -> list[str]:
    totals, lines = card.totals, []
    if 0 < totals["days"] < LEAST_DAYS:
        days = counted(totals["days"], "day")
        lines.append(f"It rests on {days} of demand, so much of any difference is chance.")
    if totals["items_sampled"] < totals["items"]:
        lines.append(
            f"The totals are estimated from {totals['items_sampled']:,} of the "
            f"{totals['items']:,} items, the largest among them. "
            "`rq-engine scorecard --max-items N` replays more."
        )
    if len(left := card.items[card.items["remark"].notna()]):
        first = left.iloc[0]
        lines.append(
            f"{counted(len(left), 'item')} could not be replayed, and no total counts "
            f"{'it' if len(left) == 1 else 'them'}. {label((first['sku'], first['location']))}: "
            f"{first['remark']}"
        )
    return lines


def totals_table(totals: Row) -> TextTable:
    sides = {"Promised": "promised", "Replayed": "replayed"}
    if not is_missing(totals["adaptive_cost_per_day"]):
        sides["Adaptive, replayed"] = "adaptive"
    known = totals | {"adaptive_demand_per_day": totals["replayed_demand_per_day"]}
    rows = [
        [words, *(show(known[f"{side}_{name}"]) for side in sides.values())]
        for words, (name, show) in _MEASURES.items()
        if not is_missing(totals[f"promised_{name}"])
    ]
    return TextTable(["", *sides], rows)


def _pairs(row: Any) -> list[str]:
    return [
        show(row[f"{side}_{name}"])
        for name, show in (("fill_rate", percent), ("cost_per_day", money))
        for side in ("promised", "replayed")
    ]


def runs_table(runs: list[Row]) -> TextTable:
    rows = [
        [
            *(str(run[name]) for name in ("run_id", "as_of", "model")),
            f"{run['days']:,}" + ("" if run["is_final"] else " so far"),
            f"{run['items']:,}",
            *_pairs(run),
        ]
        for run in runs[:RUNS_SHOWN]
    ]
    return TextTable(["Run", "As of", "Model", "Days", "Items", *_PAIRS], rows, 3)


def worst_table(card: Scorecard) -> TextTable:
    """The replayed items with the most units short a day beyond those promised."""
    items = card.items[card.items["remark"].isna()]
    figures = items[["promised_fill_rate", "replayed_fill_rate", "replayed_demand_per_day"]]
    promised, replayed, demand = figures.astype(float).to_numpy().T
    gap = pd.Series((promised - replayed) * demand, items.index)
    worst = items.loc[gap.sort_values(ascending=False, kind="stable").index[:ITEMS_SHOWN]]
    rows = [
        [
            label((row["sku"], row["location"])),
            *(units(row[f"{side}_demand_per_day"]) for side in ("promised", "replayed")),
            *_pairs(row),
        ]
        for row in worst.to_dict("records")
    ]
    return TextTable(["Item", "Demand planned", "Demand came", *_PAIRS], rows)


def scorecard_section(settings: Settings) -> dict[str, Any] | None:
    """What `scorecard.html` shows, from what is stored; None if no run has been scored."""
    with open_warehouse(settings).read() as connection:
        if not (runs := stored_totals(connection)):
            return None
        totals = min(runs, key=lambda run: (run["kind"] != "refresh", run["days"] < LEAST_DAYS))
        card = Scorecard(totals, stored_items(connection, totals["run_id"]))
    return {
        "title": title(totals),
        "verdict": " ".join(verdict(totals)),
        "caveats": " ".join(caveats(card)).replace("`", ""),
        "totals": totals_table(totals),
        "runs": runs_table(runs) if len(runs) > 1 else None,
        "worst": worst_table(card),
    }

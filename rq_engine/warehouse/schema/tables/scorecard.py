"""The tables that set past runs' promises beside a replay of the demand that came."""

from sqlalchemy import Boolean, Column, Date, DateTime, PrimaryKeyConstraint, Table

from rq_engine.warehouse.schema.tables.base import column, item_key, metadata, number, text, whole

SIDES = {
    "promised": "as the run expected",
    "replayed": "on the demand that came",
    "adaptive": "on that demand, had the adaptive model set the policy; empty if it did",
}
MEASURES = {
    "fill_rate": "Share of demand served from stock",
    "on_hand_units": "Mean stock on hand",
    "stock_value": "Mean stock at unit_cost",
    "cost_per_day": "Cost a day",
}


def _figures() -> list[Column]:
    return [
        number("promised_demand_per_day", "The demand that the run planned for."),
        number("replayed_demand_per_day", "The demand that came."),
        *(
            number(f"{side}_{measure}", f"{what}, {how}.")
            for side, how in SIDES.items()
            for measure, what in MEASURES.items()
        ),
    ]


def _run() -> list[Column]:
    return [
        whole("run_id", "The run that computed the policies.", required=True, autoincrement=False),
        column("as_of", Date, "The last day of the history that it used.", required=True),
        text("model", "Its model: paper or adaptive.", required=True),
    ]


policy_scorecard = Table(
    "policy_scorecard",
    metadata,
    *_run(),
    *item_key(),
    number("weight", "Items that the row stands for: 1, or more in a sample.", required=True),
    column("last_day", Date, "The last day replayed; empty if the item could not be replayed."),
    whole("days", "Days replayed, less those excluded."),
    number("reorder_point", "The R that was replayed: the run's, or the planner's pin."),
    number("order_quantity", "The Q that was replayed."),
    number("adaptive_reorder_point", "The adaptive model's R, from the same history."),
    number("adaptive_order_quantity", "The adaptive model's Q."),
    *_figures(),
    text("remark", "Why the item could not be replayed; otherwise empty."),
    PrimaryKeyConstraint("run_id", "sku", "location"),
    comment="By run and stocked item: what was promised, beside a replay of the demand that came.",
)

scorecard_totals = Table(
    "scorecard_totals",
    metadata,
    *_run(),
    text("kind", "refresh or new_skus.", required=True),
    column("last_day", Date, "The last day replayed.", required=True),
    whole("days", "The most days replayed of any item.", required=True),
    column("is_final", Boolean, "False while more days are still to come.", required=True),
    whole("items", "Stocked items that the run gave a policy.", required=True),
    whole("items_sampled", "Those that are in policy_scorecard.", required=True),
    whole("items_replayed", "Those of the sample that could be replayed.", required=True),
    *_figures(),
    column("scored_at", DateTime(timezone=True), "When (UTC in SQLite).", required=True),
    PrimaryKeyConstraint("run_id"),
    comment="policy_scorecard by run: weighted sums over the items that could be replayed.",
)

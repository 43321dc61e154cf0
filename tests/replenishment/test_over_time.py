"""Orders with dates. Unless said otherwise: 10 a day, lead time 7, price 5, R 80 and Q 200."""

from datetime import date, timedelta
from itertools import count

import pytest

from rq_engine.common.errors import RqError
from rq_engine.history.demand_curve import DemandCurve, ForecastSpan
from rq_engine.pipeline.orders import make_orders
from rq_engine.pipeline.projection import project_stock
from tests.replenishment.published import publish
from tests.shop import Shop

TODAY = date(2026, 12, 7)  # A Monday.
USUAL = {"reorder_point": 80, "order_quantity": 200, "unit_cost": 5.0, "lead_time_mean_days": 7.0}
NOT_STOCKED = {"reorder_point": -1, "order_quantity": 1, "forecast_demand_per_day": 0.0}
CLOSED = {"lead_time_mean_days": 30.0, "reorder_point": 320}


def on(days):
    return TODAY + timedelta(days)


def curve(*steps, forecasts=()):
    return DemandCurve(TODAY, steps, forecasts).to_json()


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    shop, numbers = Shop(f"sqlite:///{tmp_path_factory.mktemp('dated') / 'shop.db'}"), count(1)

    def item(sku, on_hand, coming=(), firm=(), now=None, stock=None, **policy):
        key = {"sku": sku, "location": policy.get("location", "")}
        publish(shop, **{sku: USUAL | policy})
        shop.add("stock_levels", key | {"on_hand": on_hand} | (stock or {}))
        for table, orders in (("open_orders", coming), ("customer_orders", firm)):
            for quantity, days in orders:
                due = {"due_on": None if days is None else on(days)}
                shop.add(table, key | due | {"quantity": quantity, "order_id": f"N{next(numbers)}"})
        if now:
            shop.add("items", key | {"supplier": "Acme", "unit_cost": 5} | now)

    def price(sku, least, cost, **more):
        shop.add("price_breaks", {"sku": sku, "min_quantity": least, "unit_cost": cost} | more)

    item("far", 15, [(400, 110)])
    item("soon", 15, [(400, 5)])
    item("three days", 70, [(400, 10)])
    item("late", 0, [(400, -36)])
    item("a little late", 100, [(40, -3)])
    item("early", 3000, [(400, 7)])
    item("on time", 80, [(200, 7)])
    item("undated", 0, stock={"on_order": 400})
    item("undated in time", 30, [(400, None)])
    item("totals", 500, [(100, 20)], [(30, 5)], stock={"on_order": 150, "backordered": 9})
    item("bad row", 100, [(-5, 3)])
    item("customer", 250, firm=[(600, 10)])
    item("customer later", 250, firm=[(600, 120)])
    included = {"reorder_point": 1100, "order_quantity": 506, "forecast_demand_per_day": 85.0}
    included["coming_demand"] = curve((8, 85), (1, 10), forecasts=(ForecastSpan(0, 8, 10),))
    item("in the forecast", 1000, firm=[(600, 4)], **included)
    item("forecast alone", 1000, **included)
    item("closure", 400, supplier="Far", **CLOSED)
    shop.add("supplier_closures", {"supplier": "Far", "starts_on": on(34), "ends_on": on(75)})
    item("off week", 100, supplier="Fortnightly", reorder_point=210, order_quantity=50)
    item("thursday", 100, supplier="Twice")
    item("monday", 80, supplier="Twice")
    item("both days", 80, supplier="Twice", order_quantity=25)
    item("next week", 160, supplier="Twice")
    shop.add(
        "suppliers", {"supplier": "Fortnightly", "order_cycle_days": 14, "last_ordered_on": on(-7)}
    )
    item("no start", 80, supplier="Unanchored")
    shop.add("suppliers", {"supplier": "Unanchored", "order_cycle_days": 14})
    shop.add("suppliers", {"supplier": "Twice", "order_days": "Mon, Thu"})
    item("inactive", 20, now={"is_active": False})
    item("never", 20, now={"stocking": "never"})
    for sku, stocking in (("never, pinned before", "auto"), ("never, pinned after", "never")):
        item(sku, 80, now={"stocking": "never"}, stocking=stocking)
        shop.add("policy_overrides", {"sku": sku, "reorder_point": 80})
    item("inactive, awaited", 0, now={"is_active": False}, stock={"backordered": 7})
    item("moved", 20, now={"supplier": "New", "unit_cost": 7, "pack_size": 48})
    for sku, more in (
        ("theirs", {"supplier": "B"}),
        ("expired", {"valid_to": on(-1)}),
        ("ours", {"supplier": "Acme", "valid_to": on(0)}),
    ):
        item(sku, 20, order_quantity=600)
        price(sku, 600, 3, **more)
    for location in ("north", "south"):
        item("two places", 20, location=location)
    price("two places", 400, 4)
    least = NOT_STOCKED | {"order_quantity": 50, "min_order_quantity": 50}
    item("minimum", 0, stock={"backordered": 54}, **least)
    item("minimum in packs", 0, stock={"backordered": 54}, pack_size=10, **least)
    item("break", 0, stock={"backordered": 90}, **NOT_STOCKED)
    price("break", 100, 3)
    item("over-delivered", 20, stock={"on_order": -3})
    item("pinned", 20, min_order_quantity=505)
    shop.add("policy_overrides", {"sku": "pinned", "order_quantity": 504})
    peak = {"reorder_point": 6000, "order_quantity": 900, "forecast_demand_per_day": 130.0}
    peak |= {"lead_time_mean_days": 39.0, "stockout": "lost_sales"}
    item("season over", 500, coming_demand=curve((25, 200), (1, 0)), **peak)
    item("season ends", 500, coming_demand=curve((25, 200), (1, 3)), **peak)
    item("season ends, ordered", 0, [(150, 32)], coming_demand=curve((25, 200), (1, 3)), **peak)
    item("sender", 250, location="hub")
    item("sender", 500, location="branch")
    shop.add(
        "open_orders",
        {"sku": "sender", "location": "branch", "from_location": "hub", "quantity": 200},
    )
    shop.add("open_orders", {"sku": "mistyped", "quantity": 5})
    yield shop
    shop.warehouse.engine.dispose()


@pytest.fixture(scope="module")
def orders(shop):
    return make_orders(shop.settings(), TODAY)


@pytest.fixture(scope="module")
def plan(shop):
    return project_stock(shop.settings(), TODAY)


def line(orders, sku):
    return next(orders.lines[orders.lines["sku"] == sku].itertuples(), None)


def said(orders, sku):
    return {row.code: row.message for row in orders.issues.itertuples() if row.sku == sku}


@pytest.mark.parametrize(
    ("sku", "quantity", "codes"),
    [
        ("far", 200, {"runs_out"}),
        ("soon", 0, {"runs_out"}),
        ("three days", 0, {"runs_out"}),
        ("late", 200, {"late_order", "runs_out"}),
        ("a little late", 0, {"late_order"}),
        ("early", 0, {"could_defer"}),
        ("on time", 0, set()),
        ("undated", 0, {"runs_out"}),
        ("undated in time", 0, set()),
        ("totals", 0, {"totals_differ"}),
        ("bad row", 0, {"bad_open_order"}),
        ("customer", 600, set()),
        ("customer later", 0, set()),
        ("in the forecast", 0, set()),
        ("forecast alone", 506, set()),
        ("closure", 400, set()),
        ("monday", 200, set()),
        ("next week", 0, set()),
        ("inactive", 0, {"item_changed"}),
        ("never", 0, {"item_changed"}),
        ("never, pinned before", 0, {"item_changed"}),
        ("never, pinned after", 200, set()),
        ("inactive, awaited", 7, {"item_changed"}),
        ("moved", 240, {"item_changed", "runs_out"}),
        ("minimum", 54, set()),
        ("minimum in packs", 60, set()),
        ("break", 100, set()),
        ("over-delivered", 200, {"negative_on_order", "runs_out"}),
        ("pinned", 504, {"runs_out"}),
        ("season over", 0, {"runs_out"}),
        ("season ends, ordered", 0, {"runs_out"}),
        ("sender", 200, {"runs_out"}),
    ],
)
def test_what_is_ordered_and_said(orders, sku, quantity, codes):
    assert orders.lines.loc[orders.lines["sku"] == sku, "quantity"].sum() == quantity
    assert set(said(orders, sku)) - {"stale_policy"} == codes


def test_messages_say_when_and_how_much_and_the_dearest_comes_first(orders):
    assert (
        f"runs out on {on(7)}, and will be about 30 short" in said(orders, "three days")["runs_out"]
    )
    assert f"of 400, due on {on(5)}, sooner" in said(orders, "soon")["runs_out"]
    assert "36 days late" in said(orders, "late")["late_order"]
    assert f"until about {on(299)}" in said(orders, "early")["could_defer"]
    assert f"of 400, due on {on(110)}" in line(orders, "far").reason
    stakes = orders.issues.dropna(subset="value_at_stake")
    assert stakes["value_at_stake"].is_monotonic_decreasing
    assert stakes.loc[stakes["sku"] == "late", "value_at_stake"].tolist() == [2000, 350]
    assert "mistyped" in orders.issues.set_index("code").loc["unmatched_open_orders", "message"]


def test_a_line_waits_for_its_order_day_and_is_sized_for_it(orders):
    off, thursday = line(orders, "off week"), line(orders, "thursday")
    assert (off.action, off.quantity, off.order_on, off.arrives_on) == ("wait", 0, on(7), on(14))
    assert off.due_quantity == 200  # By then its position is 30, and R is 210.
    assert "25 more should be due on Thursday." in line(orders, "both days").reason
    assert line(orders, "no start").order_on == TODAY
    assert "Unanchored" in orders.issues.set_index("code").loc["no_cycle_start", "message"]
    assert (thursday.action, thursday.order_on, thursday.due_quantity) == ("wait", on(3), 200)


def test_a_closure_is_bridged_from_a_week_before_it_would_delay_an_order(shop, orders):
    bridging = line(orders, "closure")
    assert (bridging.reorder_point, bridging.arrives_on) == (320 + 420 + 8, on(30))
    assert "closure of 42 days" in bridging.reason
    assert line(make_orders(shop.settings(), on(-4)), "closure") is None
    assert line(make_orders(shop.settings(), on(4)), "closure").arrives_on == on(76)


def test_lines_use_todays_supplier_and_prices(orders):
    moved = line(orders, "moved")
    assert (moved.supplier, moved.unit_cost, moved.packs) == ("New", 7, 5)
    assert [line(orders, sku).unit_cost for sku in ("theirs", "expired", "ours")] == [5, 5, 3]
    assert orders.lines.loc[orders.lines["sku"] == "two places", "value"].sum() == 1600
    assert line(orders, "break").value == 300
    assert "505" in line(orders, "pinned").remarks


def test_after_its_season_an_item_orders_only_what_sells_then(orders):
    assert 0 < line(orders, "season ends").quantity <= 3 * 91


def test_the_plan_starts_with_the_proposals_and_its_stock_adds_up(orders, plan):
    first = plan.weeks[plan.weeks["week_start"] == TODAY].set_index(["sku", "location"])
    for each in orders.lines.itertuples():
        if each.order_on < on(7):
            assert first.loc[(each.sku, each.location), "planned_orders"] >= each.due_quantity
    for sku, on_hand in (("soon", 15), ("customer later", 250), ("closure", 400)):
        weeks = plan.weeks[plan.weeks["sku"] == sku]
        change = weeks["receipts"] + weeks["planned_receipts"] - weeks["demand"]
        assert weeks["closing_stock"].tolist() == pytest.approx(
            (on_hand + change.cumsum()).tolist()
        )
        assert (len(weeks), weeks["closing_stock"][1:].min() >= 0) == (26, True)
    far = plan.purchases[plan.purchases["supplier"] == "Far"]
    assert far["value"].sum() == 5 * plan.weeks.query("sku == 'closure'")["planned_orders"].sum()
    assert far["month"].tolist()[0] == date(2026, 12, 1)


def test_a_projection_refuses_what_it_cannot_do(shop):
    with pytest.raises(RqError, match="nothing to project for mistyped"):
        project_stock(shop.settings(), TODAY, skus=["far", "mistyped"])
    with pytest.raises(RqError, match="from 1 to 104"):
        project_stock(shop.settings(), TODAY, 105)

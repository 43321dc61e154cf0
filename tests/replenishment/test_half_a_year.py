"""Half a year of steady demand and weekly orders, in which most suppliers close for six weeks."""

from datetime import date, timedelta
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from rq_engine.validation import expectations
from tests.replenishment.trading import Business, Goods, Supplier
from tests.shop import Shop

START, WEEKS, CLOSED_DAYS = date(2025, 1, 6), 26, 42  # A Monday.
CLOSURE = (START + timedelta(80), START + timedelta(80 + CLOSED_DAYS - 1))
FAR = Supplier("Far", closure=CLOSURE)
THURSDAYS = Supplier("Thursdays", weekday="Thu", closure=CLOSURE)
FORTNIGHTLY = Supplier("Fortnightly", cycle=(START - timedelta(5), 14), closure=CLOSURE)
BULK = Supplier("Bulk", minimum=1500, closure=CLOSURE)
NEAR = Supplier("Near")
WEEKLY = {"review_period_days": 7}
CATALOGUE = {
    # sku: supplier, units a day, lead time, stockout, more terms
    "far": (FAR, 10, 30, "backlog", WEEKLY),
    "far, in packs": (FAR, 20, 45, "lost_sales", WEEKLY | {"pack_size": 48}),
    "thursday": (THURSDAYS, 15, 5, "lost_sales", {}),
    "fortnight": (FORTNIGHTLY, 12, 10, "backlog", {"pack_size": 12}),
    "bulk": (BULK, 10, 14, "backlog", WEEKLY),
    "bulk too": (BULK, 6, 7, "lost_sales", WEEKLY | {"min_order_quantity": 100}),
    "near": (NEAR, 30, 2, "lost_sales", WEEKLY),
}
TERMS = {"unit_cost": 5, "ordering_cost": 10, "holding_cost_per_day": 0.01, "shortage_cost": 20}


def half_a_year(path, model, weeks_asked_twice=range(4, 12)):
    """By default `orders` is run a second time in the weeks in which the closure is bridged."""
    rng, days = np.random.default_rng(1), [START + timedelta(d) for d in range(-120, 7 * WEEKS)]
    goods = [
        Goods(
            sku,
            supplier,
            dict(zip(days, (rate + rng.integers(-1, 2, len(days))).tolist(), strict=True)),
            TERMS | {"review": "periodic", "lead_time_days": lead, "stockout": stockout} | more,
        )
        for sku, (supplier, rate, lead, stockout, more) in CATALOGUE.items()
    ]
    business = Business(Shop(f"sqlite:///{path}", model=model), goods, START)
    lived = SimpleNamespace(business=business, plan=business.plan(WEEKS), lines=[], again=[])
    for week in range(WEEKS):
        lived.lines += business.place_orders()
        lived.again += business.proposed() if week in weeks_asked_twice else []
        business.live_a_week()
    business.shop.warehouse.engine.dispose()
    return lived


@pytest.fixture(scope="module")
def lived(tmp_path_factory):
    verdicts, judge = {}, expectations.judge

    def judge_once(frame, rules):
        """Each input is validated when it first comes. Every week would double the time."""
        if (suite := tuple(rule.title for rule in rules)) not in verdicts:
            verdicts[suite] = judge(frame, rules)
            assert all(verdict.success for verdict in verdicts[suite])
        return verdicts[suite]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(expectations, "judge", judge_once)
        return half_a_year(tmp_path_factory.mktemp("half_a_year") / "shop.db", "adaptive")


@pytest.mark.parametrize("sku", CATALOGUE)
def test_nothing_runs_out(lived, sku):
    assert sum(lived.business.goods[sku].short.values()) == 0


def test_nothing_is_proposed_again_once_it_is_placed(lived):
    assert {line.action for line in lived.lines} == {"order", "top_up", "wait"}
    assert lived.again == []


@pytest.mark.parametrize("sku", CATALOGUE)
def test_stock_is_never_more_than_the_policy_and_the_closure_explain(lived, sku):
    supplier, rate, lead, *_ = CATALOGUE[sku]
    policies = pd.concat(lived.business.policies).query("sku == @sku")
    usual = (policies["reorder_point"] + policies["order_quantity"]).max() - rate * lead
    stock = pd.Series(lived.business.goods[sku].closing)[lead:]
    bridge = rate * (CLOSED_DAYS + 7) * bool(supplier.closure)  # A week more, for safety stock.
    assert stock.max() <= usual + bridge
    top_up = (supplier.minimum or 0) / TERMS["unit_cost"]
    back_to_normal = max(CLOSURE[1] + timedelta(lead + 7), stock.index[-28])
    assert stock[back_to_normal:].max() <= usual + top_up


def test_every_order_meets_its_suppliers_minimum(lived):
    purchases = lived.business.purchases().query("supplier == 'Bulk'")
    assert purchases.groupby("day")["value"].sum().min() >= BULK.minimum


def test_the_first_plan_foretold_the_spending_with_each_supplier(lived):
    planned, spent = (
        each.groupby("supplier")["value"].sum().to_dict()
        for each in (lived.plan.purchases, lived.business.purchases())
    )
    assert planned == pytest.approx(spent, rel=0.1)

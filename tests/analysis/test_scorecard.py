import json
import subprocess
import sys

import numpy as np
import pytest

from rq_engine.analysis.scorecard import upkeep
from rq_engine.analysis.scorecard.upkeep import keep_up, score
from rq_engine.settings import Defaults
from rq_engine.warehouse.publishing.rollback import roll_back
from tests.shop import STEADY, TERMS, day


def scores(shop, run_id=None, most_items=5_000, **settings):
    return score(shop.settings(**settings), run_id, most_items, lambda *_: None)


def card(shop, sku, run_id=1):
    statement = "SELECT * FROM policy_scorecard WHERE sku = :sku AND run_id = :run_id"
    return next(iter(shop.query(statement, sku=sku, run_id=run_id)), None)


def plain_replay(past, later, point, quantity, lead_time=3):
    """Periodic review with backlog, from every point of the order cycle: fill, stock and cost."""
    short = stock = orders = 0
    for net in range(point + 1, point + quantity + 1):
        due = [0] * lead_time
        for today, demand in enumerate([*past, *later]):
            counts = today >= len(past)
            short += counts * max(demand - max(net, 0), 0)
            stock += counts * (max(net, 0) + max(net - demand, 0)) / 2
            net -= demand
            due.append(0)
            while net + sum(due) <= point:
                due[-1] += quantity
            orders += counts and due[-1] > 0
            net += due.pop(0)
    costs = [TERMS[name] for name in ("shortage_cost", "holding_cost_per_day", "ordering_cost")]
    days = quantity * len(later)
    cost = np.dot(costs, [short, stock, orders])
    return 1 - short / quantity / sum(later), stock / days, cost / days


def test_it_agrees_with_a_plain_replay_and_passes_over_excluded_days(shop):
    later = [9, 20, 0, 14, 7, 3, 25, 11, 8, 16] * 3
    shop.item("A", [*STEADY, *later[:10], 500, 500, *later[10:]], unit_cost=2.5)
    shop.add("demand_exclusions", {"sku": "A", "starts_on": day(21), "ends_on": day(20)})
    pin = {"sku": "A", "location": "", "reorder_point": 25, "order_quantity": 16}
    shop.add("policy_overrides", pin)
    shop.refresh(as_of=day(32))
    for _ in range(2):
        scores(shop)
    row, promised = card(shop, "A"), shop.recommended("A")
    replayed = row.replayed_fill_rate, row.replayed_on_hand_units, row.replayed_cost_per_day
    assert replayed == pytest.approx(plain_replay(STEADY, later, 25, 16))
    assert (row.days, row.replayed_demand_per_day) == (30, pytest.approx(np.mean(later)))
    assert row.replayed_stock_value == pytest.approx(2.5 * row.replayed_on_hand_units)
    assert row.promised_fill_rate == promised.expected_fill_rate > row.replayed_fill_rate
    assert row.promised_cost_per_day == promised.expected_cost_per_day
    assert row.adaptive_cost_per_day == row.replayed_cost_per_day  # The pin holds under it too.
    assert len(shop.query("SELECT * FROM scorecard_totals")) == 1


@pytest.mark.parametrize(
    ("review", "stockout"), [("periodic", "lost_sales"), ("continuous", "backlog")]
)
def test_one_week_of_unchanged_demand_keeps_the_promise(sqlite_shop, review, stockout):
    """A replay that began with a full shelf would be short of nothing, and hold far more."""
    rng, skus = np.random.default_rng(2), [f"I{number}" for number in range(150)]
    terms = TERMS | {"lead_time_days": 10.0, "shortage_cost": 0.5, "review_period_days": 7.0}
    cases = {"review": review, "stockout": stockout}
    sqlite_shop.add("items", *({"sku": sku, **terms, **cases} for sku in skus))
    sales = (
        {"sku": sku, "demand_date": day(back), "quantity": quantity}
        for sku in skus
        for back, quantity in enumerate(rng.poisson(6, 127).tolist())
    )
    sqlite_shop.add("demand_history", *sales)
    sqlite_shop.refresh(as_of=day(7))
    totals = scores(sqlite_shop).shown.totals
    short = [1 - totals[f"{side}_fill_rate"] for side in ("replayed", "promised")]
    assert short[0] == pytest.approx(short[1], rel=0.2)
    for name in ("on_hand_units", "cost_per_day"):
        assert totals[f"replayed_{name}"] == pytest.approx(totals[f"promised_{name}"], rel=0.06)

    sampled = scores(sqlite_shop, most_items=50).shown.totals
    assert (sampled["items"], sampled["items_sampled"]) == (150, 50)
    assert sampled["replayed_cost_per_day"] == pytest.approx(totals["replayed_cost_per_day"], 0.2)


def test_adaptive_is_what_it_would_have_published_from_the_past_alone(sqlite_shop):
    shop = sqlite_shop
    shop.item("RISING", STEADY * 2 + [3 * each for each in STEADY] + [300] * 10)
    shop.item("LOOSE", [each / 40 for each in STEADY * 3], pack_size=0.25)
    shop.refresh(as_of=day(10))
    shop.refresh(as_of=day(10), model="adaptive")
    scores(shop)
    for sku in ("RISING", "LOOSE"):
        paper, adaptive = card(shop, sku, 1), card(shop, sku, 2)
        assert paper.adaptive_reorder_point == shop.policy(sku).reorder_point_exact
        assert paper.adaptive_cost_per_day == adaptive.replayed_cost_per_day
        assert adaptive.adaptive_cost_per_day is None
    loose = card(shop, "LOOSE")
    assert loose.replayed_on_hand_units == pytest.approx(loose.promised_on_hand_units, rel=0.1)


def test_stock_bought_at_a_break_is_valued_and_kept_at_that_price(sqlite_shop):
    shop, defaults = sqlite_shop, Defaults(holding_rate_per_year=0.3)
    shop.item("A", STEADY * 3, unit_cost=10.0, holding_cost_per_day=None)
    shop.add("price_breaks", {"sku": "A", "location": "", "min_quantity": 300, "unit_cost": 5.0})
    shop.refresh(as_of=day(60), defaults=defaults)
    scores(shop)
    row = card(shop, "A")
    assert row.promised_stock_value == pytest.approx(5 * row.promised_on_hand_units)
    assert row.replayed_stock_value == pytest.approx(5 * row.replayed_on_hand_units)
    assert row.replayed_cost_per_day == pytest.approx(row.promised_cost_per_day, rel=0.08)


def test_silent_items_count_and_those_that_cannot_be_replayed_say_why(sqlite_shop):
    shop = sqlite_shop
    shop.item("SILENT", STEADY + [0] * 10)
    for sku in ("GONE", "OUT", "SOUND"):
        shop.item(sku, STEADY + STEADY[:10])
    shop.item("TO-ORDER", stocking="never")
    shop.refresh(as_of=day(10))
    shop.execute("UPDATE items SET is_active = FALSE WHERE sku = 'GONE'")
    shop.add("demand_exclusions", {"sku": "OUT", "starts_on": day(9), "ends_on": day(0)})
    totals, silent, sound = scores(shop).shown.totals, card(shop, "SILENT"), card(shop, "SOUND")
    assert (silent.replayed_fill_rate, silent.replayed_demand_per_day) == (None, 0)
    assert "no longer active" in card(shop, "GONE").remark
    assert "excluded" in card(shop, "OUT").remark
    assert (totals["items"], totals["items_replayed"]) == (4, 2)
    assert totals["replayed_fill_rate"] == pytest.approx(sound.replayed_fill_rate)
    both = silent.replayed_cost_per_day + sound.replayed_cost_per_day
    assert totals["replayed_cost_per_day"] == pytest.approx(both)


def test_a_run_is_judged_while_it_was_in_force_and_a_lead_time_more(sqlite_shop):
    shop = sqlite_shop
    shop.item("A", STEADY * 4)
    shop.refresh(as_of=day(150))
    assert scores(shop).shown.items["days"].tolist() == [150]
    shop.refresh(as_of=day(110))
    shop.refresh(as_of=day(103))
    shop.item("B", STEADY * 4)
    shop.refresh("new_skus", as_of=day(100))
    scores(shop)
    assert [card(shop, "A", run).days for run in (1, 2, 3)] == [40 + 3, 28 + 3, 103]
    assert (card(shop, "A", 4), card(shop, "B", 4).days) == (None, 100)
    roll_back(shop.warehouse, shop.settings(), 2)
    assert scores(shop, 2).shown.items["days"].tolist() == [110]
    assert [row["run_id"] for row in scores(shop).totals] == [4, 3, 2, 1]


def test_weeks_are_replayed_whole(sqlite_shop):
    weeks = {7 * back + 6: 30 + back % 5 for back in range(40)}
    sqlite_shop.item("A", weeks, lead_time_days=14.0)
    sqlite_shop.refresh(as_of=day(7 * 3 + 6), period="week")
    assert scores(sqlite_shop).shown.totals["days"] == 21
    row = card(sqlite_shop, "A")
    assert (row.days, row.replayed_demand_per_day) == (21, pytest.approx((30 + 31 + 32) / 21))


def test_upkeep_is_bounded_and_follows_retention(sqlite_shop, monkeypatch):
    shop = sqlite_shop
    monkeypatch.setattr(upkeep, "UPKEEP_RUNS", 2)
    shop.item("A", STEADY * 3)
    for back in (120, 113, 106, 0):
        shop.refresh(as_of=day(back))
    assert [keep_up(shop.settings()) for _ in range(3)] == [[3, 2], [1], []]
    shop.execute("UPDATE policy_runs SET started_at = '2001-01-01 00:00:00' WHERE run_id = 1")
    shop.refresh(retention_days=30)
    keep_up(shop.settings())
    assert shop.query("SELECT run_id FROM policy_scorecard ORDER BY 1") == [(2,), (3,)]
    assert len(shop.query("SELECT * FROM scorecard_totals")) == 3


def test_the_command(sqlite_shop, rq, tmp_path):
    shop = sqlite_shop
    assert "rq-engine refresh" in rq("scorecard", status=1)
    shop.item("=A", STEADY + [20] * 10)
    shop.refresh()
    assert "Nothing to score yet" in rq("scorecard")
    shop.refresh(as_of=day(10), force=True)
    told = rq("scorecard", "--output", "card.csv")
    assert f"served {card(shop, '=A', 2).replayed_fill_rate:.1%} of demand" in told
    assert "the adaptive model would have" in told
    assert "10 days of demand" in told
    assert '"\t=A"' in (tmp_path / "card.csv").read_text()
    [exported] = json.loads(rq("scorecard", "--format", "json"))
    assert (exported["sku"], exported["days"], exported["run_id"]) == ("=A", 10, 2)
    assert "Run 9 has no policies" in rq("scorecard", "--run", 9, status=1)

    program = (
        "import sys; from rq_engine.cli.main import main\n"
        "for name in ('scorecard', 'tradeoff'): main([name], standalone_mode=False)\n"
        "sys.exit(len({'prefect', 'great_expectations'} & sys.modules.keys()))"
    )
    subprocess.run([sys.executable, "-c", program], check=True, capture_output=True)


def test_a_table_of_the_users_is_left_alone(sqlite_shop, rq):
    sqlite_shop.item("A")
    sqlite_shop.refresh(as_of=day(10))
    sqlite_shop.add("rq_engine_ceded_tables", {"name": "policy_scorecard"})
    told = rq("scorecard")
    assert "not stored" in told
    assert "was promised" in told
    assert not sqlite_shop.query("SELECT * FROM policy_scorecard")


def test_a_refresh_keeps_the_table_up(sqlite_shop, prefect, rq):
    sqlite_shop.item("A")
    sqlite_shop.refresh(as_of=day(7))
    rq("refresh")
    assert card(sqlite_shop, "A").days == 7

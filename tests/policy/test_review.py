"""Awkward items against an ordinary one, under both models and at several scales."""

import math

import pytest

from rq_engine.domain.models import MODELS
from rq_engine.policy.review import REASONS
from tests.policy.situations import AS_OF, DEFAULTS, fill, scales
from tests.shop import Shop

SCALES = list(scales(range(2)))


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory):
    shop = Shop(f"sqlite:///{tmp_path_factory.mktemp('review') / 'shop.db'}", defaults=DEFAULTS)
    for scale in SCALES:
        fill(shop, scale)
    yield shop
    shop.warehouse.engine.dispose()


@pytest.fixture(scope="module", params=MODELS)
def published(request, catalogue):
    assert catalogue.refresh(model=request.param, as_of=AS_OF).items_skipped == 0
    rows = catalogue.query("SELECT * FROM recommended_policies")
    return {(row.sku, row.location): row for row in rows}


@pytest.fixture(params=SCALES, ids=lambda scale: scale.name)
def scale(request):
    return request.param


@pytest.fixture
def policy(published, scale):
    return lambda sku: published[sku, scale.name]


def is_like(one, other, share=0.0):
    return one.reorder_point == pytest.approx(other.reorder_point, rel=share, abs=share and 2)


def test_an_ordinary_item_is_stocked_and_left_in_peace(policy, scale):
    for sku, days in (("ordinary", scale.lead), ("ordinary far", scale.long_lead)):
        row = policy(sku)
        assert row.reorder_point == pytest.approx(scale.rate * days, rel=0.3)
        assert row.is_stocked
        assert (row.needs_review, row.review_reason, row.value_at_stake) == (False, None, None)
        assert row.reorder_point_exact == row.reorder_point


def test_the_lead_time_is_that_of_the_next_order(policy):
    for sku in ("new supplier", "slow among quick", "quoted among quick", "slowed"):
        assert is_like(policy(sku), policy("ordinary far"), 0.03), sku
        assert policy(sku).review_reason == ("lead_time_changed" if sku == "slowed" else None)
    assert is_like(policy("overdue"), policy("ordinary far"), 0.3)
    assert policy("overdue").review_reason == "orders_overdue"


def test_call_offs_and_a_slip_in_the_books_are_not_late_deliveries(policy, catalogue):
    for sku in ("blanket", "numbered blanket", "dated blanket", "booked late"):
        assert is_like(policy(sku), policy("ordinary")), sku
        assert not policy(sku).needs_review
    assert "The order of 2023-02-07" in catalogue.issues("booked late")["absurd_receipt"]


def test_one_sale_is_not_multiplied(policy, scale):
    for row in (policy("one sale"), policy("one older sale")):
        assert 0 < row.reorder_point + row.order_quantity <= 2 * scale.lump
        assert row.review_reason == "thin_history"
        assert f"{scale.lump:,} units" in row.review_note


def test_silence_is_judged_against_the_items_own_gaps(policy):
    for days in (300, 360, 366):
        row = policy(f"dead {days}")
        assert (row.reorder_point, row.order_quantity, row.is_stocked) == (-1, 1, False)
        assert (row.flags, row.is_stale, row.needs_review) == ("dormant", False, False)
        assert row.expected_stock_value == row.days_of_cover == row.expected_cost_per_day == 0
    assert is_like(policy("quiet"), policy("ordinary"), 0.05)
    assert policy("quiet").review_reason == "gone_quiet"
    for sku in ("spare", "rarer spare"):
        row = policy(sku)
        holds_years = row.reorder_point + row.order_quantity - 1 > 365 * row.mean_demand_per_day
        assert (row.is_stocked, row.review_reason) == (
            True,
            "excess_stock" if holds_years else None,
        )


def test_stocking_overrules_the_history(policy):
    assert policy("dead but kept").is_stocked
    kept, made, service = map(policy, ("long dead but kept", "made to order", "service"))
    assert (kept.reorder_point, kept.order_quantity, kept.expected_stock_value) == (0, 6, 60)
    assert (made.reorder_point, made.order_quantity, made.is_stocked) == (-1, 12, False)
    assert made.expected_cost_per_day > 0
    assert (service.reorder_point, service.order_quantity, service.is_stocked) == (-1, 1, False)


def test_a_risen_level_is_followed_or_is_for_review(policy, scale):
    row = policy("risen")
    if MODELS[row.model].uses_formula:
        assert row.mean_demand_per_day < 0.2 * scale.rate
        assert row.review_reason == "low_reorder_point"
    else:
        is_followed = row.reorder_point > 0.8 * scale.rate * scale.lead
        assert row.review_reason == "unproven_peak"
        assert is_followed or "low_reorder_point" in row.flags


def test_a_successor_borrows_from_when_its_like_sku_sold(policy):
    assert is_like(policy("successor"), policy("ordinary"), 0.05)
    assert not policy("successor").needs_review


def test_zeros_and_dust_are_read_as_an_erp_means_them(policy):
    for odd, meant in (("zeros", "ordinary"), ("dusty", "dozens")):
        assert is_like(policy(odd), policy(meant))
        assert policy(odd).order_quantity == policy(meant).order_quantity
    assert policy("dusty").pack_size == 12


def test_fractional_packs_and_units_are_solved(policy, scale):
    usual = policy("ordinary")
    for sku, pack, unit in (("kilos", scale.pack, 1), ("tonnes", 0.25, 100)):
        row = policy(sku)
        for exact in (row.reorder_point_exact, row.order_quantity_exact):
            assert exact / pack == pytest.approx(round(exact / pack))
        assert row.reorder_point == math.ceil(row.reorder_point_exact)
        assert row.order_quantity == math.ceil(row.order_quantity_exact)
        near = pytest.approx(usual.reorder_point, rel=0.1, abs=pack * unit)
        assert row.reorder_point_exact * unit == near
        assert row.expected_cost_per_day == pytest.approx(usual.expected_cost_per_day, rel=0.15)
        assert row.expected_stock_value == pytest.approx(usual.expected_stock_value, rel=0.3)
    assert policy("loose tonnes").reorder_point_exact * 1000 == pytest.approx(
        usual.reorder_point, rel=0.2
    )


def test_a_minimum_of_years_is_for_review(policy):
    row = policy("huge minimum")
    assert row.review_reason == "large_minimum"
    assert float(row.review_note.split(" years")[0].split()[-1]) == pytest.approx(6, abs=0.3)
    assert row.value_at_stake == 10 * (row.reorder_point + row.order_quantity)


def test_each_reason_is_in_the_flags_and_the_issues(published, catalogue):
    issues = set(catalogue.query("SELECT sku, location, code, message FROM open_data_issues"))
    for row in published.values():
        assert row.needs_review == (row.review_reason in REASONS)
        if row.needs_review:
            assert row.review_reason in row.flags.split(",")
            assert (row.sku, row.location, row.review_reason, row.review_note) in issues

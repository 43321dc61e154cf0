"""Broken data fails the run, and leaves the published policies as they were."""

import pytest

from rq_engine.domain.issues import BadDataError
from tests.shop import day


@pytest.fixture
def published(shop):
    shop.items(20)
    shop.refresh()
    return shop


def assert_fails(shop, words, **options):
    before = shop.query("SELECT * FROM policies ORDER BY 1, 2, 3, 4")
    with pytest.raises(BadDataError, match=words):
        shop.refresh(**options)
    assert shop.query("SELECT * FROM policies ORDER BY 1, 2, 3, 4") == before
    assert shop.query("SELECT status FROM policy_runs ORDER BY run_id")[-1].status == "failed"
    assert not shop.query("SELECT * FROM policy_staging")


def test_an_empty_demand_table(published):
    published.execute("DELETE FROM demand_history")
    assert_fails(published, "There is no demand", force=True)


def test_a_last_week_with_a_twentieth_of_the_usual_rows(published):
    published.execute(f"DELETE FROM demand_history WHERE demand_date > '{day(7)}' AND sku > 'I000'")
    assert_fails(published, "5% of the usual 140: the upstream load looks broken.*--force")
    assert "broken_load" in published.issues()
    assert published.refresh(force=True).items_solved == 20
    assert "Passed with --force" in published.issues()["broken_load"]


def test_a_declared_closure_is_no_broken_load(published):
    published.execute(f"DELETE FROM demand_history WHERE demand_date > '{day(7)}' AND sku > 'I000'")
    published.add("demand_exclusions", {"starts_on": day(6), "ends_on": day(0)})
    assert published.refresh().items_solved == 20


def test_old_demand_fails_a_scheduled_run_and_warns_a_manual_one(shop):
    shop.item("A", dict.fromkeys(range(21, 60), 5))
    assert_fails(shop, "stale", scheduled=True)
    assert shop.refresh().items_solved == 1
    assert "22 days ago" in shop.issues()["stale_demand"]


def test_an_older_as_of_does_not_silently_replace_a_newer_one(published):
    assert_fails(published, "would be older", as_of=day(10))
    assert published.refresh(as_of=day(10), force=True).as_of == day(10)


def test_too_many_failing_items(published):
    published.execute("UPDATE items SET ordering_cost = NULL WHERE sku > 'I005'")
    assert_fails(published, "14 of 20 items failed")
    assert published.refresh(max_failed_share=0.75).items_stale == 14


def test_an_emptied_items_table_retires_nothing(published):
    published.execute("DELETE FROM items")
    assert_fails(published, "no longer in items")

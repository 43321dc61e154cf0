import pytest
from sqlalchemy import text

from rq_engine.common.errors import RqError
from rq_engine.warehouse.publishing.lock import RunLock
from rq_engine.warehouse.publishing.publish import publish
from rq_engine.warehouse.publishing.rollback import roll_back
from rq_engine.warehouse.publishing.runs import begin_run

EVERYTHING = "SELECT * FROM policies ORDER BY 1, 2, 3, 4"


@pytest.fixture
def published(shop):
    shop.items(3)
    shop.refresh()
    return shop


def test_a_failing_item_goes_stale_and_recovers(published):
    good = published.policy("I000")
    published.execute("UPDATE items SET ordering_cost = -1 WHERE sku = 'I000'")
    for _ in range(2):
        assert published.refresh().items_stale == 1
    stale = published.policy("I000")
    assert (stale.reorder_point, stale.run_id, stale.is_stale) == (good.reorder_point, 1, True)
    assert stale.flags.count("stale") == 1
    published.execute("UPDATE items SET ordering_cost = 10")
    published.refresh()
    assert not published.policy("I000").is_stale


def test_a_retired_item_leaves_policies_and_stays_in_history(published):
    published.execute("UPDATE items SET is_active = FALSE WHERE sku = 'I000'")
    published.execute("DELETE FROM items WHERE sku = 'I001'")
    assert published.refresh().items_retired == 2
    assert published.query("SELECT DISTINCT sku FROM policies") == [("I002",)]
    assert len(published.query("SELECT * FROM policy_history WHERE sku = 'I000'")) == 4
    assert [row.change for row in published.query("SELECT * FROM policy_changes")] == [
        "retired"
    ] * 2


def test_a_dry_run_shows_the_changes_and_makes_none(published):
    before = published.query(EVERYTHING)
    published.execute("UPDATE items SET ordering_cost = 80 WHERE sku = 'I001'")
    run = published.refresh(dry_run=True)
    assert (run.status, run.changes) == ("dry_run", {"changed": 1})
    assert published.query(EVERYTHING) == before
    assert published.query("SELECT DISTINCT run_id FROM policy_history") == [(1,)]
    published.refresh()
    assert run.largest_changes[0]["order_quantity"] == published.policy("I001").order_quantity


def test_rollback_restores_each_state_exactly(published):
    states = {1: published.query(EVERYTHING)}
    published.item("new")
    published.refresh("new_skus")
    states[2] = published.query(EVERYTHING)
    published.execute("UPDATE items SET ordering_cost = 80")
    published.execute("UPDATE items SET ordering_cost = NULL WHERE sku = 'I000'")
    published.execute("DELETE FROM items WHERE sku = 'I001'")
    published.refresh()
    states[3] = published.query(EVERYTHING)
    states[4] = states[1]  # The first rollback, which can be returned to like any run.
    for target in (1, 2, 3, 4):
        roll_back(published.warehouse, published.settings(), target)
        assert published.query(EVERYTHING) == states[target]
    with pytest.raises(RqError, match="published no policies"):
        roll_back(published.warehouse, published.settings(), 99)


def test_retention_forgets_old_history_and_keeps_the_runs(published):
    published.execute("UPDATE policy_runs SET started_at = '2001-01-01 00:00:00'")
    published.refresh()
    assert len(published.query("SELECT * FROM totals_by_run")) == 2
    published.refresh(retention_days=30)
    assert published.query("SELECT run_id FROM totals_by_run ORDER BY 1") == [(2,), (3,)]
    assert len(published.query("SELECT * FROM policy_runs")) == 3
    with pytest.raises(RqError, match="retention_days"):
        roll_back(published.warehouse, published.settings(), 1)


def test_a_reader_in_mid_transaction_neither_blocks_a_run_nor_sees_it(published):
    published.execute("CREATE VIEW theirs AS SELECT sku, run_id FROM recommended_policies")
    runs = text("SELECT DISTINCT run_id FROM theirs")
    with published.warehouse.read() as reader:
        assert reader.execute(runs).all() == [(1,)]
        published.refresh()
        assert reader.execute(runs).all() == [(1,)]
    assert published.query(runs.text) == [(2,)]


def test_a_run_that_lost_its_lock_cannot_publish(published):
    lost = begin_run(published.warehouse, "refresh", published.settings())
    published.refresh()
    with pytest.raises(RqError, match="lost its lock"):
        publish(published.warehouse, lost)
    statuses = published.query("SELECT status FROM policy_runs ORDER BY run_id")
    assert statuses == [("succeeded",), ("killed",), ("succeeded",)]


def test_one_holder_at_a_time(warehouse):
    first, second = RunLock(warehouse), RunLock(warehouse)
    first.acquire(0)
    with pytest.raises(RqError, match="Another run"):
        second.acquire(0.3)
    first.release()
    second.acquire(5)
    second.release()

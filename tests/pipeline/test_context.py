from rq_engine.pipeline.context import Request
from rq_engine.pipeline.preflight import preflight


def test_a_longer_history_makes_batches_smaller(sqlite_shop):
    sqlite_shop.item("A")
    asked = [(4000, 90), (4000, 375), (4000, 3000), (7, 3000)]
    plans = (
        preflight(sqlite_shop.settings(batch_size=size, history_days=days), Request()).context
        for size, days in asked
    )
    assert [plan.batch_size for plan in plans] == [4000, 2000, 1000, 7]

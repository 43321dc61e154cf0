from dataclasses import replace

from rq_engine.planning.plan import Request
from rq_engine.planning.survey import survey


def test_batches_are_short_where_a_source_limits_its_lists(sqlite_shop):
    sqlite_shop.item("A")
    plan = survey(sqlite_shop.settings(batch_size=3_000), Request()).plan
    elsewhere = replace(plan.relations["demand"], url="mssql+pyodbc://reader@erp/sales")
    assert plan.batch_size == 3_000
    assert replace(plan, relations=plan.relations | {"demand": elsewhere}).batch_size == 500

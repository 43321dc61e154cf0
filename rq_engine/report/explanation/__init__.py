"""One item in plain words. The terminal and the report's page show the same sections."""

from rq_engine.analysis.rebuild import Rebuilt
from rq_engine.domain.policy import Skipped
from rq_engine.report.explanation import advice, ahead, basis, cases, changes, prices
from rq_engine.report.explanation.wording import Section
from rq_engine.report.forecast import DemandForecast
from rq_engine.warehouse.results.item_records import ItemRecord

__all__ = ["Section", "explain"]


def explain(
    record: ItemRecord, rebuilt: Rebuilt | Skipped, coming: DemandForecast | None
) -> dict[str, Section]:
    """The sections that have something to say, for an item that has a policy.

    `rebuilt` is its problem, or the reason why it could not be rebuilt. `coming` is the demand
    ahead, under a model that looks at it.
    """
    is_modelled = record.is_modelled
    sections = {
        "advice": advice.what_to_do(record),
        "review": advice.to_review(record),
        "cautions": advice.cautions(record, rebuilt, coming),
        "ahead": ahead.demand_ahead(record.own, coming) if is_modelled else None,
        "basis": basis.what_it_rests_on(record, rebuilt) if is_modelled else None,
        "remarks": basis.remarks(record, rebuilt),
        "cases": cases.four_cases(record) if is_modelled else None,
        "binds": cases.what_binds(record.own) if is_modelled else None,
        "prices": prices.price_breaks(record, rebuilt) if is_modelled else None,
        "changes": changes.what_changed(record),
    }
    return {name: section for name, section in sections.items() if section and section.lines}

"""Looks over the warehouse before a run: the window, the items to solve, and the guards."""

from dataclasses import replace
from datetime import date, timedelta

import pandas as pd

from rq_engine.common.errors import RqError, some
from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import Key, label
from rq_engine.domain.issues import BadDataError, Issue, Severity
from rq_engine.history.exclusions import usable_exclusions
from rq_engine.history.lead_times import by_supplier
from rq_engine.history.window import Window, make_window
from rq_engine.pipeline.context import MAX_NAMED_SKUS, Plan, Request, Survey, days_before
from rq_engine.pipeline.seasons import shared_outlook
from rq_engine.policy.parameters import defaults_give_costs
from rq_engine.settings import Settings
from rq_engine.validation import guards
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import published
from rq_engine.warehouse.reading import extract
from rq_engine.warehouse.reading.indexes import read_once
from rq_engine.warehouse.reading.mapping import find_relations
from rq_engine.warehouse.reading.relations import Relation, Skus

_FEW_ITEMS = 250
"""So many fit into one batch of any job, and do not repay a copy of a whole input."""


def survey(settings: Settings, request: Request) -> Survey:
    if len(request.skus or ()) > MAX_NAMED_SKUS:
        raise RqError(f"Name at most {MAX_NAMED_SKUS:,} SKUs, or none to take them all.")
    relations = {
        name: read_once(relation) if request.is_whole or name == "demand" else relation
        for name, relation in find_relations(settings).items()
    }
    shared = extract.rows_without_sku(relations["exclusions"])
    window, findings = _find_window(relations["demand"], shared, settings, request)
    issues = guards.enforce(findings, force=request.force)
    receipts = extract.supplier_receipts(
        relations["lead_times"],
        relations["items"],
        request.skus or None,
        days_before(window.as_of, settings.lead_time_history_days),
        window.as_of,
    )
    suppliers = by_supplier(receipts, window.period_days)
    pools = extract.rows_of(relations["pools"], None)
    forecasts = extract.rows_without_sku(relations["forecasts"])
    plan = Plan(settings, relations, window, suppliers, shared, pools, forecasts)
    found = Survey(request, plan, [], issues)
    _announce(plan, ())
    _find_items(found)
    _prepare_batches(found)
    if request.kind in ("refresh", "new_skus"):
        current = published.published_as_of(open_warehouse(settings), found.skus)
        older = guards.older_than_published(window.as_of, current)
        found.issues += guards.enforce([older], force=request.force)
    _report_stray_rows(found)
    found.plan = replace(plan, outlook=shared_outlook(found))
    return found


def _prepare_batches(found: Survey) -> None:
    """See to it that an input without an index is not scanned once for each batch."""
    plan, skus = found.plan, found.skus
    if not found.request.is_whole and len(found.keys) > min(plan.batch_size, _FEW_ITEMS):
        plan.relations.update({name: read_once(each) for name, each in plan.relations.items()})
    if skus and plan.relations["demand"].demand_snapshot:
        skus += extract.rows_of(plan.relations["items"], skus)["like_sku"].dropna().tolist()
    _announce(plan, skus)


def _announce(plan: Plan, skus: Skus) -> None:
    if snapshot := plan.relations["demand"].demand_snapshot:
        snapshot.expect(plan.first_demand_day, plan.window.as_of, skus)


def _find_window(
    demand: Relation, closures: pd.DataFrame, settings: Settings, request: Request
) -> tuple[Window, list[Issue | None]]:
    yesterday = settings.today() - timedelta(days=1)
    if request.as_of and not date(1900, 1, 1) <= request.as_of <= settings.today():
        raise RqError(f"as_of {request.as_of} must be a day from 1900 up to today.")
    newest = extract.newest_demand_date(demand, request.as_of or yesterday)
    if newest is None and request.kind != "new_skus":
        raise BadDataError(
            f"There is no demand up to {request.as_of or yesterday} in {demand.origin} (dates must "
            "be stored as dates or as YYYY-MM-DD). Load some with `rq-engine import demand FILE`, "
            "or point [inputs.demand] in the settings at your own table.",
            "no_demand_data",
        )
    as_of = request.as_of or newest or yesterday
    # Daily data needs no look at other items; weeks and months are aligned on all rows.
    skus = None if request.is_whole or settings.period != "day" else list(request.skus or ())
    since = days_before(newest or as_of, guards.days_to_inspect(settings.period))
    rows = extract.rows_per_day(demand, skus, since, as_of)
    window = make_window(as_of, settings.history_days, settings.period, rows.keys(), yesterday)
    if window.periods == 0:
        raise RqError(
            f"{settings.history_days} days hold no whole {settings.period}. Raise history_days."
        )
    findings = [guards.wrong_period(rows, settings.period)]
    if request.kind == "refresh":
        findings.append(guards.broken_load(rows, _closed_days(closures, window), window, settings))
    if newest and not request.as_of and request.kind in ("refresh", "new_skus"):
        findings.append(guards.stale_demand(newest, settings, scheduled=request.scheduled))
    return window, findings


def _closed_days(closures: pd.DataFrame, window: Window) -> set[date]:
    everywhere = closures[closures["location"] == ""]
    recent = (pd.Timestamp(window.as_of - timedelta(days=back)) for back in range(62))
    starts, ends = everywhere["starts_on"].to_numpy(), everywhere["ends_on"].to_numpy()
    return {day.date() for day in recent if ((starts <= day) & (day <= ends)).any()}


def _find_items(found: Survey) -> None:
    request, plan, settings = found.request, found.plan, found.plan.settings
    named = list(request.skus) if request.skus else None
    fills_gaps = request.kind == "new_skus" and not named
    solves_unlisted = defaults_give_costs(
        settings.defaults, has_target=settings.catalogue_fill_rate is not None
    )
    listed = extract.keys_in(plan.relations["items"], named)
    sold: set[Key] = set()
    if solves_unlisted or not fills_gaps:
        span = (plan.window.first_day, plan.window.as_of)
        sold = extract.keys_with_demand(plan.relations["demand"], named, *span)
    for name, keys in (("items", listed), ("demand", sold)):
        if any(not sku for sku, _ in keys):
            message = f"Rows of {name} that have no sku are left out."
            found.issues.append(Issue("warning", "missing_sku", message))
    wanted = {
        key for key in listed | sold if key[0] and (not named or key[0] in (request.skus or ()))
    }
    if fills_gaps:
        wanted -= published.published_keys(open_warehouse(settings))

    unlisted = sorted(wanted - listed)
    found.keys = sorted(wanted if solves_unlisted else wanted & listed)
    found.issues += _report_unlisted(unlisted, solves_unlisted, "error" if named else "warning")
    for sku in sorted(set(named or ()) - {sku for sku, _ in wanted}):
        message = "It is neither in items nor in the demand history. Check the spelling, or add it."
        found.issues.append(Issue("error", "unknown_sku", message, (sku, "")))
    if request.kind == "refresh":
        found.issues += guards.lookalike_skus({sku for sku, _ in wanted})
        before = published.published_keys(open_warehouse(settings))
        vanished = guards.vanished_items(before - set(found.keys), len(before), settings)
        found.issues += guards.enforce([vanished], force=request.force)


def _report_unlisted(keys: list[Key], are_solved: bool, severity: Severity) -> list[Issue]:
    if not keys:
        return []
    way_out = "Add a row to items, or set costs under [defaults]."
    outcome = "They take the default costs." if are_solved else f"They get no policy. {way_out}"
    names = some(map(label, keys))
    message = f"Demand for {counted(len(keys), 'item')} that items lacks: {names}. {outcome}"
    each = f"It has demand but is not in items, so it has no costs. {way_out}"
    singly = [] if are_solved else [Issue(severity, "not_in_items", each, key) for key in keys]
    return [Issue("warning", "not_in_items", message), *singly]


def _report_stray_rows(found: Survey) -> None:
    """Rows that no batch will come across."""
    relations, skus = found.plan.relations, found.skus
    undated = extract.undated_rows(relations["demand"], skus, found.plan.window.first_day)
    for key, rows in sorted(undated.items()):
        message = f"Left out {counted(rows, 'demand row')} with an empty or unreadable date."
        found.issues.append(Issue("warning", "bad_date", message, key))
    found.issues += usable_exclusions(found.plan.shared_exclusions)[1]
    if skus is not None:
        return
    known = set(found.keys)
    known_anywhere = known | {(sku, "") for sku, _ in known}
    for name, valid in (("overrides", known), ("exclusions", known_anywhere)):
        if stray := sorted(key for key in extract.keys_in(relations[name], None) - valid if key[0]):
            message = (
                f"Rows of {name} match no item: {some(map(label, stray))}. Check sku and location."
            )
            found.issues.append(Issue("warning", f"unmatched_{name}", message))

"""Looks over the warehouse before a run: the window, the items to solve, and the guards."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta

import pandas as pd

from rq_engine.common.errors import RqError, some
from rq_engine.common.formatting import counted
from rq_engine.domain.groups import related
from rq_engine.domain.inputs import Key, label
from rq_engine.domain.issues import BadDataError, Issue, Severity
from rq_engine.history.closures import Closures
from rq_engine.history.exclusions import usable_exclusions
from rq_engine.history.lead_times import by_supplier
from rq_engine.history.window import Window, make_window
from rq_engine.pipeline.context import MAX_NAMED_SKUS, Preflight, Request, RunContext
from rq_engine.pipeline.extract import defaults_give_costs
from rq_engine.pipeline.seasons import shared_forecasts
from rq_engine.pipeline.suppliers import read_suppliers
from rq_engine.policy.context import days_before
from rq_engine.settings import Settings
from rq_engine.validation import guards
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import published
from rq_engine.warehouse.reading import extract
from rq_engine.warehouse.reading.indexes import read_once
from rq_engine.warehouse.reading.mapping import find_relations
from rq_engine.warehouse.reading.relations import Relation, Skus

_FEW_ITEMS = 250
"""So many fit into one batch of any job, and are not worth a snapshot of a whole input."""


def preflight(settings: Settings, request: Request) -> Preflight:
    """Raises if a guard finds that the data as a whole cannot be trusted."""
    if len(request.skus or ()) > MAX_NAMED_SKUS:
        raise RqError(f"Name at most {MAX_NAMED_SKUS:,} SKUs, or none to take them all.")
    relations = {
        name: read_once(relation) if request.is_whole or name == "demand" else relation
        for name, relation in find_relations(settings).items()
    }
    shared = extract.rows_without_sku(relations["exclusions"])
    window, findings = _find_window(relations["demand"], shared, settings, request)
    issues = guards.enforce(findings, force=request.force)
    suppliers = read_suppliers(relations)
    closures = Closures(suppliers.calendars, window.as_of)
    issues += suppliers.issues
    receipts = extract.supplier_receipts(
        relations["lead_times"],
        relations["items"],
        request.skus or None,
        days_before(window.as_of, settings.lead_time_history_days),
        window.as_of,
        dated=closures,
    )
    context = RunContext(
        settings=settings,
        window=window,
        suppliers=by_supplier(closures.out_of_receipts(receipts), window.period_days),
        calendars=suppliers.calendars,
        shared_exclusions=shared,
        relations=relations,
        pools=extract.rows_of(relations["pools"], None),
    )
    _expect_reading(context, ())
    found = Preflight(request, context, related(_find_items(request, context, issues)), issues)
    _prepare_batches(found)
    if request.job.publishes:
        current = published.published_as_of(open_warehouse(settings), found.skus)
        older = guards.older_than_published(window.as_of, current)
        issues += guards.enforce([older], force=request.force)
    issues += _stray_rows(found)
    forecasts, faults = shared_forecasts(found)
    return replace(found, context=replace(context, forecasts=forecasts), issues=issues + faults)


def _prepare_batches(found: Preflight) -> None:
    """See to it that an input without an index is not scanned once for each batch."""
    relations, skus = found.context.relations, found.skus
    if not found.request.is_whole and len(found.keys) > min(found.context.batch_size, _FEW_ITEMS):
        relations.update({name: read_once(each) for name, each in relations.items()})
    if skus and relations["demand"].demand_snapshot:
        skus += extract.rows_of(relations["items"], skus)["like_sku"].dropna().tolist()
    _expect_reading(found.context, skus)


def _expect_reading(context: RunContext, skus: Skus) -> None:
    """Tell the demand's snapshot, if there is one, which days and SKUs it should hold."""
    if snapshot := context.relations["demand"].demand_snapshot:
        snapshot.expect(*context.demand_span, skus)


def _find_window(
    demand: Relation, closures: pd.DataFrame, settings: Settings, request: Request
) -> tuple[Window, list[Issue | None]]:
    yesterday = settings.today() - timedelta(days=1)
    if request.as_of and not date(1900, 1, 1) <= request.as_of <= settings.today():
        raise RqError(f"as_of {request.as_of} must be a day from 1900 up to today.")
    newest = extract.newest_demand_date(demand, request.as_of or yesterday)
    if newest is None and not request.job.adds_items:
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
    if request.job.replaces_catalogue:
        findings.append(guards.broken_load(rows, _closed_days(closures, window), window, settings))
    if newest and not request.as_of and request.job.publishes:
        findings.append(guards.stale_demand(newest, settings, scheduled=request.scheduled))
    return window, findings


def _closed_days(closures: pd.DataFrame, window: Window) -> set[date]:
    everywhere = closures[closures["location"] == ""]
    recent = (pd.Timestamp(window.as_of - timedelta(days=back)) for back in range(62))
    starts, ends = everywhere["starts_on"].to_numpy(), everywhere["ends_on"].to_numpy()
    return {day.date() for day in recent if ((starts <= day) & (day <= ends)).any()}


def _find_items(request: Request, context: RunContext, issues: list[Issue]) -> set[Key]:
    """The items to solve. What is amiss among them is added to `issues`."""
    settings = context.settings
    named = list(request.skus) if request.skus else None
    fills_gaps = request.job.adds_items and not named
    solves_unlisted = defaults_give_costs(
        settings.defaults, has_target=settings.catalogue_fill_rate is not None
    )
    listed = extract.keys_in(context.relations["items"], named)
    sold: set[Key] = set()
    if solves_unlisted or not fills_gaps:
        span = (context.window.first_day, context.window.as_of)
        sold = extract.keys_with_demand(context.relations["demand"], named, *span)
    for name, each in (("items", listed), ("demand", sold)):
        if any(not sku for sku, _ in each):
            message = f"Rows of {name} that have no sku are left out."
            issues.append(Issue("warning", "missing_sku", message))
    wanted = {
        key for key in listed | sold if key[0] and (not named or key[0] in (request.skus or ()))
    }
    if fills_gaps:
        wanted -= published.published_keys(open_warehouse(settings))

    unlisted = sorted(wanted - listed)
    keys = wanted if solves_unlisted else wanted & listed
    issues += _report_unlisted(unlisted, solves_unlisted, "error" if named else "warning")
    for sku in sorted(set(named or ()) - {sku for sku, _ in wanted}):
        message = "It is neither in items nor in the demand history. Check the spelling, or add it."
        issues.append(Issue("error", "unknown_sku", message, (sku, "")))
    if request.job.replaces_catalogue:
        issues += guards.lookalike_skus({sku for sku, _ in wanted})
        before = published.published_keys(open_warehouse(settings))
        vanished = guards.vanished_items(before - keys, len(before), settings)
        issues += guards.enforce([vanished], force=request.force)
    return keys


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


def _stray_rows(found: Preflight) -> Iterator[Issue]:
    """Rows that no batch will come across."""
    relations, skus = found.context.relations, found.skus
    undated = extract.undated_rows(relations["demand"], skus, found.context.window.first_day)
    for key, rows in sorted(undated.items()):
        message = f"Left out {counted(rows, 'demand row')} with an empty or unreadable date."
        yield Issue("warning", "bad_date", message, key)
    yield from usable_exclusions(found.context.shared_exclusions)[1]
    if skus is not None:
        return
    known = set(found.keys)
    known_anywhere = known | {(sku, "") for sku, _ in known}
    for name in ("overrides", "exclusions", "prices"):
        valid = known if name == "overrides" else known_anywhere
        if stray := sorted(key for key in extract.keys_in(relations[name], None) - valid if key[0]):
            message = (
                f"Rows of {name} match no item: {some(map(label, stray))}. Check sku and location."
            )
            yield Issue("warning", f"unmatched_{name}", message)

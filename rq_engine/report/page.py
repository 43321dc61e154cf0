"""Writes the planner's report: one HTML file that needs nothing else."""

import base64
import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from rq_engine.common import formatting
from rq_engine.common.errors import RqError, some
from rq_engine.domain.inputs import Key
from rq_engine.files.export import draft_of
from rq_engine.pipeline.executor import Progress
from rq_engine.pipeline.projection import project_stock
from rq_engine.report.attention import CONCERNS, TAGS, rank
from rq_engine.report.details import CHUNK_ITEMS, pack_pages
from rq_engine.report.front import LISTED_CONCERNS, first_for_review, front_matter
from rq_engine.report.orders import orders_section
from rq_engine.report.packing import pack_table
from rq_engine.report.projection import plan_section, stock_charts
from rq_engine.report.scorecard import scorecard_section
from rq_engine.report.tradeoff import tradeoff_section
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.results.overview import read_overview
from rq_engine.warehouse.schema.migrate import require_current

MAX_LISTED_ITEMS = 100_000
MAX_CHARTED_ITEMS = 5_000
MAX_TABLE_BYTES = 7_000_000
MAX_DATA_BYTES = 9_400_000
"""For the table and the items' pages together. The rest of the file takes under 0.5 MB."""

_ASSETS = Path(__file__).with_name("assets")
_SCRIPTS = (
    "vendor/chart.umd.min.js",
    "common.js",
    "charts.js",
    "tradeoff.js",
    "item.js",
    "table.js",
)


@dataclass(frozen=True)
class Written:
    size_bytes: int
    listed: int
    charted: int
    warnings: list[str]


def write_report(
    settings: Settings,
    path: Path,
    charted_skus: Sequence[str] = (),
    progress: Progress = lambda _step, _done, _total: None,
) -> Written:
    """Write the report atomically: on a failure, an older file stays as it was."""
    if not path.parent.is_dir():
        raise RqError(f"Cannot write {path}: there is no folder {path.parent}.")
    warehouse = open_warehouse(settings)
    require_current(warehouse)
    with warehouse.read() as connection:
        overview = read_overview(connection)
        ranked = rank(overview.items, overview.issues)
        if unknown := sorted(set(charted_skus) - set(overview.items["sku"].tolist())):
            raise RqError(f"There is no policy to draw for {some(map(repr, unknown))}.")
        listed, table = fit_table(_by_importance(ranked, charted_skus))
        drawable = listed.head(MAX_CHARTED_ITEMS)
        drawable = drawable[~drawable["is_skipped"]]
        keys = list(zip(drawable["sku"], drawable["location"], strict=True))
        room, orders = MAX_DATA_BYTES - len(table), orders_section(settings)
        plan, projected = _project(settings, orders, keys)
        chunks, charted, warnings = pack_pages(
            connection, settings, keys, projected, room, progress
        )

    with_pages = min(len(chunks) * CHUNK_ITEMS, len(keys))
    page = _render(
        **front_matter(overview, ranked),
        orders=orders,
        plan=plan,
        scorecard=scorecard_section(settings),
        tradeoff=tradeoff_section(settings, progress),
        table=table,
        chunks=chunks,
        layout={"chunkItems": CHUNK_ITEMS, "withPages": with_pages, "tags": TAGS},
        titles={each.name: each.title for each in CONCERNS},
        listed=len(listed),
        unlisted=len(ranked) - len(listed),
        with_pages=with_pages,
        undrawn=warnings,
        written_at=datetime.now(ZoneInfo(settings.timezone)),
    ).encode()
    with draft_of(path, "Choose another name.") as draft:
        draft.write_bytes(page)
    return Written(len(page), len(listed), charted, warnings)


def _project(
    settings: Settings, orders: dict[str, Any] | None, keys: list[Key]
) -> tuple[dict[str, Any] | None, dict[Key, Any]]:
    """The section on spending, and the charts of `keys`. A stored projection could be outdated."""
    if not (orders and orders["has_stock"]):
        return None, {}
    try:
        plan = project_stock(settings, orders["today"])
    except RqError as error:
        return {"failure": str(error)}, {}
    return (plan_section(plan), stock_charts(plan, keys)) if plan.items else (None, {})


def _by_importance(ranked: pd.DataFrame, charted_skus: Sequence[str]) -> pd.DataFrame:
    """The items that the page names or the user asked for, then the others by cost and stake.

    Skipped items have nothing to draw, so they follow those that may get charts.
    """
    is_named = (ranked.index < LISTED_CONCERNS) & ranked["at_stake"].notna()
    is_named |= ranked.index.isin(first_for_review(ranked).index)
    money = ranked["optimal_cost_per_day"].fillna(0) + ranked["at_stake"].fillna(0)
    money = money.mask(is_named | ranked["sku"].isin(charted_skus), np.inf)
    solved = ranked.loc[
        money[~ranked["is_skipped"]].sort_values(ascending=False, kind="stable").index
    ]
    parts = [solved[:MAX_CHARTED_ITEMS], ranked[ranked["is_skipped"]], solved[MAX_CHARTED_ITEMS:]]
    return pd.concat(parts, ignore_index=True)


def fit_table(items: pd.DataFrame) -> tuple[pd.DataFrame, str]:
    """As many of the first `items` as the size limits allow, and their packed table."""
    listed = items.head(MAX_LISTED_ITEMS)
    while len(packed := pack_table(listed)) > MAX_TABLE_BYTES:
        listed = listed.head(int(len(listed) * 0.95 * MAX_TABLE_BYTES / len(packed)))
    return listed, packed


def _render(**values: Any) -> str:
    environment = Environment(
        loader=FileSystemLoader(_ASSETS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        each.__name__: each
        for each in (formatting.money, formatting.units, formatting.percent, formatting.counted)
    }
    environment.filters["whole"] = "{:,.0f}".format
    script = "\n".join((_ASSETS / name).read_text(encoding="utf-8") for name in _SCRIPTS)
    return environment.get_template("page.html").render(
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        style=(_ASSETS / "page.css").read_text(encoding="utf-8"),
        version=version("rq-engine"),
        **values,
    )

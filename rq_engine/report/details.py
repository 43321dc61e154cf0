"""Each item's page in the report: its explanation and its charts, packed in chunks."""

import os
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from rq_engine.analysis.rebuild import Rebuilt, rebuild
from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import Key
from rq_engine.domain.policy import Skipped
from rq_engine.history.forecasts import Forecast
from rq_engine.pipeline.executor import Progress
from rq_engine.report.explanation import explain
from rq_engine.report.figures import ahead, draw
from rq_engine.report.forecast import demand_forecast, forecasts_of
from rq_engine.report.packing import pack
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import Connection
from rq_engine.warehouse.results.item_records import ItemRecord, read_records

CHUNK_ITEMS = 100
"""The browser unpacks a chunk only when one of its items is opened."""
FINE_ITEMS = 100
"""How many items get the fullest cost curves, which take some twenty simulations each."""
_BATCH_ITEMS = 10 * CHUNK_ITEMS

Page = dict[str, Any]


def pack_pages(
    connection: Connection,
    settings: Settings,
    keys: list[Key],
    projected: dict[Key, Any],
    most_bytes: int,
    progress: Progress,
) -> tuple[list[str], int, list[str]]:
    """Compressed chunks of pages, in the order of `keys`, until `most_bytes` are used.

    `projected` holds the items' charts of the stock ahead.
    Also returns how many of those pages have charts, and a warning about those that have none.
    """
    chunks, charted, faults = [], 0, Counter[str]()
    for by_key in _pages(connection, settings, keys):
        pages: list[Page] = [
            page | {"projected": projected.get(key)} for key, page in by_key.items()
        ]
        most_bytes -= len(chunk := pack(pages))
        if most_bytes < 0:
            break
        chunks.append(chunk)
        charted += sum("charts" in page for page in pages)
        faults.update(page["fault"] for page in pages if "fault" in page)
        progress("Drawing the items", min(len(chunks) * CHUNK_ITEMS, len(keys)), len(keys))
    lead = "" if len(faults) == 1 else " The commonest reason:"
    warning = f"No charts for {counted(faults.total(), 'item')}.{lead}"
    return chunks, charted, [f"{warning} {reason}" for reason, _ in faults.most_common(1)]


def _pages(
    connection: Connection, settings: Settings, keys: list[Key]
) -> Iterator[dict[Key, Page]]:
    """Chunk by chunk. The model's kernels release the GIL, so threads share the solving."""
    with ThreadPoolExecutor(settings.workers or min(os.cpu_count() or 1, 8)) as threads:
        for start in range(0, len(keys), _BATCH_ITEMS):
            records = read_records(connection, keys[start : start + _BATCH_ITEMS])
            rebuilt = rebuild(connection, settings, [each.own for each in records])
            forecasts, chunks = forecasts_of(rebuilt), []
            for at in range(0, len(records), CHUNK_ITEMS):
                some, is_fine = records[at : at + CHUNK_ITEMS], start + at < FINE_ITEMS
                chunks.append(threads.submit(_chunk, some, rebuilt, forecasts, is_fine))
            yield from (chunk.result() for chunk in chunks)


def _chunk(
    records: list[ItemRecord],
    rebuilt: dict[Key, Rebuilt | Skipped],
    forecasts: dict[Key, list[Forecast]],
    is_fine: bool,
) -> dict[Key, Page]:
    stocked = [each for each in records if each.is_modelled and each.in_use["is_stocked"]]
    ready = [(each, found) for each in stocked if isinstance(found := rebuilt[each.key], Rebuilt)]
    drawn = {each.key: rebuilt[each.key] for each in stocked} | draw(ready, is_fine=is_fine)
    pages = {}
    for record in records:
        problem = rebuilt[record.key]
        coming = demand_forecast(record.own, problem, forecasts.get(record.key, ()))
        sections = {
            name: [each.title, each.lines, each.table and [each.table.headers, *each.table.rows]]
            for name, each in explain(record, problem, coming).items()
        }
        page: Page = {"sections": sections}
        if isinstance(outcome := drawn.get(record.key), Skipped):
            page["fault"] = outcome.message
        elif outcome:
            page["charts"] = outcome
        if "charts" in page and coming and isinstance(problem, Rebuilt):
            page["charts"]["ahead"] = ahead(coming, problem)
        pages[record.key] = page
    return pages

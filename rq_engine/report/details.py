"""Each item's page in the report: its explanation and its charts, packed in chunks."""

import os
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from rq_engine.analysis.rebuild import Rebuilt, rebuild
from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import Key
from rq_engine.domain.policy import Skipped
from rq_engine.history.forecasts import Forecast
from rq_engine.report.explanation import explain
from rq_engine.report.figures import ahead, draw
from rq_engine.report.outlook import coming_of, forecasts_of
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


class Details:
    def __init__(self, connection: Connection, settings: Settings) -> None:
        self._connection, self._settings = connection, settings
        self._workers = settings.workers or min(os.cpu_count() or 1, 8)
        self.charted = 0
        self._faults: Counter[str] = Counter()

    def pack(
        self, keys: list[Key], most_bytes: int, progress: Callable[[str, int, int], None]
    ) -> list[str]:
        """Compressed chunks of pages, in the order of `keys`, until `most_bytes` are used."""
        chunks: list[str] = []
        for pages in self._pages(keys):
            most_bytes -= len(chunk := pack(pages))
            if most_bytes < 0:
                break
            chunks.append(chunk)
            self.charted += sum("charts" in page for page in pages)
            self._faults.update(page["fault"] for page in pages if "fault" in page)
            progress("Drawing the items", min(len(chunks) * CHUNK_ITEMS, len(keys)), len(keys))
        return chunks

    def warnings(self) -> list[str]:
        if not self._faults:
            return []
        [(commonest, _)] = self._faults.most_common(1)
        lead = "" if len(self._faults) == 1 else " The commonest reason:"
        return [f"No charts for {counted(self._faults.total(), 'item')}.{lead} {commonest}"]

    def _pages(self, keys: list[Key]) -> Iterator[list[Page]]:
        """Chunk by chunk. The model's kernels release the GIL, so threads share the solving."""
        with ThreadPoolExecutor(self._workers) as threads:
            for start in range(0, len(keys), _BATCH_ITEMS):
                records = read_records(self._connection, keys[start : start + _BATCH_ITEMS])
                rebuilt = rebuild(self._connection, self._settings, [each.own for each in records])
                forecasts = forecasts_of(rebuilt)
                chunks = [
                    threads.submit(
                        _chunk,
                        records[at : at + CHUNK_ITEMS],
                        rebuilt,
                        forecasts,
                        start + at < FINE_ITEMS,
                    )
                    for at in range(0, len(records), CHUNK_ITEMS)
                ]
                yield from (chunk.result() for chunk in chunks)


def _chunk(
    records: list[ItemRecord],
    rebuilt: dict[Key, Rebuilt | Skipped],
    forecasts: dict[Key, list[Forecast]],
    is_fine: bool,
) -> list[Page]:
    stocked = [each for each in records if each.is_modelled and each.in_use["is_stocked"]]
    ready = [(each, found) for each in stocked if isinstance(found := rebuilt[each.key], Rebuilt)]
    drawn = {each.key: rebuilt[each.key] for each in stocked} | draw(ready, is_fine=is_fine)
    pages = []
    for record in records:
        problem = rebuilt[record.key]
        coming = coming_of(record.own, problem, forecasts.get(record.key, ()))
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
        pages.append(page)
    return pages

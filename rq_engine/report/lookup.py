"""Finds an item by SKU and location, or suggests similar SKUs."""

from collections import defaultdict
from difflib import get_close_matches

from rq_engine.common.errors import RqError, some
from rq_engine.domain.inputs import Key
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import Connection
from rq_engine.warehouse.reading import extract
from rq_engine.warehouse.reading.mapping import find_relations
from rq_engine.warehouse.results.item_records import locations_of, published_names

_SUGGESTIONS = 3


def find_keys(
    connection: Connection, settings: Settings, sku: str, location: str | None
) -> list[Key]:
    """The item at `location`, or at each of its locations if that is None."""
    places = locations_of(connection, sku)
    if location in places or (places and location is None):
        return [(sku, place) for place in places if location in (None, place)]
    listed = extract.keys_in(find_relations(settings)["items"], [sku])
    if any(name == sku and location in (None, place) for name, place in listed):
        raise RqError(
            f"{sku} is in items, but no run has solved it yet. "
            "Run `rq-engine new-skus` or `rq-engine refresh`."
        )
    if places:
        raise RqError(f"{sku} is not at {location!r}. It is at {some(map(repr, places), 10)}.")
    raise RqError(f"There is no item {sku!r}. {_suggestion(sku, published_names(connection))}")


def _suggestion(text: str, names: dict[str, str | None]) -> str:
    if not names:
        return "No policies are published yet: run `rq-engine refresh`."
    wanted, spellings = text.strip().casefold(), defaultdict(list)
    for sku in sorted(names):
        spellings[sku.strip().casefold()].append(sku)
    described = [sku for sku in sorted(names) if wanted in (names[sku] or "").casefold()]
    if wanted and described and wanted not in spellings:
        offers = (f"{sku!r} ({names[sku]})" for sku in described)
        return f"Did you mean {some(offers, _SUGGESTIONS)}?"
    close = [wanted] if wanted in spellings else get_close_matches(wanted, spellings, _SUGGESTIONS)
    if nearest := [sku for each in close for sku in spellings[each]][:_SUGGESTIONS]:
        return f"Did you mean {' or '.join(map(repr, nearest))}?"
    return "`rq-engine policies` lists the items."

"""Finds each input where the settings say it is, and checks its columns."""

import re
from typing import Any

from sqlalchemy import Connection

from rq_engine.common.errors import RetryableError, RqError, did_you_mean
from rq_engine.common.passwords import mask_url
from rq_engine.domain.inputs import INPUTS, InputShape, Kind
from rq_engine.domain.inputs.fields import LOCATION
from rq_engine.settings import Input, Settings
from rq_engine.warehouse.connection import database_errors, open_warehouse
from rq_engine.warehouse.reading.dialects import Spelling, Stored, spelling_of
from rq_engine.warehouse.reading.probing import Probe, quote, type_of
from rq_engine.warehouse.reading.readers import reader_engine
from rq_engine.warehouse.reading.relations import Relation
from rq_engine.warehouse.reading.statements import Origin, Source
from rq_engine.warehouse.schema.name_collisions import colliding_names

_NAMES = ("sku", "location", "supplier", "from_location")
_DATE_TYPES = ("date", "timestamp", "zoned")


def find_relations(settings: Settings) -> dict[str, Relation]:
    """Every input: those that the settings map, and rq-engine's own tables for the rest."""
    with open_warehouse(settings).read() as connection:
        collisions = colliding_names(connection)
    return {
        name: _find(shape, settings, shape.table in collisions) for name, shape in INPUTS.items()
    }


def _find(shape: InputShape, settings: Settings, is_users: bool) -> Relation:
    name, mapped = shape.name, settings.inputs.get(shape.name)
    url = (mapped and settings.source_url) or settings.database_url
    schema = None if mapped else settings.schema
    engine = reader_engine(url, schema, settings.timezone)
    given = mapped or (_no_rows(shape) if is_users else Input(table=shape.table))
    origin = f"table {given.table}" if given.table else "the query"
    with database_errors(mask_url(url)):
        connection = engine.connect()
    try:
        with database_errors(mask_url(url)), connection:
            source, found = describe(connection, name, given, is_own=mapped is None)
    except RetryableError:
        raise
    except RqError as error:
        way_out = f"See [inputs.{name}] in the settings." if mapped else "Restore that table."
        raise RqError(f"Input {name} ({origin}): {error} {way_out}") from None
    return Relation(name, url, schema, settings.timezone, source, origin, found)


def _no_rows(shape: InputShape) -> Input:
    columns = (
        f"CAST(NULL AS {'DATE' if kind == 'date' else 'TEXT'}) AS {column}"
        for column, kind in shape.columns.items()
    )
    return Input(query=f"SELECT {', '.join(columns)} WHERE 1 = 0")


def describe(
    connection: Connection, name: str, given: Input, *, is_own: bool = False
) -> tuple[Source, dict[str, str]]:
    """The input under our column names, and the stored name of each that it has."""
    shape = INPUTS[name]
    dialect, spelling = connection.dialect, spelling_of(connection.dialect.name)
    if given.table:
        parts = (quote(dialect, part.strip('"`[]')) for part in given.table.split("."))
        origin = Origin(".".join(parts))
    else:
        origin = Origin.of_query(str(given.query), dialect.name)
    probe = Probe(connection, origin)
    declared = probe.declared_types()
    found = _match_columns(shape, given, list(declared), all_required=is_own)
    types = _stored_types(probe, shape, found, declared)

    selected = []
    for column, kind in shape.columns.items():
        raw = quote(dialect, found[column]) if column in found else _null(spelling, kind)
        stored = types.get(column, "other")
        value = _conversion(spelling, shape, column, stored, is_own) if column in found else "@"
        if value is None:
            raise RqError(f"{found[column]} holds text, not numbers. Convert it in a query.")
        if column == "location" and not (is_own and LOCATION in shape.fields):
            value = f"COALESCE({value}, '')"
        selected.append(f"{value.replace('@', raw)} AS {column}")
        if column == "sku" or kind == "date":
            as_stored = "@" if stored != "other" else value
            if kind == "date" and column != shape.period and spelling.is_finite:
                as_stored = spelling.text  # It serves only to show a bad value.
            selected.append(f"{as_stored.replace('@', raw)} AS {column}_raw")
    renamed = Origin(f"(SELECT {', '.join(selected)} FROM {origin.sql} user_rows)", origin.prefix)
    sku_type, date_type = types.get("sku", "text"), types.get("demand_date", "date")
    return Source(dialect.name, renamed, sku_type, date_type, is_own), found


def _match_columns(
    shape: InputShape, given: Input, stored: list[str], *, all_required: bool
) -> dict[str, str]:
    by_name = {each.lower(): each for each in stored} | {each: each for each in stored}
    found = {}
    for column in shape.columns:
        wanted = given.columns.get(column, column)
        if match := by_name.get(wanted) or by_name.get(wanted.lower()):
            found[column] = match
        elif all_required:
            raise RqError(f"there is no column {wanted!r}.")
        elif column in given.columns:
            raise RqError(f"there is no column {wanted!r}. {did_you_mean(wanted, stored)}")
        elif column in shape.required:
            raise RqError(
                f"no column is mapped to {column}. It has {', '.join(stored)}; "
                f'add columns.{column} = "...".'
            )
    return found


def _stored_types(
    probe: Probe, shape: InputShape, found: dict[str, str], declared: dict[str, Stored | None]
) -> dict[str, Stored]:
    """The stored types of the columns that queries filter on or add up."""
    dates = {column for column in found if shape.columns[column] == "date"}
    types = {c: declared[found[c]] for c in found if c in (*dates, "sku", *_summed_in_sql(shape))}
    if probe.connection.dialect.name == "sqlite":
        # Any column may hold anything, and its conversions allow for that.
        return dict.fromkeys(types, "text")
    unclear = [c for c, kind in types.items() if not kind or (c in dates and kind != "date")]
    sample = probe.sample(dict.fromkeys(found[column] for column in unclear))
    settled: dict[str, Stored] = {c: kind or type_of(sample[found[c]]) for c, kind in types.items()}
    for column in dates:
        if settled[column] not in _DATE_TYPES:
            _require_iso_dates(found[column], sample[found[column]])
    return settled


def _summed_in_sql(shape: InputShape) -> tuple[str, ...]:
    return shape.amounts if shape.period else ()


def _conversion(
    spelling: Spelling, shape: InputShape, column: str, stored: Stored, is_own: bool
) -> str | None:
    """The expression that gives our column from the stored one, `@`; None if there is none."""
    if shape.columns[column] == "date":
        if stored == "text":
            return spelling.day_of_text
        if spelling.is_finite and stored == "date" and column != shape.period:
            # The bounds of each query keep infinite dates out of demand.
            return f"CASE WHEN {spelling.is_finite} THEN {spelling.day} END"
        return spelling.day
    if is_own:
        return "@"
    if column in _summed_in_sql(shape):
        return spelling.number_of_text if stored == "text" else spelling.number
    return spelling.text if column in _NAMES else "@"


def _null(spelling: Spelling, kind: Kind) -> str:
    """A bare NULL is an integer to some databases, and text to others."""
    if spelling.number_type is None:
        return "NULL"
    types = {"date": "DATE", "number": spelling.number_type}
    return f"CAST(NULL AS {types.get(kind, spelling.text_type)})"


def _require_iso_dates(stored_name: str, examples: list[Any]) -> None:
    """Refuse a column whose sample has no ISO date. Single bad dates are left to validation."""
    filled = [each for each in examples if str(each).strip()]
    if filled and not any(re.match(r"\d{4}-\d\d-\d\d", str(each)) for each in filled):
        raise RqError(
            f"{stored_name} holds {filled[0]!r}, not dates, and the database would guess their "
            "order. Convert it in a query."
        )

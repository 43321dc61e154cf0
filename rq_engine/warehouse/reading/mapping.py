"""Finds each input where the settings say it is, and checks its columns."""

import re
from datetime import date
from decimal import Decimal

from sqlalchemy import Connection, Date, String, cast, literal_column, select, text

from rq_engine.errors import RetryableError, RqError, did_you_mean
from rq_engine.inputs import INPUTS
from rq_engine.passwords import mask_url
from rq_engine.settings import Input, Settings
from rq_engine.warehouse.connection import database_errors, open_warehouse
from rq_engine.warehouse.reading.readers import reader_engine
from rq_engine.warehouse.reading.relations import Relation
from rq_engine.warehouse.schema.ceded import ceded_names

_PROBE_ROWS = 20


def find_relations(settings: Settings) -> dict[str, Relation]:
    """Every input: those that the settings map, and rq-engine's own tables for the rest."""
    with open_warehouse(settings).read() as connection:
        ceded = ceded_names(connection)
    return {name: _find(name, settings, shape.table in ceded) for name, shape in INPUTS.items()}


def _find(name: str, settings: Settings, is_ceded: bool) -> Relation:
    mapped = settings.inputs.get(name)
    url = (mapped and settings.source_url) or settings.database_url
    schema = None if mapped else settings.schema
    engine = reader_engine(url, schema, settings.timezone)
    given = mapped or (_no_rows(name) if is_ceded else Input(table=INPUTS[name].table))
    origin = f"table {given.table}" if given.table else "the query"
    with database_errors(mask_url(url)):
        connection = engine.connect()
    try:
        with database_errors(mask_url(url)), connection:
            sql, found, is_integer = _describe(connection, name, given, is_own=mapped is None)
    except RetryableError:
        raise
    except RqError as error:
        way_out = f"See [inputs.{name}] in the settings." if mapped else "Restore that table."
        raise RqError(f"Input {name} ({origin}): {error} {way_out}") from None
    return Relation(
        name, url, schema, settings.timezone, sql, origin, found, is_integer, not mapped
    )


def _no_rows(name: str) -> Input:
    columns = (
        f"CAST(NULL AS {'DATE' if kind == 'date' else 'TEXT'}) AS {column}"
        for column, kind in INPUTS[name].columns.items()
    )
    return Input(query=f"SELECT {', '.join(columns)} WHERE 1 = 0")


def _describe(
    connection: Connection, name: str, given: Input, *, is_own: bool
) -> tuple[str, dict[str, str], bool]:
    dialect = connection.dialect

    def quote(identifier: str) -> str:
        quoted = dialect.identifier_preparer.quote(identifier)
        # SQLAlchemy doubles percent signs here, and again when it compiles the statement.
        return quoted.replace("%%", "%").replace(":", r"\:")

    if given.table:
        origin = ".".join(quote(part.strip('"`[]')) for part in given.table.split("."))
    else:
        origin = "(\n" + str(given.query).strip().rstrip(";").replace(":", r"\:") + "\n)"
    probe = select(text("*")).select_from(text(f"{origin} stored")).limit(_PROBE_ROWS)
    result = connection.execute(probe)
    stored, sample = list(result.keys()), result.all()
    found = _match_columns(name, given, stored, all_required=is_own)

    selected, is_integer = [], False
    for column, kind in INPUTS[name].columns.items():
        raw, example = "NULL", None
        if column in found:
            raw, at = quote(found[column]), stored.index(found[column])
            example = next((row[at] for row in sample if row[at] is not None), None)
        if column in ("sku", "location", "supplier"):
            value = raw if is_own or raw == "NULL" else _as_text(raw, connection)
            if column == "location" and not (is_own and name != "exclusions"):
                value = f"COALESCE({value}, '')"
            if column == "sku":
                is_integer = isinstance(example, int)
                selected.append(f"{raw if isinstance(example, int | str) else value} AS sku_raw")
        elif kind == "date" and raw != "NULL":
            value = _as_day(raw, connection)
            if dialect.name != "sqlite" and not isinstance(example, date):
                _require_iso_date(found[column], example)
                raw = value
        elif column == "quantity" and not is_own:
            value = _as_number(raw, found[column], example, dialect.name)
        else:
            value = raw
        selected.append(f"{value} AS {column}")
        if kind == "date":
            selected.append(f"{raw} AS {column}_raw")
    return f"(SELECT {', '.join(selected)} FROM {origin} stored)", found, is_integer


def _match_columns(
    name: str, given: Input, stored: list[str], *, all_required: bool
) -> dict[str, str]:
    by_name = {each.lower(): each for each in stored} | {each: each for each in stored}
    found = {}
    for column in INPUTS[name].columns:
        wanted = given.columns.get(column, column)
        if match := by_name.get(wanted) or by_name.get(wanted.lower()):
            found[column] = match
        elif all_required:
            raise RqError(f"there is no column {wanted!r}.")
        elif column in given.columns:
            raise RqError(f"there is no column {wanted!r}. {did_you_mean(wanted, stored)}")
        elif column in INPUTS[name].required:
            raise RqError(
                f"no column is mapped to {column}. It has {', '.join(stored)}; "
                f'add columns.{column} = "...".'
            )
    return found


def _as_text(column: str, connection: Connection) -> str:
    if connection.dialect.name == "postgresql":
        return f"CAST({column} AS TEXT)"
    if connection.dialect.name == "sqlite":
        return f"CAST({column} AS TEXT) COLLATE BINARY"
    if connection.dialect.name in ("mysql", "mariadb"):
        # Their usual collations would sum ab-1 and AB-1 as one item.
        return f"CAST({column} AS CHAR CHARACTER SET utf8mb4) COLLATE utf8mb4_bin"
    return str(cast(literal_column(column), String(255)).compile(connection))


def _as_day(column: str, connection: Connection) -> str:
    if connection.dialect.name == "sqlite":
        is_plain_date = f"date({column}, '+0 days') = {column}"
        return f"CASE WHEN {is_plain_date} THEN {column} ELSE rq_day({column}) END"
    if connection.dialect.name in ("postgresql", "mysql", "mariadb"):
        return f"CAST({column} AS DATE)"
    return str(cast(literal_column(column), Date).compile(connection))


def _as_number(column: str, stored_name: str, example: object, dialect: str) -> str:
    if dialect == "sqlite":
        is_number = f"typeof({column}) IN ('integer', 'real')"
        return f"CASE WHEN {is_number} THEN {column} * 1.0 ELSE rq_number({column}) END"
    if dialect == "postgresql":
        return f"CAST({column} AS DOUBLE PRECISION)"
    if example is None or isinstance(example, int | float | Decimal):
        return column
    raise RqError(f"{stored_name} holds text, not numbers. Convert it in a query.")


def _require_iso_date(stored_name: str, example: object) -> None:
    if example is not None and not re.match(r"\d{4}-\d\d-\d\d", str(example)):
        raise RqError(
            f"{stored_name} holds {example!r}, not dates, and the database would guess their "
            "order. Convert it in a query."
        )

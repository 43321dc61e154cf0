"""Puts a file's rows into an input table, in place of the stored rows that they stand for."""

from dataclasses import dataclass

import pandas as pd
from sqlalchemy import (
    Boolean,
    Column,
    ColumnElement,
    Connection,
    Index,
    MetaData,
    Table,
    Text,
    and_,
    exists,
    false,
    func,
    literal_column,
    or_,
    select,
    true,
    tuple_,
)

from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import INPUTS, InputShape
from rq_engine.domain.inputs.histories import LEAD_TIMES
from rq_engine.domain.inputs.purchasing import PRICES
from rq_engine.domain.inputs.shape import Replace
from rq_engine.warehouse import price_lists
from rq_engine.warehouse.bulk import insert_frame
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.name_collisions import require_ours
from rq_engine.warehouse.schema.tables import INPUT_TABLES

# A corrected export drops a few stored rows. If more would go, a stray date has probably
# stretched the file's period, and the import stops.
_VANISHED_ROWS, _VANISHED_SHARE = 5, 0.01
# A snapshot that lacks more items than it lists is more likely a count of a few shelves.
_UNLISTED_SHARE = 1.0


@dataclass(frozen=True)
class Loaded:
    replaced: int
    """Stored rows that were updated or deleted."""
    vanished: int
    """Those of them whose key the file no longer has."""


def load_rows(
    warehouse: Warehouse,
    name: str,
    rows: pd.DataFrame,
    *,
    withdrawn: pd.DataFrame | None = None,
    replace: Replace | None = None,
    location: str | None = None,
    dry_run: bool = False,
) -> Loaded:
    """Load `rows` into the input `name` in one transaction.

    `withdrawn` rows, such as cancelled ones, delete their stored rows and are not stored. With no
    `replace`, the input's declared mode holds, and a suspiciously large loss of rows is refused.
    An order book stands for every location, unless it is said to be that of one `location`.
    """
    shape, table = INPUTS[name], INPUT_TABLES[name]
    with warehouse.write() as connection:
        require_ours(connection, table.name, f"A section [inputs.{name}] reads it in place.")
        if not warehouse.is_sqlite:
            # Makes other writers wait, not readers. In SQLite the transaction itself does that.
            connection.exec_driver_sql(f"LOCK TABLE {table.name} IN SHARE ROW EXCLUSIVE MODE")
        listed = rows if withdrawn is None or withdrawn.empty else pd.concat([rows, withdrawn])
        period = _in_period(table, shape.period, listed) if shape.period else true()
        if shape.is_order_book and location and (replace or shape.replace) == "all":
            period = table.c.location.in_({location.strip(), *listed["location"]})
        if connection.scalar(select(exists().select_from(table).where(period))):
            loaded = _merge(connection, table, shape, rows, withdrawn, replace, period)
        else:
            insert_frame(connection, table, rows.sort_values([c for c in shape.key if c in rows]))
            loaded = Loaded(replaced=0, vanished=0)
        if dry_run:
            connection.rollback()
    return loaded


def unknown_suppliers(warehouse: Warehouse, rows: pd.DataFrame) -> list[str]:
    """Those that `rows` name and no stored item has, if any item has one."""
    with warehouse.read() as connection:
        known = set(connection.scalars(select(INPUT_TABLES["items"].c.supplier).distinct()))
    named = set(rows["supplier"].dropna()) if "supplier" in rows and any(known) else set()
    return sorted(named - known)


def _merge(
    connection: Connection,
    table: Table,
    shape: InputShape,
    rows: pd.DataFrame,
    withdrawn: pd.DataFrame | None,
    replace: Replace | None,
    period: ColumnElement[bool],
) -> Loaded:
    incoming = _stage(connection, table, shape, rows, withdrawn)
    same_key = _same_key(table, incoming, shape, rows)
    scope = _scope(table, incoming, shape, replace or shape.replace, same_key)
    is_price_list = shape is PRICES and replace is None
    if is_price_list:
        scope = price_lists.replaced(table, incoming)
    vanishing = and_(period, scope, ~exists().where(same_key))
    vanished = connection.scalar(select(func.count()).select_from(table).where(vanishing)) or 0
    if replace is None and not shape.is_order_book:
        _refuse_large_loss(shape, rows if len(rows) or withdrawn is None else withdrawn, vanished)

    new = select(*(incoming.c[column] for column in rows.columns)).where(incoming.c.is_kept)
    if shape.updates_in_place:
        connection.execute(table.delete().where(vanishing))
        update = table.update().where(same_key).values({c: incoming.c[c] for c in rows.columns})
        replaced = vanished + connection.execute(update).rowcount
        new = new.where(~exists().where(same_key))
    else:
        replaced = connection.execute(table.delete().where(period, scope)).rowcount
    if is_price_list:
        price_lists.end_superseded(connection, table, incoming)
    # In the order of the table's index, a large file goes in much faster.
    new = new.order_by(*(incoming.c[column] for column in shape.key))
    connection.execute(table.insert().from_select(list(rows.columns), new))
    incoming.drop(connection)
    return Loaded(replaced, vanished)


def _stage(
    connection: Connection,
    table: Table,
    shape: InputShape,
    rows: pd.DataFrame,
    gone: pd.DataFrame | None,
) -> Table:
    columns = [Column(each.name, each.type) for each in table.columns]
    incoming = Table(
        "rq_incoming", MetaData(), *columns, Column("is_kept", Boolean), prefixes=["TEMPORARY"]
    )
    incoming.create(connection)
    insert_frame(connection, incoming, rows.assign(is_kept=True))
    if gone is not None:
        insert_frame(connection, incoming, gone.assign(is_kept=False))
    key = [_comparable(incoming, table, column) for column in shape.key]
    Index("rq_incoming_by_key", *key).create(connection)
    connection.exec_driver_sql(f"ANALYZE {incoming.name}")
    return incoming


def _comparable(of: Table, table: Table, column: str) -> ColumnElement:
    """A key column of `table`, or its copy in `of`, in a form in which empty values are equal."""
    if not table.c[column].nullable:
        return of.c[column]
    # PostgreSQL reads '-infinity' as a date or a number, and no imported row holds it.
    empty = "''" if isinstance(of.c[column].type, Text) else "'-infinity'"
    return func.coalesce(of.c[column], literal_column(empty))


def _same_key(
    table: Table, incoming: Table, shape: InputShape, rows: pd.DataFrame
) -> ColumnElement[bool]:
    same = [_comparable(incoming, table, c) == _comparable(table, table, c) for c in shape.key]
    if shape is LEAD_TIMES:
        for column in ("supplier", "order_id"):
            ours, theirs = table.c[column], incoming.c[column]
            same.append(or_(ours == theirs, ours.is_(None), theirs.is_(None)))
        # An order with an order_id keeps its stored part deliveries that lie before the file's
        # first receipt or after its last.
        day, days = table.c.received_on, rows["received_on"].dropna()
        covered = day.between(days.min().date(), days.max().date()) if len(days) else false()
        unnumbered = or_(table.c.order_id.is_(None), incoming.c.order_id.is_(None))
        same.append(or_(unnumbered, day.is_(None), covered))
    return and_(*same)


def _scope(
    table: Table,
    incoming: Table,
    shape: InputShape,
    replace: Replace,
    same_key: ColumnElement[bool],
) -> ColumnElement[bool]:
    if replace == "rows":
        return exists().where(same_key)
    if replace == "all" and shape.is_order_book:
        return true()
    columns = list(shape.subject) if replace == "items" else []
    columns += ["location"] if "location" in shape.columns else []
    if not columns:
        return true()
    listed = select(*(_comparable(incoming, table, column) for column in columns)).distinct()
    return tuple_(*(_comparable(table, table, column) for column in columns)).in_(listed)


def _in_period(table: Table, dated_by: str, rows: pd.DataFrame) -> ColumnElement[bool]:
    """From the file's first day to its last; to the second, where both sides have times."""
    day, days = table.c[dated_by], rows[dated_by]
    first, last = days.min(), days.max()
    within = day.between(first.date(), last.date())
    if "second_of_day" not in rows:
        return within
    second, seconds = table.c.second_of_day, rows["second_of_day"]
    return and_(
        within,
        or_(day > first.date(), second.is_(None), second >= int(seconds[days == first].min())),
        or_(day < last.date(), second.is_(None), second <= int(seconds[days == last].max())),
    )


def _refuse_large_loss(shape: InputShape, rows: pd.DataFrame, vanished: int) -> None:
    if shape.period and vanished > max(_VANISHED_ROWS, _VANISHED_SHARE * len(rows)):
        days = rows[shape.period]
        raise RqError(
            f"The file runs from {days.min():%Y-%m-%d} to {days.max():%Y-%m-%d}, but lacks days on "
            f"which its items have {vanished:,} stored rows. If it is complete for that period, "
            "--replace items removes them. If it holds only some days, or a stray date, "
            "--replace rows keeps them."
        )
    if shape.replace == "all" and vanished > max(_VANISHED_ROWS, _UNLISTED_SHARE * len(rows)):
        raise RqError(
            f"The file lacks {vanished:,} items that {shape.table} has, and lists only "
            f"{len(rows):,}. If it is complete, --replace all removes them. If it covers only "
            "some items, --replace rows keeps them."
        )

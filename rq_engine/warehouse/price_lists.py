"""Which stored prices an imported list replaces: those of its item, supplier and first day."""

from datetime import timedelta

from sqlalchemy import ColumnElement, Connection, Table, and_, exists, func, or_, select

from rq_engine.warehouse.schema.tables import INPUT_TABLES


def replaced(stored: Table, incoming: Table) -> ColumnElement[bool]:
    """Stored breaks that begin on the same day. An undated list also replaces today's."""
    is_undated = and_(incoming.c.valid_from.is_(None), incoming.c.valid_to.is_(None))
    is_standing = and_(stored.c.valid_to.is_(None), stored.c.valid_from <= func.current_date())
    same_start = stored.c.valid_from.is_not_distinct_from(incoming.c.valid_from)
    # A last day alone, as on an offer, does not make a list the standing one.
    is_offer = and_(incoming.c.valid_from.is_(None), incoming.c.valid_to.is_not(None))
    same_list = and_(same_start, or_(~is_offer, stored.c.valid_to.is_not(None)))
    return exists().where(_same_source(stored, incoming), or_(same_list, is_undated & is_standing))


def end_superseded(connection: Connection, stored: Table, incoming: Table) -> None:
    """A stored list with no end lasts until the day before a later one with no end begins."""
    is_lasting = and_(incoming.c.valid_from.is_not(None), incoming.c.valid_to.is_(None))
    starts = select(incoming.c.valid_from).where(is_lasting).distinct()
    for day in sorted(connection.scalars(starts)):
        its_items = select(incoming.c.sku).where(incoming.c.valid_from == day)
        is_followed = exists().where(
            _same_source(stored, incoming), is_lasting, incoming.c.valid_from == day
        )
        is_earlier = or_(stored.c.valid_from.is_(None), stored.c.valid_from < day)
        ended = stored.update().values(valid_to=day - timedelta(days=1))
        connection.execute(
            ended.where(
                stored.c.sku.in_(its_items), stored.c.valid_to.is_(None), is_earlier, is_followed
            )
        )


def _same_source(stored: Table, incoming: Table) -> ColumnElement[bool]:
    """One item and one supplier. A price without a supplier is that of the item's own."""
    items = INPUT_TABLES["items"]
    ours, theirs, own = (func.lower(each.c.supplier) for each in (stored, incoming, items))
    is_the_items = exists().where(
        items.c.sku == stored.c.sku,
        or_(own.is_(None), own == func.coalesce(ours, theirs)),
    )
    return and_(
        incoming.c.sku == stored.c.sku,
        func.coalesce(incoming.c.location, "") == func.coalesce(stored.c.location, ""),
        or_(
            ours.is_not_distinct_from(theirs),
            and_(or_(ours.is_(None), theirs.is_(None)), is_the_items.correlate_except(items)),
        ),
    )

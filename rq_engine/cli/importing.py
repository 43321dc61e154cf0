"""`rq-engine import`: loads a file into one of the input tables."""

from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

import click

from rq_engine.cli.common import database_options, settings_for
from rq_engine.cli.output import progress_bar, say, warn
from rq_engine.common.errors import RqError, some
from rq_engine.common.formatting import counted
from rq_engine.domain.conditions import Condition
from rq_engine.domain.inputs import INPUTS
from rq_engine.domain.inputs.shape import Replace
from rq_engine.files.options import ReadOptions

if TYPE_CHECKING:
    from rq_engine.files.reading import Reading
    from rq_engine.settings import Settings
    from rq_engine.warehouse.loading import Loaded

_REASONS_SHOWN = 20
_KINDS = {name.replace("_", "-"): shape for name, shape in INPUTS.items()}


def _columns(_context: object, _parameter: object, pairs: tuple[str, ...]) -> dict[str, str]:
    columns = {}
    for pair in pairs:
        name, equals, header = pair.partition("=")
        if not equals:
            raise click.BadParameter(f"write {pair!r} as NAME=HEADER, such as sku=StockCode")
        columns[name.strip()] = header.strip()
    return columns


def _conditions(_context: object, _parameter: object, texts: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(Condition.parse(text).text for text in texts)


def _separator(_context: object, _parameter: object, value: str | None) -> str | None:
    value = "\t" if value in ("tab", "\\t") else value
    if value is not None and (len(value) != 1 or value in '"\r\n'):
        raise click.BadParameter("give one character, or the word tab")
    return value


def _replacing(mode: Replace) -> str:
    return ", ".join(
        kind for kind, shape in _KINDS.items() if shape.replace == mode and kind != "prices"
    )


@click.command("import")
@click.argument("kind", type=click.Choice(list(_KINDS)))
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME=HEADER",
    callback=_columns,
    help="The file's header for one of our columns, or a constant such as quantity=1; "
    "NAME= alone says that the file has none.",
)
@click.option(
    "--where",
    multiple=True,
    metavar="CONDITION",
    callback=_conditions,
    help="Keep only such rows: 'HEADER=a|b', 'HEADER!=a' or 'HEADER<0'. Repeatable.",
)
@click.option("--ignore", multiple=True, metavar="HEADER", help="Leave a column out. Repeatable.")
@click.option("--location", metavar="NAME", help="The location of rows that name none.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook.")
@click.option("--encoding", metavar="NAME", help="The encoding of a text file, such as cp1252.")
@click.option("--separator", metavar="CHAR", callback=_separator, help="What separates the cells.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark.")
@click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="How 03/04/25 reads.")
@click.option("--fill-down", is_flag=True, help="An empty item, location or date is the one above.")
@click.option(
    "--replace",
    type=click.Choice(get_args(Replace)),
    help="Stored rows that give way: those that the file has again, all of its items', or any "
    "item's at its locations; for demand, only in its period. "
    "Without it, prices give way only to a list of the same supplier and first day. "
    f"[default: items for {_replacing('items')}; all for {_replacing('all')}; else rows]",
)
@click.option("--skip-bad-rows", is_flag=True, help="Load the good rows, however many are bad.")
@click.option(
    "--bad-rows",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write each bad row's line and reason to this .csv, .xlsx or .json file.",
)
@click.option("--dry-run", is_flag=True, help="Say what would be loaded, and load nothing.")
@database_options
def command(
    kind: str,
    file: Path,
    skip_bad_rows: bool,
    bad_rows: Path | None,
    dry_run: bool,
    db: str | None,
    config: str | None,
    **flags: Any,
) -> None:
    """Load a CSV, TSV, Excel or Parquet file.

    The format, the headers and the spelling of numbers and dates are found from the file; the
    options settle what it leaves open, and can be kept under [imports.KIND] in the settings.
    Importing the same or an overlapping file never doubles anything, and a failed import changes
    nothing.
    """
    from rq_engine.files.reading import read_file
    from rq_engine.settings.imports import import_options

    name, settings = _KINDS[kind].name, settings_for(db, config)
    if name in settings.inputs:
        raise RqError(
            f"The settings read {kind} from your own table or query, so an import would never be "
            f"used. Load the rows there, or remove the section [inputs.{name}]."
        )
    if bad_rows and bad_rows.resolve() == file.resolve():
        raise click.UsageError("--bad-rows would overwrite the file to import.")
    read_options, section = import_options(settings, name, file, flags)
    replace = read_options.pop("replace")
    source = f"{file}, with the options of [imports.{section}]" if section else str(file)
    try:
        with progress_bar(f"Reading {file.name}"):
            reading = read_file(file, name, ReadOptions(timezone=settings.timezone, **read_options))
    except RqError as error:
        raise type(error)(f"{source}: {error}\nNothing was imported.") from None

    _tell_reading(source, reading, bad_rows)
    says_none_is_open = INPUTS[name].is_order_book and reading.left_out.empty
    if reading.rows.empty and reading.withdrawn.empty and not says_none_is_open:
        raise RqError(f"{file} has no usable row. Nothing was imported.")
    if reading.has_too_many_bad_rows and not skip_bad_rows:
        raise RqError(
            f"{file} has so many bad rows that it may have been misread. Check the columns above, "
            "or load the good rows with --skip-bad-rows. Nothing was imported."
        )
    loaded = _load(settings, name, reading, replace, read_options.get("location"), dry_run)
    _tell_result(name, reading, loaded, dry_run)


def _load(
    settings: "Settings",
    name: str,
    reading: "Reading",
    replace: Replace | None,
    location: str | None,
    dry_run: bool,
) -> "Loaded":
    from rq_engine.warehouse.connection import open_warehouse
    from rq_engine.warehouse.loading import Loaded, load_rows, unknown_suppliers
    from rq_engine.warehouse.schema.migrate import current_revision, require_current, upgrade

    warehouse = open_warehouse(settings)
    if current_revision(warehouse) is None:
        if dry_run:
            return Loaded(replaced=0, vanished=0)
        upgrade(warehouse)
        say(f"Created rq-engine's tables in {warehouse.name}.")
    require_current(warehouse)
    is_for_items = name in ("prices", "supplier_closures") and "items" not in settings.inputs
    if is_for_items and (unknown := unknown_suppliers(warehouse, reading.rows)):
        warn(
            f"No item has the supplier {some(map(repr, unknown))}, so those rows may go unused. "
            "Spell suppliers as in items, or choose their column with --column supplier=HEADER."
        )
    with progress_bar(f"Loading {counted(len(reading.rows), 'row')}"):
        return load_rows(
            warehouse,
            name,
            reading.rows,
            withdrawn=reading.withdrawn,
            replace=replace,
            location=location,
            dry_run=dry_run,
        )


def _tell_reading(source: str, reading: "Reading", bad_rows: Path | None) -> None:
    say(source, bold=True)
    for warning in reading.log.warnings:
        warn(warning)
    left_out = reading.left_out
    if bad_rows:
        from rq_engine.files.export import write_table

        write_table(left_out, bad_rows)
    if len(left_out):
        shown = left_out.head(_REASONS_SHOWN).itertuples(index=False)
        lines = [f"  line {line}: {reason}" for line, reason in shown]
        if len(left_out) > _REASONS_SHOWN:
            rest = f"{bad_rows} lists them all" if bad_rows else "--bad-rows FILE lists them all"
            lines.append(f"  and {len(left_out) - _REASONS_SHOWN:,} more; {rest}")
        warn("\n".join([f"{counted(len(left_out), 'bad row')} left out:", *lines]))
    for note in reading.log.notes:
        say(f"  {note}")


def _tell_result(name: str, reading: "Reading", loaded: "Loaded", dry_run: bool) -> None:
    shape, rows = INPUTS[name], reading.rows
    what = counted(len(rows), "row")
    if shape.is_history and len(rows):
        days = rows[shape.key[-1]]
        items = counted(len(rows[["sku", "location"]].drop_duplicates()), "item")
        what += f" for {items}, {days.min():%Y-%m-%d} to {days.max():%Y-%m-%d},"
    change = "updating" if shape.updates_in_place else "replacing"
    change = change if len(rows) else "removing"
    effects = [f"{change} {counted(loaded.replaced, 'stored row')}"] if loaded.replaced else []
    if len(reading.left_out):
        effects.append(f"leaving out {counted(len(reading.left_out), 'bad row')}")
    effect = f", {' and '.join(effects)}" if effects else ""
    say(f"{'Would load' if dry_run else 'Loaded'} {what} into {shape.table}{effect}.", bold=True)
    if loaded.vanished and shape.is_order_book:
        say(f"{counted(loaded.vanished, 'stored line')} had no match among the file's open lines.")
    elif loaded.vanished:
        warn(f"That removes {counted(loaded.vanished, 'stored row')} that the file does not have.")

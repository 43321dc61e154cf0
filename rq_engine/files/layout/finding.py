"""Opens a file as what it is, and finds the table in it."""

from rq_engine.common.errors import RqError, some
from rq_engine.files.containers.delimited import read_delimited
from rq_engine.files.containers.grid import Grid
from rq_engine.files.containers.parquet import read_parquet
from rq_engine.files.containers.unpacking import ZIP_MARK
from rq_engine.files.containers.workbook import read_sheets
from rq_engine.files.layout.headers import Header, HeaderFinder
from rq_engine.files.options import ImportLog
from rq_engine.files.values.aliases import simplified

_OLD_WORKBOOK_MARK = b"\xd0\xcf\x11\xe0"


def find_table(data: bytes, finder: HeaderFinder, log: ImportLog) -> tuple[Grid, Header]:
    """The kind of file is told by its content: exports are often misnamed."""
    options = finder.options
    if not data.startswith((ZIP_MARK, _OLD_WORKBOOK_MARK)):
        if options.sheet:
            raise RqError("--sheet was given, but the file is no workbook.")
        if data.startswith(b"PAR1"):
            grid = read_parquet(data)
        else:
            grid = read_delimited(data, options, log, finder.known_headers)
        return grid, finder.find(grid)

    sheets = [(grid, finder.find(grid)) for grid in read_sheets(data, options.sheet)]
    sheets = [(grid, header) for grid, header in sheets if header.cells]
    if not sheets:
        raise RqError("The workbook's visible sheets are empty. Check the export that made it.")
    fitting = [(grid, header) for grid, header in sheets if header.layout]
    own_names = (simplified(finder.name), simplified(finder.shape.table))
    named = [(grid, header) for grid, header in fitting if simplified(grid.sheet) in own_names]
    if len(named or fitting) > 1:
        raise RqError(
            f"Several sheets could be meant: {some(repr(grid.sheet) for grid, _ in fitting)}. "
            "Choose one with --sheet."
        )
    grid, header = max(named or sheets, key=lambda sheet: sheet[1].merit)
    if others := [repr(other.sheet) for other, _ in sheets if other is not grid]:
        log.note(f"Sheets not read: {some(others)}.")
    return grid, header

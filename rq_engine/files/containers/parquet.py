"""Parquet, as a grid whose row 0 holds the column names."""

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet

from rq_engine.common.errors import RqError
from rq_engine.files.containers.grid import PADDING, Grid, check_cells
from rq_engine.files.containers.unpacking import check_size


def read_parquet(data: bytes) -> Grid:
    try:
        file = pyarrow.parquet.ParquetFile(pa.BufferReader(data))
        facts = file.metadata
        check_cells(facts.num_rows, facts.num_columns)
        groups = map(facts.row_group, range(facts.num_row_groups))
        check_size(sum(group.total_byte_size for group in groups), "Unpacked, the file")
        table = file.read()
        columns = list(map(_cells, table.column_names, table.columns))
    except (pa.ArrowException, OSError) as error:
        raise RqError(f"The Parquet file cannot be read ({error}). Export it again.") from None
    return Grid(pd.DataFrame(dict(enumerate(columns))), "Parquet")


def _cells(name: str, values: pa.ChunkedArray) -> pd.Series:
    if pa.types.is_nested(values.type):
        return pd.Series([name] + ["(nested)"] * len(values))
    text = values.cast(pa.large_utf8())
    if pa.types.is_floating(values.type) or pa.types.is_decimal(values.type):
        # By way of its shortest text, a 32-bit 0.33 stays 0.33.
        numbers = pd.Series(text.cast(pa.float64()).to_numpy())
        return pd.Series([name, *numbers.astype(object).where(numbers.notna(), "")], dtype=object)
    text = pc.utf8_trim(text.fill_null(""), PADDING)
    column = pa.chunked_array([pa.array([name], pa.large_utf8()), *text.chunks])
    return pd.Series(pd.arrays.ArrowExtensionArray(column))

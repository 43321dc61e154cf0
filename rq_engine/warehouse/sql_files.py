"""Reads the statements kept under sql/."""

from functools import cache
from pathlib import Path

import rq_engine.sql

SQL_FOLDER = Path(rq_engine.sql.__file__).parent


@cache
def read_sql(name: str) -> str:
    """The statement in `sql/<name>.sql`, without its comment lines."""
    lines = (SQL_FOLDER / f"{name}.sql").read_text(encoding="utf-8").splitlines()
    return "\n".join(line for line in lines if not line.lstrip().startswith("--")).strip(";\n")


@cache
def read_query(*names: str) -> str:
    """The first of the statements `sql/queries/<name>.sql` that exists."""
    found = (name for name in names if (SQL_FOLDER / f"queries/{name}.sql").is_file())
    return read_sql(f"queries/{next(found, names[-1])}")

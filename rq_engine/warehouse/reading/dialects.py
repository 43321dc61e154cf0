"""How each kind of database spells the few things that standard SQL does not settle.

A conversion gives NULL for a value that it cannot read, where a plain CAST would fail the query.
"""

from dataclasses import dataclass, replace
from typing import Literal

Stored = Literal["text", "integer", "decimal", "uuid", "date", "timestamp", "zoned", "other"]
"""The type of a column in the source database."""

_LEAP_YEAR = "([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)"
_DAY_OF_ANY_YEAR = (
    "((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)"
)
_ISO_DATE = f"^(?!0000)([0-9]{{4}}-{_DAY_OF_ANY_YEAR}|{_LEAP_YEAR}-02-29)"
_NUMBER = "^ *[-+]?([0-9]{1,99}[.]?[0-9]{0,99}|[.][0-9]{1,99})([eE][-+]?[0-9]{1,2})? *$"


@dataclass(frozen=True)
class Spelling:
    """In each expression `@` stands for a stored column. The defaults are standard SQL."""

    text_type: str = "VARCHAR(255)"
    number_type: str | None = "DOUBLE PRECISION"
    """None where a NULL needs no type."""
    text: str = "CAST(@ AS VARCHAR(255))"
    day: str = "CAST(@ AS DATE)"
    day_of_text: str = "CAST(NULLIF(@, '') AS DATE)"
    is_finite: str | None = None
    """For databases whose dates may be infinite."""
    number: str = "@"
    number_of_text: str | None = None
    days_between: str = "({later} - {earlier})"
    has_text: str = "@ <> ''"
    nests_with: bool = True
    """Whether a subquery may start with WITH."""


_MYSQL = Spelling(
    number_type=None,
    # Their usual collations would sum ab-1 and AB-1 as one item.
    text="CAST(@ AS CHAR CHARACTER SET utf8mb4) COLLATE utf8mb4_bin",
    # Adding zero days turns invalid dates, such as 0000-00-00, into NULL.
    day="DATE_ADD(CAST(@ AS DATE), INTERVAL 0 DAY)",
    day_of_text="DATE_ADD(CAST(@ AS DATE), INTERVAL 0 DAY)",
    days_between="DATEDIFF({later}, {earlier})",
)
_SQLITE_DAY = "CASE WHEN date(@, '+0 days') = @ THEN @ ELSE rq_day(@) END"
_SQLITE_NUMBER = "CASE WHEN typeof(@) IN ('integer', 'real') THEN @ * 1.0 ELSE rq_number(@) END"
_POSTGRESQL = Spelling(
    text_type="TEXT",
    text="CAST(@ AS TEXT)",
    day_of_text=f"CASE WHEN @ ~ '{_ISO_DATE}' THEN CAST(LEFT(@, 10) AS DATE) END",
    is_finite="isfinite(@)",
    number="CAST(@ AS DOUBLE PRECISION)",
    number_of_text=f"CASE WHEN @ ~ '{_NUMBER}' THEN CAST(@ AS DOUBLE PRECISION) END",
)
_SPELLINGS = {
    "postgresql": _POSTGRESQL,
    "duckdb": replace(
        _POSTGRESQL,
        day_of_text="CASE WHEN @ LIKE '____-__-__%' THEN TRY_CAST(LEFT(@, 10) AS DATE) END",
        number_of_text="TRY_CAST(@ AS DOUBLE)",
    ),
    "sqlite": Spelling(
        number_type=None,
        text="CAST(@ AS TEXT) COLLATE BINARY",
        day=_SQLITE_DAY,
        day_of_text=_SQLITE_DAY,
        number=_SQLITE_NUMBER,
        number_of_text=_SQLITE_NUMBER,
        days_between="(julianday({later}) - julianday({earlier}))",
    ),
    "mysql": _MYSQL,
    "mariadb": _MYSQL,
    "snowflake": Spelling(
        text_type="VARCHAR",
        text="CAST(@ AS VARCHAR)",
        day_of_text="TRY_TO_DATE(LEFT(@, 10), 'YYYY-MM-DD')",
        number="CAST(@ AS DOUBLE)",
        number_of_text="TRY_CAST(@ AS DOUBLE)",
        days_between="DATEDIFF(day, {earlier}, {later})",
    ),
    "bigquery": Spelling(
        text_type="STRING",
        number_type="FLOAT64",
        text="CAST(@ AS STRING)",
        day_of_text="SAFE_CAST(LEFT(@, 10) AS DATE)",
        number="CAST(@ AS FLOAT64)",
        number_of_text="SAFE_CAST(@ AS FLOAT64)",
        days_between="DATE_DIFF({later}, {earlier}, DAY)",
    ),
    "mssql": Spelling(
        text_type="NVARCHAR(255)",
        number_type="FLOAT",
        text="CAST(@ AS NVARCHAR(255)) COLLATE Latin1_General_BIN2",
        day_of_text="TRY_CAST(NULLIF(LEFT(@, 10), '') AS DATE)",  # '' would be 1 January 1900.
        number="CAST(@ AS FLOAT)",
        number_of_text="TRY_CAST(NULLIF(@, '') AS FLOAT)",
        days_between="DATEDIFF(day, {earlier}, {later})",
        nests_with=False,
    ),
    "oracle": Spelling(
        text_type="VARCHAR2(255 CHAR)",
        text="CAST(@ AS VARCHAR2(255 CHAR))",
        day="TRUNC(CAST(@ AS DATE), 'DD')",  # Its DATE keeps the time of day.
        day_of_text=(
            "CAST(SUBSTR(@, 1, 10) AS DATE DEFAULT NULL ON CONVERSION ERROR, 'YYYY-MM-DD')"
        ),
        has_text="@ IS NOT NULL",  # Its empty text is NULL.
        nests_with=False,
    ),
}


def spelling_of(dialect: str) -> Spelling:
    return _SPELLINGS.get(dialect, Spelling())

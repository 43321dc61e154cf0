"""An input that is only declared, and has its table, can be imported, mapped and validated."""

import pytest
from sqlalchemy import select, text

from rq_engine.domain.dimensions import UNITS
from rq_engine.domain.inputs import INPUTS, Field, InputShape
from rq_engine.domain.inputs.fields import POSITIVE, needed
from rq_engine.domain.inputs.row_rules import in_order
from rq_engine.settings import Input
from rq_engine.validation.validate import usable_rows
from rq_engine.warehouse.loading import Loaded, load_rows
from rq_engine.warehouse.reading.cells import typed_frame
from rq_engine.warehouse.reading.mapping import describe
from rq_engine.warehouse.reading.readers import reader_engine
from rq_engine.warehouse.schema.tables import INPUT_TABLES, metadata
from rq_engine.warehouse.schema.tables.inputs import input_table
from tests.files.reading_helpers import read, reasons

LOANS = InputShape(
    "loans",
    "pallet_loans",
    "Pallets lent to carriers.",
    (
        needed("carrier", "text", "Who has them.", aliases="haulier"),
        needed("pallets", "number", "How many.", UNITS, bounds=POSITIVE),
        Field("lent_on", "date", "Since when."),
        Field("back_on", "date", "Until when."),
    ),
    key=("carrier", "lent_on"),
    is_unique=False,
    subject=("carrier",),
    replace="all",
    rules=(in_order("lent_on", "back_on"),),
)


@pytest.fixture
def loans(warehouse, monkeypatch):
    monkeypatch.setitem(INPUTS, "loans", LOANS)
    table = input_table(LOANS)
    monkeypatch.setitem(INPUT_TABLES, "loans", table)
    with warehouse.write() as connection:
        table.create(connection)
    yield table
    metadata.remove(table)


def test_a_snapshot_without_a_unique_key_is_imported(warehouse, loans):
    first = read(
        "Haulier,Pallets,Lent on,Back on\n"
        "A,2,2025-03-01,\nA,2,2025-03-01,\nB,3,,\nC,1,2025-03-09,2025-03-02\n",
        "loans",
    )
    assert reasons(first) == {5: "back_on 2025-03-02 is before lent_on 2025-03-09"}
    load_rows(warehouse, "loans", first.rows)
    second = read("carrier,pallets\nB,4\n", "loans")
    assert load_rows(warehouse, "loans", second.rows) == Loaded(replaced=3, vanished=2)
    with warehouse.read() as connection:
        assert connection.execute(select(loans)).all() == [("B", 4, None, None)]


def test_a_mapped_table_is_validated_and_each_finding_names_its_row(warehouse, database_url, loans):
    with warehouse.write() as connection:
        connection.execute(
            text("CREATE TABLE erp (who TEXT, pallets REAL, lent_on DATE, due DATE)")
        )
        connection.execute(
            text(
                "INSERT INTO erp VALUES ('A', 2, NULL, NULL), ('B', -1, '2025-03-01', NULL), "
                "(NULL, 1, '2025-03-05', NULL), ('C', 1, '2025-03-09', '2025-03-02')"
            )
        )
    with reader_engine(database_url, None, "UTC").connect() as connection:
        mapped = Input(table="erp", columns={"carrier": "who", "back_on": "due"})
        source, _ = describe(connection, "loans", mapped)
        rows = typed_frame("loans", connection.execute(source.statement("all_columns")).all())
    usable, issues = usable_rows("loans", rows)
    assert usable["carrier"].tolist() == ["A"]
    ending = " is left out. Correct it in pallet_loans."
    assert [issue.message.removesuffix(ending) for issue in issues] == [
        "pallets is -1; it must be above 0. The row with carrier 'B', lent_on 2025-03-01",
        "carrier is empty. The row with lent_on 2025-03-05",
        "back_on 2025-03-02 is before lent_on 2025-03-09. "
        "The row with carrier 'C', lent_on 2025-03-09",
    ]

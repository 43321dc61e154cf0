import csv
import io
import json
from datetime import datetime
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from rq_engine.common.errors import RqError
from rq_engine.files.export import to_text, write_table
from tests.files.reading_helpers import column, read

AT_RISK = ["=1+1", "+5", "-A", "@A", "007", "1E5", "1-2", "MAR1", "1.10", "TRUE", "1234567890123"]
SKUS = [*AT_RISK, "7", "NA", "85123A", "ยาพารา", "A'; --", "a;=1+1", '12" pipe', "<r>x</r>"]
TYPED = pd.DataFrame(
    {
        "sku": ["A", "B"],
        "reorder_point": pd.array([3018, None], dtype="Int64"),
        "cost": [46.0347, float("nan")],
        "as_of": pd.to_datetime(["2025-01-03", None]),
        "computed_at": pd.to_datetime(["2025-01-04 05:00Z", None]),
        "is_stale": [False, True],
    }
)


def test_text_for_programs_is_exact():
    frame = pd.DataFrame({"sku": SKUS})
    assert [row["sku"] for row in csv.DictReader(io.StringIO(to_text(frame, "csv")))] == SKUS
    assert [row["sku"] for row in json.loads(to_text(frame, "json"))] == SKUS


def test_types_and_gaps_survive():
    assert to_text(TYPED, "csv").splitlines()[1:] == [
        "A,3018,46.0347,2025-01-03,2025-01-04 05:00:00+00:00,False",
        "B,,,,,True",
    ]
    first, second = json.loads(to_text(TYPED, "json"))
    assert [*first.values()] == [
        "A",
        3018,
        46.0347,
        "2025-01-03",
        "2025-01-04T05:00:00+00:00",
        False,
    ]
    assert [*second.values()] == ["B", None, None, None, None, True]
    assert json.loads(to_text(TYPED.head(0), "json")) == []


def test_a_csv_file_guards_only_what_a_spreadsheet_would_change():
    write_table(pd.DataFrame({"sku": SKUS, "saving": -1.5}), Path("out.csv"))
    text = Path("out.csv").read_text("utf-8")
    assert text.startswith("\ufeff")
    rows = list(csv.reader(io.StringIO(text)))[1:]
    assert rows == [[f"\t{sku}" if sku in AT_RISK else sku, "-1.5"] for sku in SKUS]


def test_a_workbook_has_true_text_numbers_and_dates():
    write_table(pd.DataFrame({"sku": SKUS}), Path("out.xlsx"))
    cells = openpyxl.load_workbook("out.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(sku, "s") for sku in SKUS]
    write_table(TYPED, Path("out.XLSX"))
    sheet = openpyxl.load_workbook("out.XLSX").active
    assert sheet.freeze_panes == "B2"
    assert list(sheet.values)[1:] == [
        ("A", 3018, 46.0347, datetime(2025, 1, 3), datetime(2025, 1, 4, 5), False),
        ("B", None, None, None, None, True),
    ]


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_import_reads_an_export_back_unchanged(name):
    write_table(pd.DataFrame({"sku": SKUS, "order_quantity": 5}), Path(name))
    assert column(read(Path(name).read_bytes(), "overrides"), "sku") == SKUS


def test_a_failed_export_leaves_the_folder_as_it_was(monkeypatch):
    Path("out.xlsx").write_text("last week")
    Path("taken.csv").mkdir()
    monkeypatch.setattr("rq_engine.files.sheets.EXCEL_MAX_ROWS", 2)
    failures = {
        "out.xlsx": "do not fit",
        "out.pdf": "must end in",
        "absent/out.csv": "no folder",
        "taken.csv": "Cannot write",
    }
    for name, cause in failures.items():
        with pytest.raises(RqError, match=cause):
            write_table(TYPED, Path(name))
    assert sorted(path.name for path in Path().iterdir()) == ["out.xlsx", "taken.csv"]
    assert Path("out.xlsx").read_text() == "last week"

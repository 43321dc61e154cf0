from pathlib import Path

import pytest
from click.testing import CliRunner
from sqlalchemy import text

from rq_engine.cli.main import main
from rq_engine.warehouse.connection import Warehouse
from tests.files.reading_helpers import HEADER


def run(content, *arguments, kind="demand"):
    Path("in.csv").write_text(content, encoding="utf-8")
    return CliRunner().invoke(main, ["import", kind, "in.csv", *arguments], catch_exceptions=False)


def query(sql, url="sqlite:///rq-engine.db"):
    warehouse = Warehouse(url)
    with warehouse.read() as connection:
        values = connection.scalars(text(sql)).all()
    warehouse.engine.dispose()
    return values


def test_the_first_import_creates_the_tables_and_codes_arrive_unchanged(database_url):
    skus = ["007", "7", "NA", "1E5", "A'; --", "\\N", "ยาพารา"]
    content = "Ref,date,qty,price\n" + "".join(f"{sku},2025-01-03,1,9\n" for sku in skus)
    first, second = (run(content, "--db", database_url, "--column", "sku=Ref") for _ in range(2))
    assert first.exit_code == second.exit_code == 0
    assert "Created" in first.stdout
    assert "Ignored: 'price'" in first.stdout
    assert "Loaded 7 rows for 7 items, 2025-01-03 to 2025-01-03" in first.stdout
    assert "Created" not in second.stdout
    assert "replacing 7 stored rows" in second.stdout
    assert sorted(query("SELECT sku FROM demand_history", database_url)) == sorted(skus)


def test_the_time_zone_comes_from_the_settings():
    Path("rq-engine.toml").write_text('timezone = "Asia/Bangkok"')
    run(HEADER + "A,2025-01-03T23:30:00Z,1\n")
    assert query("SELECT demand_date FROM demand_history") == ["2025-01-04"]


def test_a_few_bad_rows_are_reported_while_the_rest_loads():
    content = "sku,ordered_on,received_on\nA,2025-01-03,2025-01-05\nB,2025-01-03,2025-01-01\n"
    result = run(content, kind="lead-times")
    assert result.exit_code == 0
    assert "line 3: received_on 2025-01-01 is before ordered_on 2025-01-03" in result.stderr
    assert query("SELECT sku FROM lead_time_history") == ["A"]


def test_many_bad_rows_need_the_users_word():
    content = HEADER + "A,2025-01-03,1\n" + "A,2025-01-03,\x1b[31m\n" * 30
    refused = run(content, "--bad-rows", "bad.csv")
    assert refused.exit_code == 1
    assert "--skip-bad-rows" in refused.stderr
    assert "'\\x1b[31m' is not a number" in refused.stderr
    assert len(Path("bad.csv").read_text().splitlines()) == 31
    assert not Path("rq-engine.db").exists()
    assert run(content, "--skip-bad-rows").exit_code == 0
    assert query("SELECT quantity FROM demand_history") == [1]


def test_an_ambiguous_file_names_the_option_that_then_loads_it():
    content = HEADER + "A,03/04/2025,1\n"
    refused = run(content)
    assert refused.exit_code == 1
    assert "in.csv: '03/04/2025' (date, line 2) is ambiguous" in refused.stderr
    assert "Would load 1 row" in run(content, "--date-order", "dmy", "--dry-run").stdout
    assert not Path("rq-engine.db").exists()
    run(content, "--date-order", "dmy")
    assert query("SELECT demand_date FROM demand_history") == ["2025-04-03"]


def test_an_input_that_is_read_from_the_users_table_is_not_imported():
    Path("rq-engine.toml").write_text('[inputs.demand]\ntable = "sales"')
    result = run(HEADER + "A,2025-01-03,1\n")
    assert result.exit_code == 1
    assert "[inputs.demand]" in result.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        ("--where", "Status"),
        ("--where", "qty<few"),
        ("--column", "sku"),
        ("--column", "skew=x"),
        ("--separator", "::"),
        ("--bad-rows", "in.csv"),
    ],
)
def test_wrong_usage_exits_with_2(arguments):
    assert run(HEADER + "A,2025-01-03,1\n", *arguments).exit_code == 2


def test_a_missing_file_is_named():
    result = CliRunner().invoke(main, ["import", "items", "absent.csv"])
    assert result.exit_code == 1
    assert "absent.csv: The file cannot be opened" in result.stderr


TILL = """Day,Item,Shop,Status,Till
2025-03-13,Bun,N,Paid,1
2025-03-14,Bun,N,Paid,1
2025-03-14,Tea,N,Void,1
2025-03-14,Tea,S,Paid,2
someday,Tea,N,Paid,1
Total,,,,
"""


@pytest.mark.parametrize("dry_run", [[], ["--dry-run"]])
def test_the_account_says_what_became_of_every_row(dry_run):
    result = run(TILL, "--column", "quantity=1", "--where", "Shop=N", "--ignore", "Till", *dry_run)
    assert result.stdout.splitlines()[2:10] == [
        "  Columns: sku from 'Item', demand_date from 'Day', quantity = 1.",
        "  Ignored: 'Shop', 'Status', 'Till'.",
        "  Rows: 6 read, 2 used, 4 left out.",
        "    1 totals (line 7)",
        "    1 not meeting --where Shop=N (line 5)",
        "    1 cancelled, by 'Status' (line 4)",
        "    1 bad (line 6)",
        "  Used: 1 item; 2025-03-13 to 2025-03-14; 2 units.",
    ]


def test_options_are_kept_in_the_settings_and_flags_come_first():
    Path("rq-engine.toml").write_text(
        '[imports.demand]\nsheet = "Sales"\n'
        '[imports.till]\nkind = "demand"\nfiles = "IN*.csv"\ncolumns = { quantity = 2 }\n'
        'where = "Shop=N"\nignore = ["Status"]\nreplace = "all"\n'
    )
    assert "with the options of [imports.till]" in run(TILL).stdout
    assert sorted(query("SELECT sku || quantity FROM demand_history")) == ["Bun2.0"] * 2 + [
        "Tea2.0"
    ]
    run(TILL, "--where", "shop=S", "--column", "quantity=5")
    assert query("SELECT quantity FROM demand_history WHERE demand_date = '2025-03-14'") == [5]
    assert "imports" not in run("sku\nA\n", kind="items").stdout


def test_a_file_of_cancelled_orders_loads_nothing_and_succeeds():
    content = "SKU,Order Date,Delivery Date,Order Status\nA1,2025-03-04,,Cancelled\n"
    result = run(content, kind="lead-times")
    assert result.exit_code == 0
    assert "Loaded 0 rows into lead_time_history." in result.stdout

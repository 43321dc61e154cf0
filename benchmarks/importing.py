"""Times `rq-engine import demand` on a large export of invoice lines, into a new SQLite file.

python -m benchmarks.importing --against OTHER/.venv/bin/rq-engine
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv

_ITEMS, _DAYS, _LINES_AN_INVOICE = 20_000, 730, 5


def write_export(path: Path, rows: int) -> None:
    """Three columns to read and four to look at. All rows are demand, so all versions load all."""
    random = np.random.default_rng(1)
    items = random.integers(_ITEMS, size=rows)
    days = np.datetime64("2023-01-01") + np.arange(rows) * _DAYS // rows
    columns = {
        "Invoice": np.arange(rows) // _LINES_AN_INVOICE,
        "Date": days,
        "Item": pa.array([f"P{n:05}" for n in range(_ITEMS)]).take(items),
        "Description": pa.array([f"Product {n}" for n in range(_ITEMS)]).take(items),
        "Status": pa.array(["Shipped", "Invoiced"]).take(random.integers(2, size=rows)),
        "Qty": random.integers(1, 50, size=rows),
        "Price": (items % 900 + 100) / 100,
    }
    pyarrow.csv.write_csv(pa.table(columns), path, pyarrow.csv.WriteOptions(quoting_style="none"))


def measure(program: Path, export: Path) -> tuple[float, float]:
    """The CPU seconds and the peak megabytes of one import."""
    with tempfile.TemporaryDirectory() as folder:
        command = [program.absolute(), "import", "demand", export]
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{program} failed.")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1_000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=5_000_000)
    parser.add_argument("--against", type=Path, help="the rq-engine of another version")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        export = Path(folder) / "lines.csv"
        write_export(export, options.rows)
        print(f"{options.rows:,} rows, {export.stat().st_size / 1e6:,.0f} MB")
        seconds, peak = measure(Path(sys.executable).with_name("rq-engine"), export)
        print(f"this version   {seconds:6.1f} CPU s  {peak:6,.0f} MB", flush=True)
        if options.against:
            others, peak = measure(options.against, export)
            print(f"other version  {others:6.1f} CPU s  {peak:6,.0f} MB")
            print(f"ratio          {seconds / others:6.2f}")


if __name__ == "__main__":
    main()

"""What commands load, which is most of what a short one costs."""

import subprocess
import sys

from rq_engine.cli.main import main

READING = """
import sys
from rq_engine.cli.main import main
for command in sys.argv[1:]:
    assert not main(command.split(), standalone_mode=False), command
print(sorted({"prefect", "great_expectations"} & set(sys.modules)))
"""


def last_line(script, *arguments):
    command = [sys.executable, "-c", script, *arguments]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()[-1]


def test_commands_that_only_read_load_neither_prefect_nor_great_expectations(sqlite_shop):
    sqlite_shop.items(2)
    sqlite_shop.refresh()
    commands = ["explain I001", "explain I001 --lead-time 5", "policies", "runs", "runs 1"]
    commands += [name for name in main.list_commands(None) if name == "scorecard"]
    assert last_line(READING, *commands) == "[]"

"""Runs are killed, overlap and lose their database, while a reader polls the policies."""

import signal
import threading
import time
from contextlib import suppress
from itertools import count, cycle

import pytest

from rq_engine.common.errors import RetryableError
from tests.forked import Command
from tests.shop import day

ITEMS = 12
TIMED_KILLS = 12
# The statements after which a run is killed. All but the last two are inside the write.
MOMENTS = [
    "DELETE FROM policies",
    (
        "UPDATE policy_runs SET status=?, fin",
        "UPDATE policy_runs SET status=%(status)s::VARCHAR, fin",
    ),
    "INSERT INTO policies",
    "INSERT INTO policy_change_log",
    "UPDATE policies",
    "INSERT INTO policy_history",
    "DELETE FROM data_issues",
    "INSERT INTO policy_runs",
]


class Drill:
    """Each run has another ordering cost, so that rows of two runs cannot pass for one set."""

    def __init__(self, shop, folder):
        self.shop, self._folder, self._numbers = shop, folder, count(11)
        self.seen, self._done = set(), threading.Event()
        self._reader = threading.Thread(target=self._poll)

    def __enter__(self):
        self.shop.items(ITEMS)
        self.shop.refresh()
        self._reader.start()
        return self

    def __exit__(self, *_):
        is_polling = self._reader.is_alive()
        self._done.set()
        self._reader.join()
        assert is_polling
        assert len(self.seen) > 1
        for groups in self.seen:
            assert [(rows, status) for _, _, rows, status in groups] == [(4 * ITEMS, "succeeded")]

    def start(self, *arguments, **interruption):
        number = next(self._numbers)
        self.shop.execute(f"UPDATE items SET ordering_cost = {number}")
        return self.start_beside(*arguments, **interruption)

    def start_beside(self, *arguments, **interruption):
        folder = self._folder / f"run-{next(self._numbers)}"
        return Command(folder, *(arguments or ["refresh"]), "--db", self.shop.url, **interruption)

    def statuses(self):
        return [row.status for row in self.shop.query("SELECT * FROM policy_runs ORDER BY run_id")]

    def _poll(self):
        while not self._done.wait(0.005):
            with suppress(RetryableError):
                groups = self.shop.query(
                    "SELECT p.run_id, p.ordering_cost, COUNT(*), r.status FROM policies p "
                    "LEFT JOIN policy_runs r ON r.run_id = p.run_id GROUP BY 1, 2, 4"
                )
                self.seen.add(tuple(map(tuple, groups)))


@pytest.fixture(autouse=True)
def _small_batches(prefect, monkeypatch):
    monkeypatch.setenv("RQ_BATCH_SIZE", "6")


def succeeds(command):
    assert command.wait() == 0, command.output


def kill_at(drill, moments):
    published = drill.shop.query("SELECT DISTINCT run_id FROM policies")
    for statement in moments:
        assert drill.start(die_at=statement).wait() == -signal.SIGKILL, statement
    assert drill.shop.query("SELECT DISTINCT run_id FROM policies") == published


def recovers(drill, least_killed):
    succeeds(drill.start())
    shop, statuses = drill.shop, drill.statuses()
    assert set(statuses) == {"succeeded", "killed"}
    assert statuses.count("killed") >= least_killed
    assert shop.policy("I000").ordering_cost == shop.query("SELECT * FROM items")[0].ordering_cost
    assert not shop.query("SELECT * FROM policy_staging")


def test_runs_killed_while_they_publish(shop, tmp_path):
    with Drill(shop, tmp_path) as drill:
        kill_at(drill, MOMENTS[:2])
        recovers(drill, least_killed=2)


@pytest.mark.drill
def test_runs_killed_at_any_moment(shop, tmp_path):
    with Drill(shop, tmp_path) as drill:
        whole = drill.start()
        started = time.monotonic()
        succeeds(whole)
        seconds = time.monotonic() - started

        kill_at(drill, MOMENTS)
        kills, shares = 0, cycle((step + 0.5) / TIMED_KILLS for step in range(TIMED_KILLS))
        while kills < TIMED_KILLS:
            run = drill.start()
            time.sleep(seconds * next(shares))
            run.process.kill()
            kills += run.wait() == -signal.SIGKILL
        recovers(drill, least_killed=len(MOMENTS) - 1)


def test_overlapping_runs_take_turns(shop, tmp_path):
    with Drill(shop, tmp_path) as drill:
        first = drill.start(pause_at="SELECT max(policies.as_of)")
        first.wait_for_pause()
        second, third = drill.start_beside(), drill.start_beside("new-skus")
        older = drill.start_beside("refresh", "--as-of", day(5))
        time.sleep(2)
        assert drill.statuses() == ["succeeded", "running"]
        first.resume()
        for each in (first, second, third):
            succeeds(each)
        assert older.wait() == 1
        assert "would be older" in older.output
        assert sorted(drill.statuses()) == ["failed"] + ["succeeded"] * 4


def test_a_run_outlives_a_restart_of_postgresql(postgres, postgres_shop, tmp_path):
    with Drill(postgres_shop, tmp_path) as drill:
        for statement in ("DELETE FROM data_issues", "DELETE FROM policies"):
            run = drill.start(pause_at=statement)
            run.wait_for_pause()
            postgres.restart()
            run.resume()
            succeeds(run)
        succeeds(drill.start())
        assert drill.statuses() == ["succeeded"] * 4

"""Commands in processes of their own, forked from one that has paid for the imports."""

import multiprocessing
import os
import pkgutil
import signal
import sys
from pathlib import Path

import pytest

from tests.prefect_server import wait_for

_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(["tests.warm"])
_RQ_ENGINE = "rq_engine.cli.main:main"


class Command:
    """After the first SQL statement that starts with `die_at` it is killed with SIGKILL, and after
    the first that starts with `pause_at` it waits for `resume`. `program` is an entry point."""

    def __init__(self, folder, *arguments, program=_RQ_ENGINE, die_at=None, pause_at=None):
        folder.mkdir()
        self._folder = folder
        work = (folder, program, list(map(str, arguments)), dict(os.environ), die_at, pause_at)
        self.process = _CONTEXT.Process(target=_run, args=work, daemon=True)
        # The process that forks takes its import path from the environment alone.
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("PYTHONPATH", str(Path(__file__).parents[1]), prepend=os.pathsep)
            self.process.start()

    @property
    def output(self):
        return (self._folder / "output").read_text()

    def wait_for_pause(self):
        wait_for(
            lambda: (self._folder / "paused").exists() or not self.process.is_alive(), "a pause"
        )
        assert self.process.is_alive(), self.output

    def resume(self):
        (self._folder / "resume").touch()

    def wait(self):
        self.process.join(240)
        return self.process.exitcode


def _run(folder, program, arguments, variables, die_at, pause_at):
    from prefect.events.worker import EventsWorker
    from prefect.logging.handlers import APILogWorker
    from prefect.settings import PREFECT_API_URL, temporary_settings
    from sqlalchemy import Engine, event

    from rq_engine.cli import exiting
    from rq_engine.flows import timeout

    if seconds := variables.get("PATIENCE_SECONDS"):
        exiting._TIMEOUT_SECONDS = timeout._SECONDS = float(seconds)

    @event.listens_for(Engine, "after_cursor_execute")
    def interrupt(_connection, _cursor, statement, *_):
        if die_at and statement.startswith(die_at):
            os.kill(os.getpid(), signal.SIGKILL)
        if pause_at and statement.startswith(pause_at):
            (folder / "paused").touch()
            wait_for((folder / "resume").exists, "the test to resume this run")

    signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job ignores it.
    os.environ.clear()
    os.environ.update(variables)
    with Path(folder / "output").open("w") as output:
        for stream in (sys.stdout, sys.stderr):
            os.dup2(output.fileno(), stream.fileno())
    with temporary_settings({PREFECT_API_URL: variables["PREFECT_API_URL"]}):
        try:
            sys.argv = ["rq-engine" if program == _RQ_ENGINE else program, *arguments]
            pkgutil.resolve_name(program)()
        finally:
            # A forked process skips the exit handlers that would do this.
            APILogWorker.drain_all()
            EventsWorker.drain_all()

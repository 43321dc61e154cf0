"""A real Prefect server on loopback, and commands run in processes of their own."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx

from tests.postgres import free_port

BIN = Path(sys.executable).parent
NO_TELEMETRY = {"DO_NOT_TRACK": "1", "PREFECT_SERVER_ANALYTICS_ENABLED": "false"}


def run(program, *arguments, **variables):
    """A finished process, with its output and errors together in `stdout`."""
    return subprocess.run(
        [BIN / program, *map(str, arguments)],
        env=os.environ | variables,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        timeout=600,
    )


@contextmanager
def running(log, program, *arguments, **variables):
    """A process that writes to the file `log`, and is killed with its children at the end."""
    with Path(log).open("w") as output:
        process = subprocess.Popen(
            [BIN / program, *map(str, arguments)],
            env=os.environ | variables,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            start_new_session=True,
            # A shell's background job ignores Ctrl-C, and its children would inherit that.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def wait_for(condition, what, seconds=240, pause=0.1):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}."
        time.sleep(pause)
    return found


class Api:
    def __init__(self, url, home):
        self.url, self.home = url, home

    def answers(self):
        with suppress(httpx.HTTPError):
            return httpx.get(f"{self.url}/health").is_success

    def post(self, path, **body):
        return self._ask("POST", path, json=body)

    def get(self, path):
        return self._ask("GET", path)

    def _ask(self, method, path, **body):
        """A server whose SQLite is busy answers 503, and expects to be asked again."""

        def answer():
            response = httpx.request(method, f"{self.url}/{path}", timeout=60, **body)
            return response.status_code != 503 and response

        return wait_for(answer, path, 60, pause=0.5).raise_for_status().json()

    def newest_flow_run(self):
        started = {"start_time": {"is_null_": False}}
        return self.post("flow_runs/filter", sort="START_TIME_DESC", flow_runs=started, limit=1)[0]

    def start(self, deployment, **parameters):
        """Ask for a run now, and return its id."""
        found = self.get(f"deployments/name/{deployment}")
        path, due = f"deployments/{found['id']}/create_flow_run", {"type": "SCHEDULED"}
        return self.post(path, parameters=parameters, state=due)["id"]

    def state(self, flow_run_id):
        return self.get(f"flow_runs/{flow_run_id}")["state"]["type"]

    def ending(self, flow_run_id):
        """Waits for the flow run's final state."""
        final = ("COMPLETED", "FAILED", "CRASHED", "CANCELLED")
        wait_for(lambda: self.state(flow_run_id) in final, "the flow run", pause=0.3)
        return self.state(flow_run_id)

    def of_run(self, what, flow_run_id):
        """The `task_runs` or `artifacts` of a flow run."""
        return self.post(f"{what}/filter", flow_runs={"id": {"any_": [flow_run_id]}})


@contextmanager
def prefect_server(home=None, port=None, without=()):
    """With the `home` and `port` of an earlier one, that server is started again. `without` names
    services to turn off."""
    with tempfile.TemporaryDirectory(prefix="rq-engine-prefect-") as name:
        port, home = port or free_port(), home or Path(name)
        api = Api(f"http://127.0.0.1:{port}/api", home)
        arguments = ("server", "start", "--host", "127.0.0.1", "--port", port, "--no-ui")
        variables = {"PREFECT_HOME": str(home), "PREFECT_API_URL": api.url, **NO_TELEMETRY}
        variables["PREFECT_SERVER_SERVICES_SCHEDULER_RECENT_DEPLOYMENTS_LOOP_SECONDS"] = "2"
        variables |= {f"PREFECT_SERVER_SERVICES_{name}_ENABLED": "false" for name in without}
        with running(home / "server.log", "prefect", *arguments, **variables) as process:
            wait_for(lambda: api.answers() or process.poll() is not None, "the Prefect server")
            assert process.poll() is None, (home / "server.log").read_text()
            api.process = process
            yield api

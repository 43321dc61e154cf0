"""The commands of the README and the tutorial are run as they are written."""

import re
import shlex
import shutil
import signal
import subprocess
from pathlib import Path

import httpx
import pytest

from tests.postgres import free_port
from tests.prefect_server import running, wait_for

ROOT = Path(__file__).parents[1]


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / page).read_text(), re.DOTALL | re.MULTILINE)


def commands(block):
    return [words for line in block.splitlines() if (words := shlex.split(line, comments=True))]


def test_the_readme(prefect, rq, capsys):
    ran = []
    for language, block in blocks("README.md"):
        if language == "python":
            exec(block, {})
            assert f"# {capsys.readouterr().out}" in block
        for program, *arguments in commands(block) if language == "sh" else ():
            if program == "make":
                # Its last step is run here, in an empty folder; `make test` is running already.
                steps = subprocess.check_output(
                    ["make", "--no-print-directory", "-nsC", ROOT, *arguments], text=True
                )
                program, *arguments = steps.splitlines()[-1].removeprefix(".venv/bin/").split()
            if program == "rq-engine":
                ran.append(arguments[0])
                assert rq(*arguments)
    assert {"demo", "explain", "report"} <= set(ran)


def test_the_tutorial(prefect, rq, tmp_path):
    shutil.copytree(ROOT / "docs/example", tmp_path, dirs_exist_ok=True)
    outputs = {}
    for language, block in blocks("docs/tutorial.md"):
        if language == "toml":
            config = Path("rq-engine.toml")
            starter = config.read_text().replace('# model = "adaptive"', 'model = "adaptive"')
            config.write_text(starter.replace("[defaults]\n", f"[defaults]\n{block}"))
        if language == "text":
            assert block in [*outputs.values()][-1], "It shows what the last command printed."
        for program, *arguments in commands(block) if language == "sh" else ():
            assert program == "rq-engine"
            is_serve = arguments == ["serve"]
            outputs[" ".join(arguments)] = first_run(tmp_path) if is_serve else rq(*arguments)
    assert "Published policies for 4 items" in outputs["refresh"]
    assert "model adaptive" in outputs["refresh"]
    assert "\n00417 " in outputs["policies"]
    written = ("report.html", "policies.xlsx", "orders.xlsx", "plan.xlsx")
    assert all(Path(name).exists() for name in written)
    assert "policy with the target alone" in outputs["explain GLV-100"]
    assert "T05:00:00" in outputs["serve"]


def first_run(tmp_path):
    """Starts `serve` with a server of its own, and returns the time of a run that it schedules."""
    port, log = free_port(), tmp_path / "serve.log"
    no_server = {"PREFECT_API_URL": "", "PREFECT_UI_STATIC_DIRECTORY": str(tmp_path / "ui")}
    with running(log, "rq-engine", "serve", "--port", port, **no_server) as process:

        def scheduled():
            assert process.poll() is None, log.read_text()
            if "Ctrl-C" in log.read_text():
                url = f"http://127.0.0.1:{port}/api/flow_runs/filter"
                return [run for run in httpx.post(url, timeout=60).json() if run["auto_scheduled"]]

        runs = wait_for(scheduled, "a scheduled run", pause=0.5)
        process.send_signal(signal.SIGINT)
        process.wait(60)
    assert "Traceback" not in log.read_text()
    return runs[0]["expected_start_time"]


@pytest.mark.parametrize(
    "page", sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]), ids=lambda p: p.name
)
def test_links_lead_somewhere(page):
    for target, _, anchor in (
        link.partition("#") for link in re.findall(r"\]\((?!http)(\S+?)\)", page.read_text())
    ):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text().lower())
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from rq_engine.report.page import write_report
from tests.report.scenario import own_copy

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture
def settings(tmp_path_factory):
    return own_copy(tmp_path_factory)


@pytest.fixture(scope="session")
def report(tmp_path_factory):
    """The path of the scenario's report."""
    folder = tmp_path_factory.mktemp("report")
    write_report(own_copy(tmp_path_factory, folder), folder / "report.html")
    return folder / "report.html"


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, _BROWSERS)), None)
    if path is None:
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up(f"THE REPORT IS NOT TESTED IN A BROWSER: none of {', '.join(_BROWSERS)} is on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_QUIET)


@pytest.fixture
def visit(browser):
    """Opens a report. Any console message, alert or request beyond the file fails the test."""
    context, faults = browser.new_context(), []

    def open_page(path, width=1280):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 900})
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("dialog", lambda alert: (faults.append(alert.message), alert.dismiss()))
        page.on("request", lambda sent: sent.url == path.as_uri() or faults.append(sent.url))
        page.goto(path.as_uri())
        page.locator("#table tbody tr").first.wait_for()
        return page

    yield open_page
    context.close()
    assert faults == []

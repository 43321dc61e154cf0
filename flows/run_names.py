"""Names that tell flow runs apart in Prefect's lists."""

from collections.abc import Callable
from datetime import UTC, datetime

from prefect.runtime import flow_run

from rq_engine.common.errors import some


def run_name(job: str) -> Callable[[], str]:
    def name() -> str:
        given = flow_run.parameters
        when = f"as of {given['as_of']}" if given.get("as_of") else f"{datetime.now(UTC):%Y-%m-%d}"
        parts = [
            job,
            some(given.get("skus") or (), 3),
            when,
            "(dry run)" * bool(given.get("dry_run")),
        ]
        return " ".join(filter(None, parts))[:200]

    return name

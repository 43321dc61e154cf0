"""The flow's solve tasks on one worker and on two.

    python -m benchmarks.workers [--items 10000] [--postgres URL]

The batches are read and fitted beforehand: on a machine that also runs PostgreSQL, the
database would otherwise use the core that a single worker leaves free.
"""

import argparse
import time

from benchmarks.warehouses import add_server_option, servers, warehouse_of

_REPEATS = 3


def compare(url: str, model: str) -> None:
    from prefect import flow

    from rq_engine.flows import tasks
    from rq_engine.flows.parallel import Batch, Workers
    from rq_engine.flows.steps import Box
    from rq_engine.model import CASES
    from rq_engine.pipeline.context import Request, batches
    from rq_engine.pipeline.extract import extract_batch, validate_batch
    from rq_engine.pipeline.preflight import survey
    from rq_engine.policy.fit import fit
    from rq_engine.settings import Settings

    found = survey(Settings(url, model=model), Request())
    fitted = [
        Box(fit(found.plan, validate_batch(found.plan, extract_batch(found.plan, keys))))
        for keys in batches(found.keys, found.plan.batch_size)
    ]

    @flow(name="rq-engine-benchmark")
    def solve_all(workers: int) -> float:
        def submit(batch: Batch) -> None:
            for review, stockout in CASES:
                batch.submit(
                    tasks.solve, fitted=fitted[batch.number - 1], review=review, stockout=stockout
                )

        plan = survey(Settings(url, model=model, workers=workers), Request()).plan
        started = time.perf_counter()
        with Workers(plan) as pool:
            list(pool.map("Solving", found.keys, submit))
        return time.perf_counter() - started

    seconds = [(solve_all(1), solve_all(2)) for _ in range(_REPEATS)]
    one, two = map(min, zip(*seconds, strict=True))
    print(f"{model}: one worker {one:.2f} s, two {two:.2f} s: {one / two:.2f} x")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=10_000)
    add_server_option(parser)
    given = parser.parse_args()
    with servers(given.postgres) as server:
        from prefect.logging.handlers import APILogHandler

        from rq_engine.cli.running import quieten_prefect

        quieten_prefect()
        url = warehouse_of(server, given.items)
        for model in ("paper", "adaptive"):
            compare(url, model)
        APILogHandler().flush()  # While the server still runs.


if __name__ == "__main__":
    main()

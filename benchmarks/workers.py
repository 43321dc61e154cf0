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

    from rq_engine.domain.groups import batches
    from rq_engine.flows.executor import PrefectExecutor
    from rq_engine.model import CASES
    from rq_engine.pipeline import steps
    from rq_engine.pipeline.context import Request
    from rq_engine.pipeline.executor import Step
    from rq_engine.pipeline.extract import extract, validate
    from rq_engine.pipeline.preflight import preflight
    from rq_engine.settings import Settings

    found = preflight(Settings(url, model=model), Request())
    context, size = found.context, found.context.batch_size
    fitted = [
        steps.fit(context, validate(context, extract(context, keys)), steps.Coupling())
        for keys in batches(found.groups, size)
    ]

    def discard(*_: object) -> None:
        pass

    def four_cases(number: int, _keys: object) -> Step:
        each = (Step(steps.solve, (fitted[number - 1], case), solves=True) for case in CASES)
        return Step(discard, tuple(each))

    @flow(name="rq-engine-benchmark")
    def solve_all(workers: int) -> float:
        executor = PrefectExecutor(Settings(url, model=model, workers=workers))
        started = time.perf_counter()
        with executor.workers(context):
            list(executor.map(context, "Solving", found.groups, size, four_cases))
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

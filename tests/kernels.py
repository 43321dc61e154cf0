"""`python -m tests.kernels` compiles the kernels before the tests, half of them on each core.

Left to the tests, each worker would compile all of them at the same time as the other.
"""

import gc
from concurrent.futures import ProcessPoolExecutor

from rq_engine import Costs, StoredItem, share_storage, simulate, solve

ITEM = [4, 9, 0, 6, 3, 12, 5] * 8, 3, Costs(10, 0.02, 3, 0.1)


def paper():
    for method in ("sweep", "iteration", "exhaustive"):
        policy = solve(*ITEM, method=method)
    simulate(policy.reorder_point, policy.order_quantity, *ITEM)
    share_storage([StoredItem(*ITEM)] * 2, 100)


def adaptive():
    solve(*ITEM, model="adaptive")
    share_storage([StoredItem(*ITEM)] * 2, 100, "adaptive")


if __name__ == "__main__":
    with ProcessPoolExecutor(2, initializer=gc.disable) as pool:
        for compiling in [pool.submit(paper), pool.submit(adaptive)]:
            compiling.result()

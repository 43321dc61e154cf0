"""The distribution of X, the demand during a lead time (the paper's section 3.1).

It is kept as one table: the loss function E[(X − x)+] on an even grid. That is linear between the
values that X can take, so interpolation gives ES, PS, EO and PO exactly, at fractions too.
"""

import numpy as np

from rq_engine.model.compiling import compiled, inlined
from rq_engine.model.records import Arrays, Floats, Record


@compiled
def table_of(item: Record, arrays: Arrays) -> Floats:
    return arrays.loss[item.table_at : item.table_at + item.table_size]


@inlined
def above(item: Record, table: Floats, x: float) -> tuple[float, float]:
    """E[(X − x)+] and P(X > x)."""
    place = (x - item.origin) * item.per_step
    if place < -1e-9:
        return table[0] + item.origin - x, 1.0
    if not place < len(table) - 1 - 1e-9:
        return 0.0, 0.0
    k = int(place + 1e-9)
    here = table[np.uint64(k)]
    drop = here - table[np.uint64(k + 1)]
    return here - (place - k) * drop, min(drop * item.per_step, 1.0)


@inlined
def below(item: Record, table: Floats, x: float) -> tuple[float, float]:
    """E[(x − X)+] and P(X ≤ x)."""
    loss, probability = above(item, table, x)
    if probability == 1.0:
        return 0.0, 0.0
    return max(x - item.origin - table[0] + loss, 0.0), 1 - probability


@compiled
def accumulate(table: Floats, step: float) -> None:
    """Turn masses at the grid points into E[(X − x)+], in place."""
    tail, loss = 0.0, 0.0
    for k in range(len(table) - 1, -1, -1):
        loss += tail
        tail += table[np.uint64(k)]
        table[np.uint64(k)] = loss
    for at in range(np.uint64(len(table))):
        table[at] *= step / tail

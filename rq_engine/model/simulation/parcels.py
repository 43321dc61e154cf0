"""Open orders under continuous review: a binary heap of (arrival time, units) in a flat array."""

from rq_engine.model.compiling import inlined
from rq_engine.model.inputs import Floats


@inlined
def push(heap: Floats, count: int, time: float, units: float) -> int:
    """Returns the new count. In a full heap the units travel with a late parcel."""
    if 2 * count == len(heap):
        heap[2 * count - 1] += units
        return count
    at = 2 * count
    while at > 0:
        parent = 2 * ((at - 2) >> 2)
        if heap[parent] <= time:
            break
        heap[at], heap[at + 1] = heap[parent], heap[parent + 1]
        at = parent
    heap[at], heap[at + 1] = time, units
    return count + 1


@inlined
def drop_first(heap: Floats, count: int) -> int:
    """Returns the new count."""
    last, at = 2 * count - 2, 0
    time, units = heap[last], heap[last + 1]
    while 2 * at + 2 < last:
        child = 2 * at + 2
        child += 2 * ((child + 2 < last) & (heap[child + 2] < heap[child]))
        if time <= heap[child]:
            break
        heap[at], heap[at + 1] = heap[child], heap[child + 1]
        at = child
    heap[at], heap[at + 1] = time, units
    return count - 1

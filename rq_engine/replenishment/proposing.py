"""Makes the lines of every supplier's order."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from rq_engine.replenishment.item import ItemStock
from rq_engine.replenishment.lines import Line, due_line
from rq_engine.replenishment.minimums import meet_minimum


def propose(items: Sequence[ItemStock], minimums: Mapping[str, float]) -> list[Line]:
    """What is due, adjusted to each supplier's minimum order value in `minimums`."""
    by_supplier: defaultdict[str, list[ItemStock]] = defaultdict(list)
    for item in items:
        by_supplier[item.supplier or ""].append(item)
    lines = []
    for supplier, own in by_supplier.items():
        due = [line for item in own if (line := due_line(item))]
        lines += meet_minimum(due, own, minimums.get(supplier, 0))
    return lines

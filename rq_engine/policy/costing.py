"""Asks the model for items' best policies, or for the cost of given ones, in the items' units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from rq_engine.domain.figures import Figures
from rq_engine.model import FittedBatch, Solutions, solve_batch
from rq_engine.policy.context import Case
from rq_engine.policy.items import Item
from rq_engine.policy.prices import price_paid
from rq_engine.policy.units import figures_in_units, policy_in_steps

Pair = tuple[float | None, float | None]
"""R and Q. None leaves a value to be optimised."""


@dataclass(frozen=True)
class Costed:
    """By the items' rows. Each row that was asked for is in one of the two."""

    figures: dict[int, Figures]
    errors: dict[int, str]


@dataclass(frozen=True)
class Solver:
    """One case of some fitted items."""

    items: Sequence[Item]
    model: FittedBatch
    case: Case
    period_days: float

    def best(self, rows: Sequence[int], method: str) -> Costed:
        return self._costed(rows, solve_batch(self.model, *self.case, rows=rows, method=method))

    def given(self, pairs: Mapping[int, Pair]) -> Costed:
        if not (rows := list(pairs)):
            return Costed({}, {})
        points, quantities = np.array(list(pairs.values()), dtype=float).T
        point, quantity = policy_in_steps(points, quantities, self._steps(rows))
        solved = solve_batch(
            self.model, *self.case, rows=rows, reorder_point=point, order_quantity=quantity
        )
        return self._costed(rows, solved)

    def _steps(self, rows: Sequence[int]) -> np.ndarray:
        return np.array([self.items[row].step for row in rows], dtype=float)

    def _costed(self, rows: Sequence[int], solved: Solutions) -> Costed:
        table, figures = figures_in_units(solved, self._steps(rows), self.period_days), {}
        for at, (row, values) in enumerate(zip(rows, table.tolist(), strict=True)):
            if at not in solved.errors:
                item = self.items[row]
                paid = price_paid(item.problem, item.step, values[1])
                figures[row] = Figures._make((*values, paid, solved.flags[at]))
        return Costed(figures, {rows[at]: reason for at, reason in solved.errors.items()})

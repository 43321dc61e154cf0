"""A what-if beside the published policy."""

import math

import numpy as np

from rq_engine.analysis.what_if import Answer, WhatIf
from rq_engine.common.formatting import money
from rq_engine.report.explanation.wording import (
    NAMES,
    Section,
    exact,
    figures_table,
    flag_words,
    flags_of,
    listed,
    more_or_less,
    pair,
    rate,
)
from rq_engine.warehouse.results.item_records import Row, uses_formula

_COLUMNS = {
    "capacity": "storage_capacity",
    "ordering_cost": "ordering_cost",
    "holding_cost": "holding_cost_per_day",
    "shortage_cost": "shortage_cost",
    "overflow_cost": "overflow_cost_per_day",
    "lead_time": "lead_time_mean_days",
}
_COST = "expected_cost_per_day"
# Expected costs are simulated, so a smaller gap than this may be noise.
_CLEAR_GAP = 0.01


def what_if_section(own: Row, what_if: WhatIf, found: Answer) -> Section:
    first = "published\npolicy" if found.is_as_published else "published,\nre-costed"
    columns, lines = [(first, found.baseline)], []
    if not found.is_as_published:
        lines.append(
            "The history, a forecast or rq-engine's version has changed since run "
            f"{own['run_id']}. Every column is costed afresh, so the first differs from the "
            "published figures."
        )
    if found.best and found.unchanged:
        columns += [("what-if,\nsame policy", found.unchanged), ("what-if,\nre-solved", found.best)]
        lines += _new_parameters(own, what_if, found.baseline, found.unchanged, found.best)
    if found.given:
        columns.append(("your\npolicy", found.given))
        lines += _given(own, what_if, found.given, found.best or found.baseline)
    return Section("What if", [*lines, "Nothing was saved."], figures_table(columns))


def _new_parameters(
    own: Row, what_if: WhatIf, baseline: Row, unchanged: Row, best: Row
) -> list[str]:
    steps = []
    for option, column in _COLUMNS.items():
        if (value := getattr(what_if, option)) is not None:
            name, show = NAMES[column]
            now = "no limit" if value == math.inf else exact(value)
            step = f"{name} at {now} (now {show(own[column])})"
            if option == "lead_time":
                step = f"a lead time of exactly {now} days (now {show(own[column])} on average)"
            steps.append(step)
    lines = [
        f"With {listed(steps)}: {pair(best['reorder_point'], best['order_quantity'])}. "
        f"That costs {more_or_less(best[_COST], baseline[_COST])} than now."
    ]
    if _is_same(best, unchanged):
        lines.append("The published policy would still be the one to use.")
    else:
        kept = more_or_less(unchanged[_COST], best[_COST])
        lines.append(f"Keeping the published R and Q would cost {kept} than re-solving.")
        lines += _why_cheaper(own, unchanged, best)
    if what_if.capacity is not None and own["storage_pool"] is not None:
        lines.append("What that space is worth to the pool's other items is not counted.")
    return lines + [flag_words(flag) for flag in flags_of(best) if flag not in flags_of(own)]


def _given(own: Row, what_if: WhatIf, given: Row, recommended: Row) -> list[str]:
    yours = pair(given["reorder_point"], given["order_quantity"])
    if _is_same(given, recommended):
        return [f"Your policy ({yours}) is the recommendation."]
    gap = more_or_less(given[_COST], recommended[_COST])
    lines = [f"Your policy ({yours}) costs {gap} than the recommendation."]
    if what_if.reorder_point is None:
        lines.append(f"R is the model's best for a Q of {exact(what_if.order_quantity)}.")
    if what_if.order_quantity is None:
        lines.append(f"Q is the model's best for an R of {exact(what_if.reorder_point)}.")
    lines += [flag_words(flag) for flag in flags_of(given) if flag not in flags_of(own)]
    return lines + _why_cheaper(own, given, recommended)


def _why_cheaper(own: Row, other: Row, recommended: Row) -> list[str]:
    """Explains why a policy that the model did not choose is expected to cost less, if it is."""
    if dearer := np.nan_to_num(other["paid_unit_cost"] - recommended["paid_unit_cost"]):
        gap = money(abs(dearer) * own["forecast_demand_per_day"])
        gap += " a day more" if dearer > 0 else " a day less"
        return [
            f"It pays {rate(other['paid_unit_cost'])} a unit, which is also {gap} in purchases."
        ]
    if other[_COST] >= recommended[_COST]:
        return []
    if {"breaks_rules", "misses_target"} & set(flags_of(other)):
        return ["It is cheaper, but it does not keep to the item's order rules or service target."]
    if other[_COST] > (1 - _CLEAR_GAP) * recommended[_COST]:
        return [f"A gap of under {_CLEAR_GAP:.0%} is within the error of the estimate."]
    if "calm" in flags_of(own) and other["model_cost_per_day"] < recommended["model_cost_per_day"]:
        return [f"It really is cheaper. {flag_words('calm')}"]
    if uses_formula(own):
        return [
            "It really is expected to be cheaper. The recommendation minimises the paper's "
            "formula (the last row), which only approximates the expected cost. Pin the cheaper "
            "policy in policy_overrides, or see whether `rq-engine backtest` favours the adaptive "
            "model, which minimises the expected cost itself."
        ]
    return ["It really is expected to be cheaper: the model's search is not exhaustive."]


def _is_same(one: Row, other: Row) -> bool:
    return all(one[name] == other[name] for name in ("reorder_point", "order_quantity"))

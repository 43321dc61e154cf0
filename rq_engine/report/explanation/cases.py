"""The four cases side by side, and what holds the policy back."""

from rq_engine.common.formatting import money, percent, units
from rq_engine.model import CASES, worth_of_space
from rq_engine.report.explanation.wording import (
    Section,
    before_pin,
    exact,
    figures_table,
    flag_words,
    flags_of,
    listed,
)
from rq_engine.warehouse.results.item_records import ItemRecord, Row, uses_formula

BINDING_FLAGS = (
    *("order_rules_bind", "target_binds", "negative_stock", "calm", "quantity_kept"),
    *("min_stock_binds", "max_stock_binds", "shelf_life_binds"),
)
# Below this share of the expected cost, a limit is not said to bind.
_NEGLIGIBLE = 0.005
_SMALLEST_AMOUNT = 1e-6


def four_cases(record: ItemRecord) -> Section:
    own = record.own
    rows = sorted(record.cases, key=lambda row: CASES.index((row["review"], row["stockout"])))
    columns = [
        (f"{row['review']}\n{exact(row['stockout'])}{' *' if row is own else ''}", row)
        for row in rows
    ]
    lines = [f"* The item's own case{before_pin(record)}."]
    if uses_formula(own):
        lines.append(
            "The model's cost is the paper's formula, which chose R and Q. It is an "
            "approximation: budget with the expected cost."
        )
    return Section("The four cases", lines, figures_table(columns))


def what_binds(own: Row) -> Section:
    lines = [_storage(own), *_rules(own)]
    lines += [flag_words(flag) for flag in flags_of(own) if flag in BINDING_FLAGS]
    return Section("What binds", lines)


def _storage(own: Row) -> str:
    capacity, cost = own["storage_capacity"], own["expected_cost_per_day"]
    if capacity is None:
        return "Storage has no limit."
    overflow, worth = own["expected_overflow_cost_per_day"], _worth_of_a_unit(own)
    space, more = "own storage", ""
    if own["storage_pool"] is not None:
        space = f"its share of pool {own['storage_pool']}"
        if value := own["space_value_per_day"]:
            more = f" One more unit of the pool's space would save {money(value)} a day."
    elif uses_formula(own) and worth >= _SMALLEST_AMOUNT:
        more = f" By the formula, room for one more unit would save {money(worth)} a day."
    # Where overflow is very dear, a policy stays just under the limit, which binds all the same.
    if max(overflow, worth * capacity) <= _NEGLIGIBLE * cost:
        return f"Storage hardly matters: {space} holds {units(capacity)}, which is seldom exceeded."
    return (
        f"Storage binds: {space} holds {units(capacity)}. On average "
        f"{units(own['expected_overflow_units'])} units lie beyond it, which costs "
        f"{money(overflow)} a day ({percent(overflow / cost)} of the cost).{more}"
    )


def _worth_of_a_unit(own: Row) -> float:
    return worth_of_space(
        premium=own["overflow_cost_per_day"] - own["holding_cost_per_day"],
        overflow=own["overflow_units_per_cycle"],
        overflow_chance=own["overflow_probability"],
        quantity=own["order_quantity"],
        shortage=own["shortage_units_per_cycle"],
    )


def _rules(own: Row) -> list[str]:
    quantity, pack = own["order_quantity"], own["pack_size"] or 1
    least, most = own["min_order_quantity"], own["max_order_quantity"]
    rules = [f"packs of {exact(pack)}"] if pack != 1 else []
    if least:
        at_limit = " (Q is the least that it allows)" if quantity - pack < least else ""
        rules.append(f"a minimum order of {exact(least)}{at_limit}")
    if most:
        at_limit = " (Q is the most that it allows)" if quantity + pack > most else ""
        rules.append(f"a maximum order of {exact(most)}{at_limit}")
    limits = {
        "min_stock": "a reorder point of at least {}",
        "max_stock": "R + Q of at most {}",
        "shelf_life_days": "a shelf life of {} days",
    }
    rules += [words.format(exact(own[name])) for name, words in limits.items() if own[name]]
    is_target_the_aim = own["shortage_cost"] is None and own["catalogue_shortage_price"] is None
    has_a_price = bool(rules) or not is_target_the_aim
    for measure in ("fill_rate", "cycle_service_level"):
        if (target := own[f"target_{measure}"]) is not None:
            reached = percent(own[f"expected_{measure}"])
            rules.append(f"a target {exact(measure)} of {100 * target:g}% (it reaches {reached})")
    if not rules:
        return ["It has no order rule or service target."]
    price = own["constraint_cost_per_day"]
    free = f"the model's policy with {'the target alone' if is_target_the_aim else 'no rules'}"
    if price is None or not has_a_price:
        verdict = ""
    elif price > 1e-9:
        verdict = f" That adds {money(price)} a day to the cost of {free}."
    else:
        verdict = f" That costs no more than {free}."
    return [f"It must keep to {listed(rules)}.{verdict}"]

"""The laws that every policy obeys, as checks of random catalogues. See docs/laws.md."""

import math
from collections import defaultdict, deque
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from tests.laws.catalogues import STATIONARY, fill, in_currency, in_units, solved

NOISE = 3 * math.sqrt(2)
"""Three standard errors of the difference of two simulated figures, in those of one."""
COST_ERROR, FILL_ERROR, CYCLE_ERROR = 0.0085, 0.0018, 0.002
"""The standard errors of docs/simulation.md."""
FORMULA_ERROR, POOL_ERROR = 0.001, 0.005
"""What a coarse grid and the division of a pool may cost: docs/model.md and docs/rules.md."""
POINT_SLACK = 0.02
"""How closely R is tuned to a target: docs/rules.md."""
CATALOGUE_SLACK = 0.002
"""By how much the catalogue's target may be overshot: docs/catalogue.md."""
MOST_WASTE = 0.02
"""About 1%, and as much again for this file's short simulation."""


@dataclass(frozen=True)
class Check:
    law: str
    sku: str
    holds: bool
    facts: str


def pair(row):
    return row.reorder_point_exact, row.order_quantity_exact


def pinned(row):
    return row.override_reorder_point_exact, row.override_order_quantity_exact


def flagged(row, *names):
    return any(name in (row.flags or "").split(",") for name in names)


def _noise(error, *rows):
    return NOISE * error * (2 if any(flagged(row, "rough_estimate") for row in rows) else 1)


def _is_simulated(row):
    return bool(row.model != "paper" or row.target_fill_rate or row.target_cycle_service_level)


def _is_plain(item):
    return item.kind in STATIONARY and not item.forecast


def _borrows_a_season(item, row):
    """With under two years of its own, an item cannot disown the catalogue's season."""
    return flagged(row, "seasonal") and len(item.demand) < 730


# Twins. Each is None for an item that its law says nothing about.


def limited(item, rng):
    """With less space or one more limit, which is about as likely to be reached as not."""
    if item.pool_space:
        return replace(item, pool_space=0.7 * item.pool_space, change=("pool", 0.7))
    sizes = {
        "max_stock": 1.1 * (item.cover + item.lot),
        "storage_capacity": item.cover + item.lot,
        "min_stock": 0.8 * item.cover,
        "min_order_quantity": item.lot,
        "max_order_quantity": 1.2 * item.lot,
    }
    name = str(rng.choice(list(sizes)))
    value, had = math.ceil(sizes[name] * rng.uniform(0.6, 1.5)), item.columns.get(name)
    if had:
        value = (min if name.startswith(("max", "storage")) else max)(value, had)
    if name == "max_order_quantity":
        least = item.columns.get("min_order_quantity", 0) + item.columns.get("pack_size", 1)
        value = max(value, math.ceil(least))
    return item.changed(name, value)


def perishable(item, rng):
    if item.pool_space or not _is_plain(item) or "shelf_life_days" in item.columns:
        return None
    days = (item.cover + item.lot) / item.rate * rng.uniform(0.4, 3)
    return item.changed("shelf_life_days", math.ceil(days))


def ambitious(item, rng):
    if item.pool_space:
        return None
    name = "target_cycle_service_level"
    name = name if name in item.columns else "target_fill_rate"
    short = 1 - item.columns.get(name, 0.9)
    return item.changed(name, round(1 - short * rng.choice([0.2, 0.5, 0.9]), 4))


def abroad(item, rng):
    """A pool's items must share their currency."""
    return in_currency(item, 163.7 if item.pool_space else rng.choice([1e-4, 0.31, 163.7, 25_000]))


def recounted(item, rng):
    """The guess for a new item has Poisson noise, which counts pieces."""
    if item.kind == "new" and not item.pool_space:
        return None
    return in_units(item, 1 if item.kind == "new" else rng.choice([0.001, 0.25, 12, 1000]))


# Laws of an item's row and its twin's. Each yields its name and whether it holds.


def costs_no_more(loose, tight, error=0.0):
    """For lists of rows. `paper` minimises its formula, or the simulated cost if that misses a
    target, so an item with a target is dearer only if it is by both."""

    def holds(column, tolerance):
        costs = [sum(getattr(row, column) for row in rows) for rows in (loose, tight)]
        paid = [
            sum((row.paid_unit_cost or 0) * row.forecast_demand_per_day for row in rows)
            for rows in (loose, tight)
        ]
        return costs[0] + paid[0] <= costs[1] + paid[1] + (tolerance + error) * abs(costs[1])

    is_simulated = any(map(_is_simulated, loose))
    return holds("model_cost_per_day", FORMULA_ERROR) or (
        is_simulated and holds("expected_cost_per_day", _noise(COST_ERROR, *loose, *tight))
    )


def _is_free_choice(row):
    """A policy that gave up a target or a limit, or was overruled, may cost anything."""
    return row.is_stocked and not flagged(row, "misses_target", "limits_conflict", "held_back")


def limit_laws(item, row, twin):
    (name, value), (point, quantity) = item.change, pair(row)
    if name == "pool" or not row.is_stocked:
        return
    is_slack = {
        "max_stock": point + quantity <= value,
        "storage_capacity": point + quantity <= value,
        "min_stock": point >= value,
        "min_order_quantity": quantity >= value,
        "max_order_quantity": quantity <= value,
    }[name]
    if is_slack:
        yield "A limit that is not reached changes nothing", pair(row) == pair(twin)
    elif _is_free_choice(row) and _is_free_choice(twin):
        yield "A looser limit or more space costs no more", costs_no_more([row], [twin])


def waste(item, row, days=4000):
    """The share of units that expire when the oldest sell first, on days drawn from its history."""
    rng, (point, quantity), terms = np.random.default_rng(0), pair(row), item.columns
    lead_times = item.lead_times or [terms["lead_time_days"]]
    lots, due, position, owed, bought, expired = deque(), defaultdict(float), 0.0, 0.0, 0.0, 0.0
    for today, wanted in enumerate(rng.choice(item.on_sale, days).tolist()):
        if position <= point and today % terms.get("review_period_days", 1) == 0:
            order = quantity * ((point - position) // quantity + 1)
            due[today + lead_times[rng.integers(len(lead_times))]] += order
            position, bought = position + order, bought + order
        if today in due:
            lots.append([today + terms["shelf_life_days"], due.pop(today)])
        owed, position = owed + wanted, position - wanted
        while lots and owed > 0:
            taken = min(owed, lots[0][1])
            owed, lots[0][1] = owed - taken, lots[0][1] - taken
            if lots[0][1] <= 0:
                lots.popleft()
        if row.stockout == "lost_sales":
            position, owed = position + owed, 0.0
        while lots and lots[0][0] <= today + 1:
            expired, position = expired + lots[0][1], position - lots.popleft()[1]
    return expired / bought


def _smallest_order(row):
    pack = row.pack_size or row.quantity_step
    return pack * math.ceil(round(max(row.min_order_quantity or 0, pack) / pack, 6))


def shelf_laws(item, row, twin):
    """Policies are judged at the rate that they plan for, which has a law of its own."""
    life, sold = item.change[1], item.on_sale
    if not row.is_stocked or _borrows_a_season(item, row):
        return
    planned = replace(item, demand=sold * twin.forecast_demand_per_day / sold.mean())
    always_sold = np.convolve(sold, np.ones(life), "valid").min() if 2 * life <= len(sold) else 0
    lowest = (twin.min_stock or 0) + _smallest_order(twin)
    if sum(pair(row)) <= always_sold and waste(planned, row) < MOST_WASTE / 10:
        yield "A shelf life binds only where stock would expire", pair(row) == pair(twin)
    elif sum(pair(twin)) >= lowest + twin.quantity_step:
        # A short simulation of lumpy demand is noisy, so a long one has the last word.
        is_little = any(waste(planned, twin, days) <= MOST_WASTE for days in (4_000, 60_000))
        yield "Little expires", is_little


def target_laws(item, row, twin):
    column = item.change[0].replace("target", "expected")
    error = FILL_ERROR if column == "expected_fill_rate" else CYCLE_ERROR
    if row.is_stocked:
        holds = getattr(twin, column) >= getattr(row, column) - _noise(error, row, twin)
        yield "A higher target serves no less", holds


def currency_laws(item, row, twin):
    same = [(pair(each), pinned(each), each.review_reason) for each in (row, twin)]
    yield "Another currency changes no policy", same[0] == same[1]


def unit_laws(item, row, twin):
    """Rounding is a step of the coarser unit in R, and a pack in Q. Beyond that, only a policy that
    the optimiser cannot tell from the first will do: one that costs the same, give or take
    the holding of a step."""
    factor = item.change[1]
    rate = twin.forecast_demand_per_day / factor
    yield (
        "Other units scale the forecast",
        math.isclose(rate, row.forecast_demand_per_day, rel_tol=0.001),
    )
    (point, quantity), scaled = pair(row), [each / factor for each in pair(twin)]
    if not (row.is_stocked and twin.is_stocked):
        yield "Other units scale the policy", row.is_stocked == twin.is_stocked
        return
    step = max(row.quantity_step, twin.quantity_step / factor) * (1 + 1e-9)
    moved, pack = abs(quantity - scaled[1]), max(row.pack_size or 0, step) * (1 + 1e-9)
    is_rounding = moved <= pack and abs(point - scaled[0]) <= step + moved + POINT_SLACK * point
    error = step * row.holding_cost_per_day / row.expected_cost_per_day
    is_as_good = costs_no_more([row], [twin], error) and costs_no_more([twin], [row], error)
    yield "Other units scale the policy", is_rounding or is_as_good


TWINS = {
    "limited": (limited, limit_laws),
    "perishable": (perishable, shelf_laws),
    "ambitious": (ambitious, target_laws),
    "abroad": (abroad, currency_laws),
    "recounted": (recounted, unit_laws),
}


# Laws of one row.


def forecast_laws(item, row):
    """It is near the item's rate: within three standard errors of eight weeks' sales, and within
    a factor of three. If it sells often enough for four weeks to show a level, that counts too."""
    if row.is_stocked and item.kind in (*STATIONARY, "once") and not item.forecast:
        if _borrows_a_season(item, row):
            return
        sold = item.on_sale
        shows_a_level = np.count_nonzero(sold[-28:]) >= 5 or np.count_nonzero(sold[-112:-28]) >= 30
        low, high = sorted([sold.mean(), sold[-28 * shows_a_level :].mean()])
        error = 3 * sold.std() / math.sqrt(56)
        least, most = max(low - error, low / 3), min(high + error, 3 * high)
        yield "The forecast agrees with the sales", least <= row.forecast_demand_per_day <= most


def review_laws(item, row):
    is_pinned = pinned(row) != (None, None)
    point, quantity = pinned(row) if is_pinned else pair(row)
    if point is None or quantity is None or point < 0:
        return
    served = row.override_fill_rate if is_pinned else row.expected_fill_rate
    if served is not None and served < (row.target_fill_rate or 0) - 0.05:
        yield "A target that is missed badly is for review", bool(row.needs_review)
    a_year = 365 * max(row.forecast_demand_per_day, row.mean_demand_per_day)
    if point + quantity - _smallest_order(row) > a_year:
        yield "Over a year of stock is for review", bool(row.needs_review)
    if item.kind == "peak" and not item.forecast:
        usual, most = item.demand[:-91].mean(), point + quantity
        is_large = most > max(usual * 365, item.demand.sum()) / 2 and point > 5 * row.quantity_step
        if is_large and row.forecast_demand_per_day > 3 * usual:
            yield "A bet on a peak is for review", bool(row.needs_review)


def _facts(item, *rows):
    told = [
        f"R {row.reorder_point_exact:g}, Q {row.order_quantity_exact:g}, costs "
        f"{row.model_cost_per_day or 0:.4g} / {row.expected_cost_per_day or 0:.4g}, serves "
        f"{row.expected_fill_rate or 0:.3f}, plans {row.forecast_demand_per_day:.3g} ({row.flags})"
        for row in rows
    ]
    return f"{item.kind} {' '.join(map(str, item.change))}: {' -> '.join(told)}"


def with_twins(items, seed, twins=5):
    """{location: items}, with up to `twins` for each item. A pool's items all get the same."""
    places = {"home": items} | {place: [] for place in TWINS}
    for at, item in enumerate(items):
        rng = np.random.default_rng([seed, at, 1])
        made = [(place, twin) for place in TWINS if (twin := TWINS[place][0](item, rng))]
        for chosen in rng.permutation(len(made))[: None if item.pool_space else twins]:
            places[made[chosen][0]].append(made[chosen][1])
    return places


def check_items(shop, places, model):
    """`shop` was filled with `places`."""
    rows, checks = solved(shop, model=model), []
    for place, items in places.items():
        for item in items:
            row, own = rows.get((item.sku, "home")), rows.get((item.sku, place))
            checks.append(Check("Every item gets a policy", item.sku, own is not None, place))
            if row is None or own is None:
                continue
            found, seen = [*review_laws(item, own)], [own]
            if place == "home":
                found += forecast_laws(item, row)
            else:
                found, seen = [*found, *TWINS[place][1](item, row, own)], [row, own]
            checks += [Check(law, item.sku, bool(ok), _facts(item, *seen)) for law, ok in found]
    pools = defaultdict(list)
    for (sku, place), row in rows.items():
        if row.storage_pool and row.is_stocked and place == "home":
            pools[row.storage_pool].append((row, rows[sku, "limited"]))
    for name, members in pools.items():
        holds = costs_no_more(*zip(*members, strict=True), error=POOL_ERROR)
        checks.append(Check("A larger pool costs no more", name, holds, f"{len(members)} items"))
    return checks


def _served(rows):
    stocked = [row for row in rows.values() if row.is_stocked]
    rates = [row.override_fill_rate or row.expected_fill_rate for row in stocked]
    return np.average(rates, weights=[row.forecast_demand_per_day for row in stocked])


def check_catalogue(shop, items, model, targets=(0.9, 0.95, 0.98, 0.995)):
    """`shop` is empty. Items that have a target of their own leave it to the catalogue's."""
    shared = [
        replace(item, columns={k: v for k, v in item.columns.items() if "target" not in k})
        for item in items
    ]
    fill(shop, {"home": shared})
    served = [_served(solved(shop, model=model, catalogue_fill_rate=each)) for each in targets]
    law, facts = "A higher catalogue target serves no less", f"{np.round(served, 4)}"
    return [
        Check(law, items[0].sku, high >= low - CATALOGUE_SLACK, facts)
        for low, high in pairwise(served)
    ]

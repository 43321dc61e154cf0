"""The model once more, in the plainest way and sharing no code with it."""

import heapq
import math
import random
from collections import Counter, deque
from importlib.resources import files

import numpy as np

from rq_engine import Costs

PAPER_LEAD_TIME = {1: 0.365, 2: 0.234, 3: 0.257, 4: 0.144}
PAPER_COSTS = Costs(ordering=12.55, holding=0.012, shortage=4, overflow=0.104)


def paper_example():
    """The arguments demand, lead_time, costs and capacity."""
    with files("rq_engine.demo").joinpath("paper_example.csv").open() as file:
        header, *rows = (line.strip().split(",") for line in file)
    demand = [float(row[header.index("quantity")]) for row in rows]
    return demand, PAPER_LEAD_TIME, PAPER_COSTS, 3300


def poisson(mean):
    return {k: math.exp(-mean) * mean**k / math.factorial(k) for k in range(int(6 * mean) + 20)}


def random_item(seed):
    """A small item of any kind: demand, lead_time, costs and capacity."""
    rng = np.random.default_rng(seed)
    demand = rng.integers(0, rng.integers(2, 12), rng.integers(3, 30))
    demand *= rng.random(len(demand)) < rng.uniform(0.2, 1.5)
    demand[0] = rng.integers(1, 25)
    days = rng.choice(5, rng.integers(1, 4), replace=False)
    lead_time = dict(zip(days.tolist(), rng.dirichlet(np.ones(len(days))), strict=True))
    holding = 10 ** rng.uniform(-1.5, 0)
    ordering = rng.choice([0, 1, 1, 1]) * rng.uniform(0, 20)
    costs = Costs(ordering, holding, 10 ** rng.uniform(-1.5, 1.3), holding * rng.uniform(1, 10))
    return demand.tolist(), lead_time, costs, [None, 0, *rng.uniform(0, 50, 3)][rng.integers(5)]


def lead_time_pmf(demand, lead_time):
    daily, total = np.bincount(np.array(demand, dtype=int)) / len(demand), np.ones(1)
    pmf = np.zeros(max(lead_time) * (len(daily) - 1) + 1)
    for days in range(max(lead_time) + 1):
        pmf[: len(total)] += lead_time.get(days, 0) * total
        total = np.convolve(total, daily)
    return pmf


def paper_costs(item, review, stockout, points, quantities, review_period=1):
    """TC, EOH and r − μ, each with a row for every R and a column for every Q."""
    demand, lead_time, costs, capacity = item
    pmf, mean = lead_time_pmf(demand, lead_time), np.mean(demand)
    x, q = np.arange(len(pmf)), np.array(quantities, dtype=float)[None, :]
    r = np.array(points)[:, None] - (mean * review_period / 2 if review == "periodic" else 0)
    es = np.maximum(x - r[..., None], 0) @ pmf
    a = es if stockout == "lost_sales" else 0
    eo = 0 if capacity is None else np.maximum((q + r + a - capacity)[..., None] - x, 0) @ pmf
    eoh = q / 2 + r - x @ pmf + a
    per_cycle = costs.ordering + costs.shortage * es + costs.holding * q * eoh / mean
    per_cycle = per_cycle + (costs.overflow - costs.holding) * eo**2 / (2 * mean)
    return mean * per_cycle / (q + es), eoh, np.broadcast_to(r - x @ pmf, eoh.shape)


def brute_force(item, review, stockout, quantities=range(1, 260), review_period=1):
    """The least TC, and whether negative stock had to be ruled out."""
    top = max(item[0]) * (max(item[1]) + review_period) + 3
    cost, eoh, safety = paper_costs(item, review, stockout, range(top), quantities, review_period)
    if eoh.flat[cost.argmin()] < -1e-9:
        return cost[safety >= -1e-9].min(), True
    return cost.min(), False


class Shop:
    """The simulation rules, a unit at a time where review is continuous."""

    def __init__(self, point, quantity, lead_time, capacity, stockout, seed=0):
        self.point, self.quantity, self.lead_time = point, quantity, lead_time
        self.capacity = math.inf if capacity is None else capacity
        self.loses_sales, self.random = stockout == "lost_sales", random.Random(seed)
        self.net, self.open_orders, self.ran_short = point + quantity, [], False
        self.sums = Counter()

    def serve(self, units):
        missed = max(units - max(self.net, 0), 0)
        self.net -= units - missed * self.loses_sales
        self.ran_short |= missed > 0
        self.sums.update(demand=units, short=missed)

    def hold(self, stock, days):
        self.sums["stock"] += days * max(stock, 0)
        self.sums["overflow"] += days * max(stock - self.capacity, 0)

    def review(self, now):
        position, units = self.net + sum(units for _, units in self.open_orders), 0
        while position + units <= self.point:
            units += self.quantity
        if units:
            (wait,) = self.random.choices(list(self.lead_time), list(self.lead_time.values()))
            heapq.heappush(self.open_orders, (now + wait, units))
            self.sums["orders"] += 1

    def receive(self, now):
        self.sums.update(cycles=1, short_cycles=int(self.ran_short or self.net < 0))
        self.ran_short = False
        while self.open_orders and self.open_orders[0][0] <= now:
            self.net += heapq.heappop(self.open_orders)[1]

    def run_periodic(self, path, review_period):
        for day, units in enumerate(path, 1):
            self.hold(self.net, 0.5)
            self.serve(units)
            self.hold(self.net, 0.5)
            if day % review_period == 0:
                self.review(day)
            if self.open_orders and self.open_orders[0][0] <= day:
                self.receive(day)

    def run_continuous(self, path):
        sales = [day + self.random.random() for day, units in enumerate(path) for _ in range(units)]
        now = 0
        for sale in sorted(sales):
            while self.open_orders and self.open_orders[0][0] <= sale:
                self.hold(self.net, self.open_orders[0][0] - now)
                now = self.open_orders[0][0]
                self.receive(now)
            self.hold(self.net, sale - now)
            self.serve(1)
            self.review(now := sale)


def plain_simulation(policy, path, lead_time, costs, capacity, review, stockout, review_period=1):
    """The figures that `rq_engine.Performance` has under the same names."""
    shop = Shop(*policy, lead_time, capacity, stockout)
    if review == "periodic":
        shop.run_periodic(path, review_period)
    else:
        shop.run_continuous(path)
    daily = Counter({name: total / len(path) for name, total in shop.sums.items()})
    cost = costs.ordering * daily["orders"] + costs.shortage * daily["short"]
    cost += costs.holding * daily["stock"] + (costs.overflow - costs.holding) * daily["overflow"]
    return {
        "cost_per_day": cost,
        "fill_rate": 1 - daily["short"] / daily["demand"],
        "cycle_service_level": 1 - daily["short_cycles"] / daily["cycles"]
        if daily["cycles"]
        else 1,
        "on_hand_units": daily["stock"],
        "overflow_units": daily["overflow"],
        "orders_per_day": daily["orders"],
    }


def with_expiry(point, quantity, demand, lead_time, life, loses_sales=False):
    """The share of units that expire, and the fill rate: daily review, oldest units sold first."""
    shelf, coming = deque([[life, point + quantity]]), {}
    position, waiting, bought, expired, served = point + quantity, 0, 0, 0, 0
    for day, asked in enumerate(demand):
        if day in coming:
            shelf.append([day + life, coming.pop(day)])
        wanted = waiting + asked
        while wanted and shelf:
            taken = min(wanted, shelf[0][1])
            wanted, shelf[0][1] = wanted - taken, shelf[0][1] - taken
            if not shelf[0][1]:
                shelf.popleft()
        served += max(asked - wanted, 0)
        waiting, position = (
            (0, position - asked + wanted) if loses_sales else (wanted, position - asked)
        )
        if shelf and shelf[0][0] <= day + 1:
            units = shelf.popleft()[1]
            expired, position = expired + units * (day >= life), position - units
        if position <= point:
            coming[day + 1 + lead_time] = units = quantity * ((point - position) // quantity + 1)
            bought, position = bought + units, position + units
    return expired / max(bought, 1), served / sum(demand)

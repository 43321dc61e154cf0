"""A business that lives by rq-engine's orders, week after week. The benchmarks use it too.

Its suppliers and shelves are simulated day by day, with none of rq-engine's code.
"""

from dataclasses import dataclass, field
from datetime import date, timedelta

import pandas as pd

from rq_engine.pipeline.orders import make_orders
from rq_engine.pipeline.projection import project_stock

A_DAY = timedelta(1)


@dataclass
class Supplier:
    name: str
    weekday: str | None = None
    """The only one on which it takes orders, such as Thu."""
    cycle: tuple[date, int] | None = None
    """A day on which it took orders, and the days from one such to the next."""
    closure: tuple[date, date] | None = None
    minimum: float | None = None

    def takes_orders(self, day):
        in_cycle = not self.cycle or (day - self.cycle[0]).days % self.cycle[1] == 0
        return in_cycle and self.weekday in (None, f"{day:%a}")

    def delivery(self, day, lead_days):
        """Work on an order stands still while the supplier is closed."""
        while lead_days:
            day += A_DAY
            lead_days -= not (self.closure and self.closure[0] <= day <= self.closure[1])
        return day


@dataclass
class Order:
    quantity: float
    ordered_on: date
    due_on: date


@dataclass
class Goods:
    sku: str
    supplier: Supplier
    demand: dict[date, float]
    """Before the first week, and after it."""
    terms: dict
    """Columns of `items`."""
    stock: float = 0
    """Negative while customers are waiting."""
    orders: list[Order] = field(default_factory=list)
    closing: dict[date, float] = field(default_factory=dict)
    short: dict[date, float] = field(default_factory=dict)

    @property
    def loses_sales(self):
        return self.terms["stockout"] == "lost_sales"

    def receive(self, day):
        self.stock += sum(order.quantity for order in self.orders if order.due_on == day)

    def serve(self, day):
        self.short[day] = max(self.demand[day] - max(self.stock, 0), 0)
        self.stock -= self.sales(day)
        self.closing[day] = self.stock

    def sales(self, day):
        return self.demand[day] - self.loses_sales * self.short.get(day, 0)


class Business:
    """Each Monday it refreshes, and places the orders that are proposed for that week."""

    def __init__(self, shop, goods, first_monday):
        self.shop, self.goods, self.start = shop, {each.sku: each for each in goods}, first_monday
        self.today, self._reported_until = first_monday, min(min(each.demand) for each in goods)
        self.policies = []
        """Those of each week."""
        self._describe()
        self._refresh()
        # The shelves begin at even steps between R and R + Q.
        for place, policy in enumerate(self.policies[0].itertuples(), 1):
            lot = round(policy.order_quantity * place / len(goods))
            self.goods[policy.sku].stock = max(policy.reorder_point + lot, 0)
        self._report_stock()

    def plan(self, weeks):
        return project_stock(self.shop.settings(), self.today, weeks)

    def proposed(self):
        """The lines to order before next Monday."""
        lines = make_orders(self.shop.settings(), self.today).lines
        return [
            line
            for line in lines.dropna(subset="order_on").itertuples()
            if line.order_on < self.today + 7 * A_DAY
        ]

    def place_orders(self):
        lines = self.proposed()
        for line in lines:
            goods, day = self.goods[line.sku], line.order_on
            assert goods.supplier.takes_orders(day), f"{line.sku} cannot be ordered on {day}"
            due_on = goods.supplier.delivery(day, goods.terms["lead_time_days"])
            goods.orders.append(Order(line.quantity or line.due_quantity, day, due_on))
        self._report_stock()
        return lines

    def live_a_week(self):
        """A delivery is there at the start of its day."""
        for _ in range(7):
            for goods in self.goods.values():
                goods.serve(self.today)
                goods.receive(self.today + A_DAY)
            self.today += A_DAY
        self._report_stock()
        self._refresh()

    def purchases(self):
        rows = [
            (goods.supplier.name, order.ordered_on, order.quantity * goods.terms["unit_cost"])
            for goods in self.goods.values()
            for order in goods.orders
        ]
        return pd.DataFrame(rows, columns=["supplier", "day", "value"])

    def _describe(self):
        goods = self.goods.values()
        self._add("items", [{"sku": g.sku, "supplier": g.supplier.name} | g.terms for g in goods])
        for supplier in {each.supplier.name: each.supplier for each in goods}.values():
            named, (last_day, days) = {"supplier": supplier.name}, supplier.cycle or (None, None)
            terms = {"order_days": supplier.weekday, "min_order_value": supplier.minimum}
            terms |= {"order_cycle_days": days, "last_ordered_on": last_day}
            self._add("suppliers", [named | terms])
            if supplier.closure:
                first, last = supplier.closure
                self._add("supplier_closures", [named | {"starts_on": first, "ends_on": last}])

    def _refresh(self):
        first, self._reported_until = self._reported_until, self.today
        days = [first + timedelta(day) for day in range((self.today - first).days)]
        sales, receipts, empty = [], [], []
        for sku, goods in self.goods.items():
            for day in days:
                if day in goods.demand and goods.sales(day):
                    sales.append({"sku": sku, "demand_date": day, "quantity": goods.sales(day)})
                if goods.loses_sales and goods.closing.get(day) == 0:
                    empty.append({"sku": sku, "starts_on": day, "ends_on": day})
            receipts += [
                {"sku": sku, "ordered_on": order.ordered_on, "received_on": order.due_on}
                | {"supplier": goods.supplier.name}
                for order in goods.orders
                if first <= order.due_on < self.today
            ]
        self._add("demand_history", sales)
        self._add("lead_time_history", receipts)
        self._add("demand_exclusions", [row | {"reason": "stockout"} for row in empty])
        self.shop.refresh(as_of=self.today - A_DAY)
        rows = self.shop.query("SELECT * FROM recommended_policies ORDER BY sku")
        self.policies.append(pd.DataFrame(rows))

    def _report_stock(self):
        stock, coming = [], []
        for sku, goods in self.goods.items():
            on_hand, waiting = max(goods.stock, 0), max(-goods.stock, 0)
            stock.append({"sku": sku, "on_hand": on_hand, "backordered": waiting})
            coming += [{"sku": sku} | vars(o) for o in goods.orders if o.due_on > self.today]
        for table, rows in (("stock_levels", stock), ("open_orders", coming)):
            self.shop.execute(f"DELETE FROM {table}")
            self._add(table, rows)

    def _add(self, table, rows):
        if rows:
            self.shop.add(table, *rows)

"""What is expected of today's stock, of price breaks and of suppliers' terms."""

from typing import Literal

import pandas as pd

from rq_engine.domain.issues import BadDataError, Issue, skipped_keys
from rq_engine.domain.limits import MAX_QUANTITY
from rq_engine.settings import Settings
from rq_engine.validation.suites import Rule
from rq_engine.validation.validate import validate

_Outcome = Literal["warn", "drop", "skip"]


def _rules(code: str, outcome: _Outcome, ending: str, **lowest: float) -> list[Rule]:
    """Every value is readable, and each column of `lowest` is within its range."""
    readable = Rule(
        "every value is readable",
        "expect_column_values_to_be_null",
        {"column": "unreadable"},
        code,
        f"{{unreadable}}. {ending}",
        outcome,
    )
    ranges = (
        Rule(
            f"{column} is from {low:g} to {MAX_QUANTITY:g}",
            "expect_column_values_to_be_between",
            {"column": column, "min_value": low, "max_value": MAX_QUANTITY},
            code,
            f"{column} is {{{column}:g}}; it must be from {low:g} to {MAX_QUANTITY:g}. {ending}",
            outcome,
        )
        for column, low in lowest.items()
    )
    return [readable, *ranges]


def _given(column: str, code: str, outcome: _Outcome, ending: str) -> Rule:
    kwargs, message = {"column": column}, f"{column} is empty. {ending}"
    return Rule(
        f"{column} is given", "expect_column_values_to_not_be_null", kwargs, code, message, outcome
    )


def _at_most(
    title: str, column: str, most: int, code: str, message: str, outcome: _Outcome
) -> Rule:
    kwargs = {"column": column, "max_value": most}
    return Rule(title, "expect_column_values_to_be_between", kwargs, code, message, outcome)


_MEND_STOCK = "Correct it in the stock."
_STOCK_RULES = [
    _at_most(
        "each item has one row",
        "rows_for_item",
        1,
        "ambiguous_stock",
        "The stock has {rows_for_item} rows for it. Keep the newest, or add up its bins.",
        "skip",
    ),
    _given("on_hand", "bad_stock", "skip", "Write 0 if there is none."),
    *_rules("bad_stock", "skip", _MEND_STOCK, on_hand=-MAX_QUANTITY, on_order=0, backordered=0),
    _at_most(
        "counted_on is not in the future",
        "days_ahead",
        1,  # A count made in another time zone may be dated tomorrow.
        "future_count",
        f"The count is dated {{counted_on!s:.10}}, in the future. {_MEND_STOCK}",
        "warn",
    ),
]

_NO_BREAK = "That price break is left out."
_PRICE_RULES = [
    *_rules("bad_price", "drop", _NO_BREAK, min_quantity=0, unit_cost=1 / MAX_QUANTITY),
    *(_given(column, "bad_price", "drop", _NO_BREAK) for column in ("min_quantity", "unit_cost")),
    _at_most(
        "each break has one price",
        "prices_for_break",
        1,
        "bad_price",
        f"There are {{prices_for_break:.0f}} prices from {{min_quantity:g}} units. {_NO_BREAK}",
        "drop",
    ),
]

_NO_MINIMUM = "The minimum of {supplier} is not applied."
_SUPPLIER_RULES = [
    *_rules("bad_supplier", "drop", _NO_MINIMUM, min_order_value=0),
    _at_most(
        "each supplier has one minimum",
        "minimums",
        1,
        "bad_supplier",
        f"There are {{minimums:.0f}} values of min_order_value. {_NO_MINIMUM}",
        "drop",
    ),
]

_KEY = ["sku", "location"]


def usable_stock(rows: pd.DataFrame, settings: Settings) -> tuple[pd.DataFrame, list[Issue]]:
    """The rows to rely on, and what is wrong. Raises if one of the user's expectations says so."""
    unnamed = rows["sku"].isna()
    rows = rows[~unnamed]
    helpers = {
        "rows_for_item": rows.groupby(_KEY)["sku"].transform("size"),
        "days_ahead": (rows["counted_on"] - pd.Timestamp(settings.today())).dt.days,
    }
    checks, issues = validate("stock", rows.assign(**helpers), settings, _STOCK_RULES)
    for check in (each for each in checks if not each.success):
        message = f"The expectation {check.expectation} fails on the stock."
        if check.on_failure == "fail":
            way_out = "Correct the stock, or that expectation in the settings."
            raise BadDataError(f"{message} {way_out}", "failed_expectation")
        if not check.rows_failed:
            issues.append(Issue("warning", "failed_expectation", message))
    if unnamed.any():
        issues.append(Issue("warning", "missing_sku", "Stock rows that have no sku are left out."))
    return rows[~pd.MultiIndex.from_frame(rows[_KEY]).isin(skipped_keys(issues))], issues


def usable_prices(rows: pd.DataFrame) -> tuple[pd.DataFrame, list[Issue]]:
    prices = rows.groupby([*_KEY, "min_quantity"])["unit_cost"].transform("nunique")
    return _without_failures(rows.assign(prices_for_break=prices), _PRICE_RULES)


def usable_suppliers(rows: pd.DataFrame) -> tuple[pd.DataFrame, list[Issue]]:
    minimums = rows.groupby("supplier")["min_order_value"].transform("nunique")
    return _without_failures(rows.assign(minimums=minimums), _SUPPLIER_RULES)


def _without_failures(rows: pd.DataFrame, rules: list[Rule]) -> tuple[pd.DataFrame, list[Issue]]:
    if rows.empty:
        return rows, []
    from rq_engine.validation.expectations import judge

    rows = rows.reset_index(drop=True)
    failures: dict[int, Issue] = {}
    for rule, verdict in zip(rules, judge(rows, rules), strict=True):
        failing = rows.iloc[verdict.failing_rows].to_dict("records")
        for at, row in zip(verdict.failing_rows, failing, strict=True):
            key = (row["sku"], row["location"]) if "sku" in row else None
            failures.setdefault(at, Issue("warning", rule.code, rule.message.format_map(row), key))
    return rows.drop(index=list(failures)), list(dict.fromkeys(failures.values()))

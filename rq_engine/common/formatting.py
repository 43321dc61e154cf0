"""Numbers as planners read them."""

import math


def counted(number: float, noun: str) -> str:
    """'1 item', '4,070 items'."""
    return f"{number:,.0f} {noun}{'' if number == 1 else 's'}"


def is_missing(value: object) -> bool:
    return value is None or (isinstance(value, float) and math.isnan(value))


def units(value: float | None) -> str:
    """A quantity, with fewer decimals the larger it is; a dash if there is none."""
    if value is None or is_missing(value):
        return "-"
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def money(value: float | None) -> str:
    """Two decimals, or as many as a small amount needs to show two digits."""
    if value is None or is_missing(value):
        return "-"
    if abs(value) < 5e-7:
        return "0.00"
    return f"{value:,.{max(2, 1 - math.floor(math.log10(abs(value))))}f}"


def percent(share: float | None) -> str:
    return "-" if share is None or is_missing(share) else f"{share:.1%}"

"""What a number is measured in, so that a change of unit needs no list of names."""

from dataclasses import dataclass

DAYS_A_WEEK = 7
DAYS_A_YEAR = 365
"""For rates and figures quoted by the year."""
MEAN_DAYS_A_YEAR = 365.25
"""With leap days, for finding the same season in another year."""


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of the base dimensions: money for a unit and a day is (money=1, units=-1, days=-1)."""

    units: int = 0
    days: int = 0
    money: int = 0


PLAIN = Dimension()
"""A share, a count or a factor."""
UNITS, DAYS, MONEY = Dimension(units=1), Dimension(days=1), Dimension(money=1)
PER_DAY = Dimension(days=-1)
UNITS_PER_DAY = Dimension(units=1, days=-1)
MONEY_PER_DAY = Dimension(money=1, days=-1)
MONEY_PER_UNIT = Dimension(money=1, units=-1)
MONEY_PER_UNIT_DAY = Dimension(money=1, units=-1, days=-1)
SPACE_PER_UNIT = Dimension(units=-1)

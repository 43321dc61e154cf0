from functools import cache

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from rq_engine.coordination.fill_rate import reach
from rq_engine.coordination.shortfall import Shortfall

KEYS = [("HELD", ""), ("FREE", "")]


def reached(target, held_demand=1.0, held_short=0.2, scale=1.0):
    """One item is pinned, and the other's shortage falls with the price. Returns the price, the
    issue's code and the number of passes."""

    @cache
    def trial(price):
        short = [held_demand * held_short, 1 / (1 + price / scale)]
        return Shortfall(np.array([held_demand, 1.0]), np.array(short), False)

    found = reach(trial, KEYS, target, 1.0, [1 / min(8 * (1 - target), 1)])
    return found.multiplier.price, found.issues[0].code, trial.cache_info().misses


@given(st.floats(0.5, 0.98), st.floats(0.005, 0.019), st.floats(0, 0.5), st.floats(0.1, 10))
def test_a_higher_target_never_gets_a_lower_price(target, more, held_short, scale):
    low, high = (reached(each, 1.0, held_short, scale)[0] for each in (target, target + more))
    assert high >= low


def test_all_targets_out_of_reach_get_one_price_in_few_passes():
    found = [reached(target) for target in (0.8999, 0.95, 0.9999)]
    assert {each[:2] for each in found} == {(540, "catalogue_target_unreachable")}
    assert max(each[2] for each in found) <= 7


def test_a_large_pinned_item_does_not_hide_the_others():
    assert reached(0.95, held_demand=1000)[0] == reached(0.95)[0]


def test_a_very_high_target_is_met_if_nothing_holds_it_back():
    price, code, _ = reached(0.9999, held_short=0)
    assert code == "catalogue_price"
    assert 4999 <= price < 5300

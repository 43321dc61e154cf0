import math

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from rq_engine.coordination.search import can_do_with_less, find_price

ALLOWED = st.sampled_from([0.3, 0.05, 0.01, 0.001])


def search(share_short, allowed, first=(1.0,), may_be_free=False):
    tried = []

    def noted(price):
        tried.append(price)
        return share_short(price)

    return find_price(noted, allowed, 1.0, first, may_be_free=may_be_free), tried


@given(ALLOWED, st.floats(-2, 4), st.floats(0.3, 2))
def test_a_smooth_curve_is_met_closely_in_few_trials(allowed, magnitude, power):
    def share_short(price):
        return min(allowed * (price / 10**magnitude) ** -power, 1)

    found, tried = search(share_short, allowed)
    assert 0.9 * allowed <= share_short(found.price) <= allowed
    assert found.too_low or share_short(found.price) >= max(0.95 * allowed, allowed - 0.0021)
    assert len(tried) <= 12


@given(ALLOWED, st.floats(-3, 5))
def test_a_step_is_bracketed_tightly(allowed, magnitude):
    step = 10**magnitude
    found, tried = search(lambda price: allowed * (0.1 if price >= step else 2), allowed)
    assert found.too_low < step <= found.price <= 1.05 * found.too_low
    assert len(tried) <= 20


def test_the_price_is_0_only_where_it_may_be():
    assert search(lambda price: 0.01, 0.05, may_be_free=True)[0].price == 0
    assert 0 < search(lambda price: 0.01, 0.05)[0].price < 0.001


def test_a_floor_above_the_allowance_is_given_up_on():
    found, tried = search(lambda price: 0.06 + math.exp(-price), 0.05)
    assert not found.is_reached
    assert len(tried) <= 10


@given(st.lists(st.floats(-1, 5), max_size=12), st.floats(0, 10))
def test_the_spare_is_used_up_and_never_exceeded(extra, spare):
    chosen = can_do_with_less(np.array(extra), spare)
    left = spare - sum(extra[at] for at in chosen)
    assert left >= 0
    assert all(not 0 < each < left - 1e-6 for at, each in enumerate(extra) if at not in chosen)

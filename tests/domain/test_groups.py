from collections import Counter

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine.coordination.sampling import uniform_sample, weighted_sample
from rq_engine.domain.groups import batches, keys_in, related

KEYS = st.sets(st.tuples(st.sampled_from("ABCDEFGH"), st.sampled_from("wxyz")), min_size=1)


@given(KEYS, st.integers(1, 12))
def test_batches_and_samples_never_split_a_sku(keys, size):
    groups, places = related(keys), Counter(sku for sku, _ in keys)
    cut = list(batches(groups, size))
    sample = keys_in(uniform_sample(groups, size))
    assert [key for batch in cut for key in batch] == sorted(keys)
    assert sample
    assert len(sample) <= size or len({sku for sku, _ in sample}) == 1
    for some in (*cut, sample):
        assert all(places[sku] == count for sku, count in Counter(s for s, _ in some).items())


def test_a_weighted_sample_of_whole_skus_has_the_catalogues_totals():
    keys = [(f"S{sku:04}", f"L{at}") for sku in range(4000) for at in range(1 + sku % 4)]
    demand, worth = np.random.default_rng(2).lognormal(0, 1.5, (2, len(keys)))
    items = pd.DataFrame(keys, columns=["sku", "location"])
    items = items.assign(demand=demand, fill_rate=0.95, stock_value=worth, cost_per_day=1.0)
    sample = weighted_sample(items, 1500)
    assert 1497 <= len(sample) <= 1500
    assert len(sample) == items["sku"].isin(sample["sku"]).sum()
    for name in ("demand", "stock_value", "cost_per_day"):
        assert sample[name] @ sample["weight"] == pytest.approx(items[name].sum(), rel=0.1)

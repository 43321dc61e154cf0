"""Samples of the catalogue. They take whole groups, and are the same in every run."""

import zlib
from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from rq_engine.domain.groups import Group, first_groups, keys_in, related
from rq_engine.domain.inputs import Key


def hashed_uniforms(keys: Iterable[Key]) -> np.ndarray:
    """A random number above 0 and below 1 for each item, which depends on its key alone."""
    codes = np.array([zlib.crc32(f"{sku}\0{at}".encode()) for sku, at in keys], np.uint64)
    # Similar codes have related checksums, which multiplying and folding mixes up.
    mixed = codes * np.uint64(0x9E3779B97F4A7C15)
    mixed = (mixed ^ (mixed >> np.uint64(32))) * np.uint64(0xD6E8FEB86659FD93)
    return ((mixed >> np.uint64(32)) + 0.5) / 2.0**32


def uniform_sample(groups: Sequence[Group], most_items: int) -> list[Group]:
    order = np.argsort(hashed_uniforms(group[0] for group in groups), kind="stable")
    return sorted(first_groups((groups[at] for at in order), most_items))


def weighted_sample(items: pd.DataFrame, most: int) -> pd.DataFrame:
    """Up to `most` of the policies in force, with a `weight` that makes their sums unbiased.

    This is priority sampling: a group's chance grows with its share of demand, shortage, stock
    value and cost, and the largest are always taken.
    """
    if len(items) <= most:
        return items.assign(weight=1.0)
    items = items.sort_values(["sku", "location"], ignore_index=True)
    keys = list(zip(items["sku"], items["location"], strict=True))
    groups, rows = related(keys), {key: row for row, key in enumerate(keys)}
    amounts = items[["demand", "stock_value", "cost_per_day"]].fillna(0)
    amounts = amounts.assign(short=items["demand"] * (1 - items["fill_rate"]), count=1.0)
    shares = (amounts / amounts.sum()).sum(axis=1).tolist()
    size = np.array([sum(shares[rows[key]] for key in group) for group in groups])
    priority = size / hashed_uniforms(group[0] for group in groups)
    ranked = np.argsort(-priority, kind="stable")
    taken = first_groups((groups[at] for at in ranked), most)
    threshold = priority[ranked[len(taken)]] if len(taken) < len(groups) else 0
    weights = np.maximum(threshold / size[ranked[: len(taken)]], 1).repeat(list(map(len, taken)))
    chosen = items.loc[[rows[key] for key in keys_in(taken)]].assign(weight=weights)
    return chosen.sort_index().reset_index(drop=True)

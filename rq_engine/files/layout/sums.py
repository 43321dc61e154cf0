"""The arithmetic that tells a total from a record whose quantity happens to be a sum."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

_AGREEING_SHARE = 0.8
"""Rows that look alike count as totals only if this share of them equal a sum of other rows."""
_ROUNDING = 1e-4
"""A printed total may differ by this share from the sum of its printed rows."""
_SURE_BITS, _SURE_BITS_OF_ALL, _LIKELY_BITS = 14, 8, 3
"""Evidence needed to call a series a total; n bits means a chance match once in 2ⁿ tries. In turn:
for a sum of its neighbours; of all others; of neighbours if most labels have digits and its own
has none."""
_MANY_PARTS = 5
"""A series that always equals the sum of this many others is taken as a total, not an item."""


def confirmed_sums(
    values: np.ndarray,
    known: np.ndarray,
    suspects: list[np.ndarray],
    bare: np.ndarray,
    groups: list[np.ndarray],
    *,
    is_long: bool,
) -> np.ndarray:
    """Marks the rows that may be totals and do equal a sum of other rows.

    `known` marks totals found by their label. Each of `suspects` marks rows that look alike, and
    `bare` those with no item or date. `groups` numbers each row's item, and its date.
    """
    found = known.copy()
    for form in suspects:
        found |= _adding_up(values, form & (values != 0) & ~found, found | bare, groups, 2)
    bare = bare & (values != 0)
    if known[:-1].any():
        # The report labels its subtotals, so do not look for unlabelled ones by item or date.
        groups = []
    last = np.arange(len(bare)) == len(bare) - 1
    ends_a_group = np.r_[~bare[1:], True]
    # Where empty labels mean "as above", only the last row of a group or of all can be a total.
    for form, parts in (
        (bare, 1 if is_long else 2),
        (bare & ends_a_group, 2),
        (bare & (ends_a_group | np.roll(last, -1)), 2),
        (bare & last, 2),
    ):
        if (totals := _adding_up(values, form, found, groups, parts)).any():
            return found | totals
    return found


def _adding_up(
    values: np.ndarray, form: np.ndarray, known: np.ndarray, groups: list[np.ndarray], parts: int
) -> np.ndarray:
    """Marks the rows of `form` that equal a sum, if most do and one sums at least `parts` rows."""
    totals, rows = np.zeros(len(values), bool), np.flatnonzero(form)
    if not len(rows):
        return totals
    is_total = form | known
    amounts = _candidate_sums(np.where(is_total, 0, values), rows, is_total, groups)
    counts = _candidate_sums((~is_total & (values != 0)).astype(float), rows, is_total, groups)
    summed = np.zeros(len(rows))
    for amount, count in zip(amounts, counts, strict=True):
        fits = np.isclose(amount, values[rows], rtol=_ROUNDING)
        summed = np.maximum(summed, np.where(fits, count, 0))
    if summed.max() >= parts and (summed > 0).mean() >= _AGREEING_SHARE:
        totals[rows[summed > 0]] = True
    return totals


def _candidate_sums(
    values: np.ndarray, rows: np.ndarray, is_total: np.ndarray, groups: list[np.ndarray]
) -> Iterator[np.ndarray]:
    """What each of `rows` could be the total of."""
    running = np.r_[0, np.cumsum(values)]
    edges = np.r_[0, np.flatnonzero(is_total) + 1, len(values) + 1]
    place = np.searchsorted(edges, rows + 1)
    yield running[rows] - running[edges[place - 1]]
    yield running[edges[place + 1] - 1] - running[rows]
    # Only a first row, a row right after a subtotal, or a lone total can be a grand total.
    is_higher = np.r_[True, is_total][rows] | (is_total.sum() == 1)
    yield np.where(is_higher, running[-1], 0)
    higher = np.r_[0, np.flatnonzero(is_total[1:] & is_total[:-1]) + 1]
    before = higher[np.maximum(np.searchsorted(higher, rows) - 1, 0)]
    yield np.where(is_higher, running[rows] - running[before], 0)
    for codes in groups:
        yield np.bincount(codes, values)[codes[rows]]


def summing_series(values: np.ndarray, labels: Sequence[str]) -> tuple[list[int], list[int]]:
    """Which series, the rows of `values`, are sums of others: surely, and perhaps.

    A series may sum all the others, or an unbroken run just before or after it.
    """
    exact = np.round(np.clip(np.nan_to_num(values), -1e12, 1e12) * 1_000).astype(np.int64)
    # Hash each series linearly: the hash of a sum is the sum of the hashes, even on overflow.
    weights = np.random.default_rng(0).integers(1, 2**62, exact.shape[1])
    prints, is_live = exact @ weights, exact.any(axis=1)
    has_digit = np.array([bool(re.search(r"\d", label)) for label in labels])
    is_unlike = ~has_digit & (2 * has_digit.sum() >= len(labels))

    running = np.r_[0, np.cumsum(prints)]
    place = {total: n for n, total in enumerate(running.tolist())}
    starts, ends = (running[:-1] - prints).tolist(), (running[1:] + prints).tolist()
    sure = []
    for n in np.flatnonzero(is_live & (np.isin(starts, running) | np.isin(ends, running))).tolist():
        for run in (range(place.get(starts[n], n), n), range(n + 1, place.get(ends[n], n))):
            parts = [each for each in run if is_live[each]]
            needed = np.log2(len(labels)) + (_LIKELY_BITS if is_unlike[n] else _SURE_BITS)
            if len(parts) > 1 and _bits(values[n], values[parts[0]]) >= needed:
                sure.append(n)
                break

    rest = np.setdiff1d(np.flatnonzero(is_live), sure)
    for n in rest[2 * prints[rest] == prints[rest].sum()].tolist() if len(rest) > 2 else []:
        bits = _bits(values[n], values[rest[rest != n][0]])
        if is_unlike[n] or len(rest) > _MANY_PARTS or bits >= _SURE_BITS_OF_ALL:
            return [*sure, n], []
        return sure, [] if has_digit[n] else [n]
    return sure, []


def _bits(total: np.ndarray, part: np.ndarray) -> float:
    """Bits of evidence in the match: log2(1 + total), once for each distinct part/total ratio."""
    total, part = np.nan_to_num(total), np.nan_to_num(part)
    _, first = np.unique((part[total != 0] / total[total != 0]).round(9), return_index=True)
    return float(np.log2(1 + np.abs(total[total != 0][first])).sum())

"""Counter-based random numbers: each is a function of a key, so results depend on nothing else.

Different keys give independent draws. A draw may use `KEYS_PER_DRAW` keys, from its own on.
"""

import math

import numpy as np

from rq_engine.model.compiling import compiled, inlined
from rq_engine.model.records import Floats

KEYS_PER_DRAW = 16
GOLDEN = (math.sqrt(5) - 1) / 2
"""Its multiples spread more evenly over the unit interval than those of any other number."""
_MAX_EXACT_TERMS = 8  # Sums of more uniforms are approximated. Half of KEYS_PER_DRAW.


@compiled
def bits(key: int) -> np.uint64:
    """The key-th output of the SplitMix64 generator."""
    mixed = np.uint64(key + 1) * np.uint64(0x9E3779B97F4A7C15)
    mixed = (mixed ^ (mixed >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    mixed = (mixed ^ (mixed >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return mixed ^ (mixed >> np.uint64(31))


@compiled
def stream(key: int) -> int:
    """The first of a long run of keys that is unrelated to any other."""
    return int(np.int64(bits(key) >> np.uint64(2)))


@compiled
def uniform(key: int) -> float:
    """Strictly between 0 and 1."""
    return (float(np.int64(bits(key) >> np.uint64(12))) + 0.5) * 2.0**-52


@inlined
def quantile(cumulative: Floats, share: float) -> int:
    """The first index whose cumulative probability exceeds `share`."""
    low, size = 0, len(cumulative)
    while size > 1:
        half = size >> 1
        low += half * int(cumulative[low + half - 1] <= share)
        size -= half
    return low


@compiled
def _normal(key: int) -> float:
    """Close to standard normal: the sum of six uniforms, cut from one draw."""
    drawn, total = int(np.int64(bits(key) >> np.uint64(4))), 0
    for part in range(6):
        total += (drawn >> (10 * part)) & 1023
    return (total - 3069) * (math.sqrt(2) / 1024)


@inlined
def _gamma(shape: float, key: int) -> float:
    """For a whole shape: exact if it is small, else by Wilson and Hilferty's cube."""
    if shape > _MAX_EXACT_TERMS:
        scale = 1 / (3 * math.sqrt(shape))
        return shape * (1 - scale * scale + scale * _normal(key)) ** 3
    product = 1.0
    for part in range(int(shape)):
        product *= uniform(key + part)
    return -math.log(product)


@inlined
def order_statistic(rank: float, count: float, key: int) -> float:
    """The rank-th smallest of `count` uniforms."""
    if count == 1:
        return uniform(key)
    before = _gamma(rank, key)
    return before / (before + _gamma(count - rank + 1, key + _MAX_EXACT_TERMS))


@inlined
def binomial(count: float, chance: float, key: int) -> float:
    """Exact where few successes or few failures are expected, else by the normal curve."""
    hits = 0.0
    if count <= _MAX_EXACT_TERMS:
        for part in range(int(count)):
            hits += uniform(key + part) < chance
        return hits
    rarer = min(chance, 1 - chance)
    if count * rarer > _MAX_EXACT_TERMS:
        drawn = count * chance + math.sqrt(count * chance * (1 - chance)) * _normal(key)
        return min(max(np.floor(drawn + 0.5), 0.0), count)
    share, mass, odds = uniform(key), math.exp(count * math.log1p(-rarer)), rarer / (1 - rarer)
    while share > mass > 0:
        share -= mass
        mass *= odds * (count - hits) / (hits + 1)
        hits += 1
    hits = min(hits, count)
    return hits if chance <= 0.5 else count - hits

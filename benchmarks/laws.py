"""Checks the laws of docs/laws.md on random items, through the whole pipeline.

    python -m benchmarks.laws [--items 2000] [--seed 1] [--model adaptive] [--twins 5]

Items come in catalogues of 250, each with up to five twins. The first eight of each catalogue are
also given a rising catalogue_fill_rate. Each violation is printed as it is found.
"""

import argparse
import tempfile
from collections import Counter
from collections.abc import Iterator

from rq_engine.domain.models import MODELS
from tests.laws.catalogues import fill, random_items
from tests.laws.laws import Check, check_catalogue, check_items, with_twins
from tests.shop import Shop

_CATALOGUE, _SHARING = 250, 8


def checked(
    seed: int, count: int, twins: int, models: list[str]
) -> Iterator[tuple[str, list[Check]]]:
    items = random_items(seed, count)
    places = with_twins(items, seed, twins)
    with tempfile.TemporaryDirectory() as folder:
        shop = Shop(f"sqlite:///{folder}/twins.db")
        fill(shop, places)
        for model in models:
            yield model, check_items(shop, places, model)
            small = Shop(f"sqlite:///{folder}/{model}.db")
            yield model, check_catalogue(small, items[:_SHARING], model)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1, help="that of the first catalogue")
    parser.add_argument("--model", choices=list(MODELS))
    parser.add_argument("--twins", type=int, default=5, help="the most that an item gets")
    options = parser.parse_args()
    models = [options.model] if options.model else list(MODELS)
    made, broken = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
    for seed, start in enumerate(range(0, options.items, _CATALOGUE), options.seed):
        count = min(options.items - start, _CATALOGUE)
        for model, checks in checked(seed, count, options.twins, models):
            for check in checks:
                made[check.law, model] += 1
                if not check.holds:
                    broken[check.law, model] += 1
                    print(f"{check.law}, {model}: {check.sku} {check.facts}", flush=True)

    print(f"\n{'Violations / checks':<52}", *(f"{model:>14}" for model in models))
    for law in sorted({law for law, _ in made}):
        cells = (f"{broken[law, model]:,} / {made[law, model]:,}" for model in models)
        print(f"{law:<52}", *(f"{cell:>14}" for cell in cells))


if __name__ == "__main__":
    main()

"""Items that belong together. Batches and samples take a group whole, or not at all."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from rq_engine.domain.inputs import Key

Group = tuple[Key, ...]


def related(keys: Iterable[Key]) -> list[Group]:
    """The keys in sorted groups: each SKU with its locations."""
    return [tuple(group) for _, group in groupby(sorted(keys), key=lambda key: key[0])]


def keys_in(groups: Iterable[Group]) -> list[Key]:
    return [key for group in groups for key in group]


def batches(groups: Iterable[Group], size: int) -> Iterator[list[Key]]:
    """The groups' keys, in batches that end with the group that reaches `size`."""
    batch: list[Key] = []
    for group in groups:
        batch += group
        if len(batch) >= size:
            yield batch
            batch = []
    if batch:
        yield batch


def first_groups(groups: Iterable[Group], most_items: int) -> list[Group]:
    """As many as hold up to `most_items` together, and at least one."""
    taken: list[Group] = []
    for group in groups:
        most_items -= len(group)
        if taken and most_items < 0:
            break
        taken.append(group)
    return taken

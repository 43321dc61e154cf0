"""Settles a spelling that files differ in, such as the decimal mark, from a file's own values."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field

import pandas as pd

from rq_engine.errors import RqError
from rq_engine.files.options import quoted

Readings = Mapping[str, Hashable]
"""What one text means under each convention that it is valid in."""


@dataclass
class Evidence:
    """Places in the file, as messages name them."""

    proofs: dict[str, str] = field(default_factory=dict)
    """For each convention, the first value that is valid in no other."""
    doubt: str | None = None
    """The first value whose meaning depends on the convention."""


def gather(cells: pd.Series, header: str, readings: Callable[[str], Readings]) -> Evidence:
    """Look through a column, which is indexed by line."""
    evidence = Evidence()
    distinct = cells.drop_duplicates()
    for line, cell in zip(distinct.index.tolist(), distinct.tolist(), strict=True):
        meanings = readings(cell) if isinstance(cell, str) else {}
        if len(meanings) == 1 and not meanings.keys() <= evidence.proofs.keys():
            evidence.proofs[next(iter(meanings))] = f"{quoted(cell)} ({header}, line {line})"
        elif evidence.doubt is None and len(set(meanings.values())) > 1:
            evidence.doubt = f"{quoted(cell)} ({header}, line {line})"
    return evidence


def settle(own: Evidence, every: list[Evidence], question: str, usual: str | None) -> str | None:
    """A column's convention: by its own values, the other columns', or `usual`.

    None if it makes no difference.
    """
    proofs = own.proofs or {name: at for other in every for name, at in other.proofs.items()}
    if len(proofs) == 1:
        return next(iter(proofs))
    if own.doubt is None:
        return None
    if proofs:
        clash = " and ".join(proofs.values())
        raise RqError(f"The file has both {clash}, so {own.doubt} is ambiguous. {question}")
    if usual is None:
        raise RqError(f"{own.doubt} is ambiguous, and no other value settles it. {question}")
    return usual

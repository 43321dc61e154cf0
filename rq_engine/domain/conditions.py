"""A condition on a file's rows, as `import --where` and the settings spell it."""

import re
from dataclasses import dataclass
from typing import Self

from rq_engine.common.errors import SettingsError

# A header may hold < or >, so those count only where there is no equals sign.
_FORMS = (re.compile(r"(.+?)(!=|<=|>=|==?)(.*)", re.S), re.compile(r"(.+)([<>])(.*)", re.S))


@dataclass(frozen=True)
class Condition:
    text: str
    header: str
    operator: str
    value: str

    @classmethod
    def parse(cls, text: str) -> Self:
        match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
        if match:
            header, operator, value = (part.strip() for part in match.groups())
            is_number = re.fullmatch(r"-?\d+(?:\.\d+)?", value)
            if header and (operator[0] in "=!" or is_number):
                return cls(text, header, operator.replace("==", "="), value)
        raise SettingsError(
            f"{text!r} is no condition. Write 'Status=Paid|Sent', 'Status!=Void' or 'Qty<0'."
        )

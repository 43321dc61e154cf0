"""Joins the options of an import that the settings keep with those on the command line."""

from dataclasses import asdict
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from rq_engine.common.errors import SettingsError
from rq_engine.domain.conditions import Condition
from rq_engine.settings.fields import Settings


def import_options(
    settings: Settings, name: str, file: Path, flags: dict[str, Any]
) -> tuple[dict[str, Any], str | None]:
    """The options in force for a file of the input `name`, and the section that applied."""
    section = _section_for(settings, name, file)
    if section is None:
        return flags, None
    kept = asdict(settings.imports[section])
    options = {key: flag or kept[key] for key, flag in flags.items()}
    options["separator"] = "\t" if options["separator"] == "tab" else options["separator"]
    columns = {column: str(value) for column, value in kept["columns"].items()}
    options["columns"] = columns | flags["columns"]
    options["ignore"] = (*kept["ignore"], *flags["ignore"])
    overridden = set(map(_header, flags["where"]))
    options["where"] = (
        *(c for c in kept["where"] if _header(c) not in overridden),
        *flags["where"],
    )
    return options, section


def _header(condition: str) -> str:
    return Condition.parse(condition).header.casefold()


def _section_for(settings: Settings, name: str, file: Path) -> str | None:
    """The one whose pattern the file's name matches, or else the one without a pattern."""
    patterns = {s: each.files for s, each in settings.imports.items() if each.input_name(s) == name}
    fitting = [s for s, p in patterns.items() if p and fnmatchcase(file.name.lower(), p.lower())]
    fitting = fitting or [section for section, pattern in patterns.items() if not pattern]
    if len(fitting) > 1:
        raise SettingsError(
            f"{' and '.join(f'[imports.{section}]' for section in fitting)} each apply to "
            f'{file.name}. Tell them apart by their patterns, such as files = "orders_*.csv".'
        )
    return fitting[0] if fitting else None

"""Reads the settings from flags, then `RQ_*` variables, then the settings file."""

import os
import re
import tomllib
from dataclasses import fields
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from rq_engine.common.errors import SettingsError, did_you_mean
from rq_engine.common.passwords import remember
from rq_engine.settings.fields import Defaults, Expectation, Import, Input, Settings

CONFIG_FILE = "rq-engine.toml"
_DATABASES = ("database", "source", "copy")
# A database in a file, as opposed to one in memory or at MotherDuck.
_FILE_URL = re.compile(r"((?:sqlite|duckdb):///)(?!.*:memory:|md:|motherduck:)([^?]+)(.*)")
_ONCE = ". A heading or a setting may stand only once: merge the two."
_SECTIONS = {"defaults": Defaults, "inputs": Input, "imports": Import, "expectations": Expectation}
_VARIABLES: dict[str, tuple[str, ...]] = {
    **{f"RQ_{f.name.upper()}": (f.name,) for f in fields(Settings) if f.name not in _SECTIONS},
    **{f"RQ_DEFAULTS_{f.name.upper()}": ("defaults", f.name) for f in fields(Defaults)},
}


def load_settings(config: str | Path | None = None, **flags: Any) -> Settings:
    """The settings in force. A flag that is None was not given."""
    values = _from_file(config_path(config))
    for layer in (_from_environment(), {k: v for k, v in flags.items() if v is not None}):
        _anchor_paths(layer, Path.cwd())
        for database in _DATABASES:
            if f"{database}_url" in layer and f"{database}_block" not in layer:
                values.pop(f"{database}_block", None)
        if "defaults" in layer and isinstance(values.get("defaults"), dict):
            layer["defaults"] = values["defaults"] | layer["defaults"]
        values |= layer
    values.setdefault("database_url", f"sqlite:///{Path.cwd() / 'rq-engine.db'}")
    return _validated(values)


def changed(settings: Settings, **values: Any) -> Settings:
    """A copy of `settings` with other `values`."""
    return _validated({f.name: getattr(settings, f.name) for f in fields(Settings)} | values)


def _validated(values: dict[str, Any]) -> Settings:
    try:
        return Settings(**values)
    except ValidationError as error:
        raise SettingsError("\n".join(map(_explain, error.errors()))) from None


def config_path(config: str | Path | None = None) -> Path | None:
    """The settings file in force, if there is one."""
    named = config or os.environ.get("RQ_CONFIG")
    path = Path(named or CONFIG_FILE).absolute()
    if path.is_file():
        return path
    if named:
        raise SettingsError(f"There is no settings file {path}. Check --config or RQ_CONFIG.")
    return None


def _from_file(path: Path | None) -> dict[str, Any]:
    if path is None:
        return {}
    try:
        raw = path.read_bytes()
        is_utf16 = raw[:2] in (b"\xff\xfe", b"\xfe\xff")
        values = tomllib.loads(raw.decode("utf-16" if is_utf16 else "utf-8-sig"))
    except UnicodeDecodeError:
        raise SettingsError(f"{path} is not UTF-8 text. Save it as UTF-8.") from None
    except (tomllib.TOMLDecodeError, OSError) as error:
        hint = _ONCE if str(error).startswith(("Cannot declare", "Cannot overwrite")) else ""
        raise SettingsError(f"{path} cannot be read: {error}{hint}") from None
    _anchor_paths(values, path.parent)
    return values


def _from_environment() -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, value in os.environ.items():
        if not name.startswith("RQ_") or name == "RQ_CONFIG" or not value:
            continue
        if name in _VARIABLES:
            *section, key = _VARIABLES[name]
            (values.setdefault(section[0], {}) if section else values)[key] = value
        # Redis Queue shares the prefix, so only a near miss counts as a typing mistake.
        elif close := get_close_matches(name, _VARIABLES, n=1, cutoff=0.85):
            raise SettingsError(f"There is no setting {name}. Did you mean {close[0]}?")
    return values


def _anchor_paths(values: dict[str, Any], folder: Path) -> None:
    """Make relative paths absolute: a Prefect worker runs flows in a temporary folder."""
    for name in (f"{database}_url" for database in _DATABASES):
        url = values.get(name)
        if not isinstance(url, str):
            continue
        remember(url)
        if "://" not in url and url.endswith((".db", ".sqlite", ".sqlite3")):
            url = f"sqlite:///{url}"
        if file := _FILE_URL.fullmatch(url):
            values[name] = f"{file[1]}{folder / file[2]}{file[3]}"
    if isinstance(values.get("report_path"), str):
        values["report_path"] = str(folder / values["report_path"])


def _explain(error: ErrorDetails) -> str:
    parts = [str(part) for part in error["loc"]]
    where = ".".join(parts)
    if error["type"] != "unexpected_keyword_argument":
        reason = error["msg"].removeprefix("Value error, ").rstrip(".")
        if error["type"].startswith("less_than") and re.search("share|rate|level", where):
            reason += f". Write a share, not a percentage: {float(error['input']) / 100:g}"
        stop = "" if reason.endswith("?") else "."
        return f"Setting {where}: {reason}{stop}" if where else f"Settings: {reason}{stop}"
    name, top = parts[-1], [f.name for f in fields(Settings)]
    if len(parts) > 1:
        valid = [f.name for f in fields(_SECTIONS[parts[0]])]
        hint = "It belongs above the first [section]." if name in top else did_you_mean(name, valid)
    elif name in [f.name for f in fields(Defaults)]:
        hint = "It belongs under [defaults]."
    else:
        hint = did_you_mean(name, top)
    return f"There is no setting {where!r}. {hint}"

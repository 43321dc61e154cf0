"""Describes what the installed rq-engine offers to programs, as plain data.

It uses public names alone, so that it runs on any release.
"""

import dataclasses
import hashlib
import inspect
import json
import sqlite3
import tempfile
from contextlib import closing
from importlib import import_module
from importlib.resources import files

import click
from click.testing import CliRunner
from pydantic import TypeAdapter

import rq_engine
from rq_engine.cli.main import main
from rq_engine.settings import Settings

FLOWS = ("refresh", "new_skus", "backtest", "orders", "projection", "watchdog")


def describe():
    parts = {"library": _library, "commands": _commands, "settings": _settings, "flows": _flows}
    parts |= {"columns": _columns, "migrations": _migrations}
    return json.loads(json.dumps({name: part() for name, part in parts.items()}, default=str))


def parameters(function):
    return [
        {"name": each.name, "kind": each.kind.name}
        | ({} if each.default is each.empty else {"default": repr(each.default)})
        for each in inspect.signature(function).parameters.values()
    ]


def _library():
    described = {}
    for name in rq_engine.__all__:
        offered = getattr(rq_engine, name)
        described[name] = {"parameters": parameters(offered)}
        if dataclasses.is_dataclass(offered):
            described[name]["fields"] = [each.name for each in dataclasses.fields(offered)]
            described[name]["attributes"] = [
                each for each in dir(offered) if not each.startswith("_")
            ]
    return described


def _commands():
    context = click.Context(main)
    return {
        name: [_flag(each) for each in main.get_command(context, name).params]
        for name in main.list_commands(context)
    }


def _flag(parameter):
    info = parameter.to_info_dict()
    return {
        "names": parameter.opts + parameter.secondary_opts,
        "choices": list(info["type"].get("choices", ())),
        "is_switch": info.get("is_flag", False),
        **{key: info[key] for key in ("param_type_name", "required", "nargs", "multiple")},
        "default": info["default"],
    }


def _settings():
    schema = TypeAdapter(Settings).json_schema()
    sections = {"Settings": schema, **schema["$defs"]}
    return {name: _properties(section) for name, section in sections.items()}


def _flows():
    described = {}
    for name in FLOWS:
        try:
            flow = getattr(import_module(f"rq_engine.flows.{name}"), name)
        except ModuleNotFoundError:
            continue
        described[name] = {
            "name": flow.name,
            "parameters": parameters(flow.fn),
            "values": _properties(flow.parameters.model_dump()),
        }
    return described


def _columns():
    """The columns of each table and view of a new database, in their order."""
    with tempfile.TemporaryDirectory() as folder:
        arguments = ["init", "--db", f"sqlite:///{folder}/new.db", "--config", f"{folder}/new.toml"]
        result = CliRunner().invoke(main, arguments, catch_exceptions=False)
        assert result.exit_code == 0, result.output
        with closing(sqlite3.connect(f"{folder}/new.db")) as database:
            names = database.execute(
                "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') "
                "AND name NOT LIKE 'sqlite%' ORDER BY name"
            )
            return {
                name: [each[0] for each in database.execute(f"SELECT * FROM {name}").description]
                for (name,) in names.fetchall()
            }


def _migrations():
    """Each migration's SHA-256, whichever line endings the checkout has."""
    folder = files("rq_engine.sql") / "migrations" / "versions"
    return {
        each.name: hashlib.sha256(each.read_text(encoding="utf-8").encode()).hexdigest()
        for each in sorted(folder.iterdir(), key=str)
        if each.name.endswith(".py")
    }


def _properties(schema):
    """Each value's default and what it accepts, from a JSON schema."""
    return {
        name: {
            "is_required": name in schema.get("required", ()),
            "default": entry.get("default"),
            "accepts": [_accepted(each) for each in entry.get("anyOf", [entry])],
        }
        for name, entry in schema["properties"].items()
    }


def _accepted(entry):
    kept = ("type", "enum", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")
    return {key: entry[key] for key in kept if key in entry}

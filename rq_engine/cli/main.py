"""The `rq-engine` command. Subcommands import what is heavy only when they run."""

import os
import sys
from importlib import import_module
from typing import Any

import click

from rq_engine.cli import exiting
from rq_engine.cli.running import quieten_prefect, tell_error

_COMMANDS = {
    "demo": "demo:command",
    "init": "init:command",
    "import": "importing:command",
    "check": "check:command",
    "refresh": "refresh:refresh",
    "new-skus": "refresh:new_skus",
    "policies": "policies:command",
    "orders": "orders:command",
    "projection": "projection:command",
    "explain": "explain:command",
    "report": "report:command",
    "backtest": "backtest:command",
    "scorecard": "scorecard:command",
    "tradeoff": "tradeoff:command",
    "runs": "runs:runs",
    "rollback": "runs:rollback",
    "copy": "copy:command",
    "serve": "serve:command",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module, _, name = _COMMANDS[cmd_name].partition(":")
        return getattr(import_module(f"rq_engine.cli.{module}"), name)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except BrokenPipeError:
            # The reader, such as `head`, has seen enough.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)
        except Exception as error:
            ctx.exit(tell_error(error))

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        if not arguments and not options:
            exiting.own_the_process()
        try:
            return super().__call__(*arguments, **options)
        except SystemExit as leaving:
            status = leaving.code if isinstance(leaving.code, int) else 1
            exiting.deadline(lambda: status)
            raise


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="rq-engine")
@click.pass_context
def main(context: click.Context) -> None:
    """When to reorder (R) and how much (Q), for every stocked item.

    Start with `rq-engine demo`. Settings come from flags, then RQ_* variables, then
    rq-engine.toml.
    """
    if context.invoked_subcommand != "serve":
        quieten_prefect()

"""`rq-engine serve`."""

import click

from rq_engine.cli.common import database_options, ready_warehouse, settings_for
from rq_engine.cli.output import say
from rq_engine.common.passwords import mask_url


@click.command("serve")
@click.option("--cron", metavar="EXPR", help='When to refresh. [default: "0 5 * * 1"]')
@click.option(
    "--port",
    type=click.IntRange(1, 65535),
    default=4200,
    metavar="N",
    help="Loopback port of the Prefect server that is started if you have none. [default: 4200]",
)
@database_options
def command(cron: str | None, port: int, db: str | None, config: str | None) -> None:
    """Run the weekly schedule, and accept on-demand runs.

    It uses the Prefect server or Prefect Cloud that your Prefect settings name, and starts a
    server if they name none. The schedule keeps the time zone of the setting timezone.
    """
    from rq_engine.flows.api import prefect_api
    from rq_engine.settings.loading import config_path

    settings = settings_for(db, config, schedule_cron=cron)
    warehouse = ready_warehouse(settings)
    with prefect_api(["rq_engine.flows.serving"], port) as url:
        from rq_engine.flows.serving import orders_schedule, serve_flows, weekly_schedule

        weekly_schedule(settings)
        proposes_orders = orders_schedule(settings)
        say(f'Refreshing {warehouse.name} at "{settings.schedule_cron}" ({settings.timezone}).')
        if proposes_orders:
            say(f'Proposing orders and projecting the stock at "{settings.orders_cron}".')
        say(f"Prefect is at {mask_url(url).removesuffix('/api')}. To start a run now:")
        say(f"  export PREFECT_API_URL={mask_url(url)}")
        say("  prefect deployment run rq-engine-refresh/weekly")
        say("""  prefect deployment run rq-engine-new-skus/on-demand -p 'skus=["A-100"]'""")
        say("Ctrl-C stops serving, and pauses the schedule until the next start.")
        serve_flows(settings, config_path(config))

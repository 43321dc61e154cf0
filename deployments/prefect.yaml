# Deployments for a work pool whose workers have rq-engine installed:
#
#   prefect work-pool create rq-engine --type process
#   prefect --no-prompt deploy --all --prefect-file deployments/prefect.yaml
#   RQ_DATABASE_URL=... RQ_CONFIG=/absolute/rq-engine.toml prefect worker start --pool rq-engine
#
# Put no database URL in this file: Prefect shows parameters and job variables to everyone who can
# read the deployment. docs/operations.md has the details.

name: rq-engine

# The flows are imported from the installed package, so there is no code to fetch.
pull: []

definitions:
  work_pool: &work_pool
    name: rq-engine
    job_variables:
      env:
        DO_NOT_TRACK: "1"
        PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY: "false"

# No concurrency_limit: runs take turns at a lock in the database, which dies with its holder.
deployments:
  - name: weekly
    description: Solves every active item, and publishes the policies in one transaction.
    entrypoint: rq_engine.flows.refresh.refresh
    work_pool: *work_pool
    paused: false
    schedules:
      - slug: weekly
        cron: "0 5 * * 1" # Mondays at five
        timezone: UTC

  - name: on-demand
    description: Solves the named SKUs, or all that have no policy.
    entrypoint: rq_engine.flows.new_skus.new_skus
    work_pool: *work_pool
    paused: false

  - name: backtest
    description: Shows what each model would have cost on past demand.
    entrypoint: rq_engine.flows.backtest.backtest
    work_pool: *work_pool
    paused: false

  - name: daily
    description: Proposes what to order, from the published policies and today's stock.
    entrypoint: rq_engine.flows.orders.orders
    work_pool: *work_pool
    paused: false
    schedules:
      - slug: daily
        cron: "0 6 * * *" # every day at six, after Monday's refresh
        timezone: UTC

  - name: plan
    description: Projects the stock and the spending of the next 26 weeks.
    entrypoint: rq_engine.flows.projection.projection
    work_pool: *work_pool
    paused: false
    schedules:
      - slug: daily
        cron: "0 6 * * *" # with the orders, so that both see the same stock
        timezone: UTC

  - name: watchdog
    description: Marks the runs that died with their worker, so that an alert on Crashed fires.
    entrypoint: rq_engine.flows.watchdog.watchdog
    work_pool: *work_pool
    paused: false
    schedules:
      - slug: watchdog
        cron: "7,22,37,52 * * * *" # every quarter of an hour
        timezone: UTC

"""Alembic's entry point. `rq-engine init` hands it a connection with an open transaction."""

from alembic import context

context.configure(
    connection=context.config.attributes["connection"],
    version_table=context.config.attributes["version_table"],
    transactional_ddl=True,
    on_version_apply=context.config.attributes.get("after_each"),
)
context.run_migrations()

"""Creates and upgrades the tables, and checks that a database is at this release's format."""

from collections.abc import Iterable
from functools import partial

from sqlalchemy import Connection, inspect, text

from rq_engine.common.errors import RqError, some
from rq_engine.warehouse.connection import Warehouse, database_errors
from rq_engine.warehouse.schema.name_collisions import colliding_names, create_unless_taken
from rq_engine.warehouse.schema.tables import metadata
from rq_engine.warehouse.schema.views import VIEWS, create_views, write_comments
from rq_engine.warehouse.sql_files import SQL_FOLDER, read_sql

VERSION_TABLE = "rq_engine_version"
# A migration's file name begins with its revision. Reading that here spares importing Alembic.
REVISIONS = sorted(path.name[:4] for path in SQL_FOLDER.glob("migrations/versions/[0-9]*.py"))
_MIGRATION_LOCK = 0x72715F6D
# Tables of later formats are optional, and give way to the user's of the same name.
_ESSENTIAL_TABLES = (
    *("items", "demand_history", "lead_time_history", "demand_exclusions", "policy_overrides"),
    *("storage_pools", "policies", "policy_history", "policy_staging", "policy_runs"),
    *("data_issues", "validation_results", "policy_change_log", "backtest_results"),
)


def current_revision(warehouse: Warehouse) -> str | None:
    """The database's format version, or None if it has none of our tables."""
    if warehouse.path and not warehouse.path.exists():
        return None
    with warehouse.read() as connection:
        return _revision(connection)


def require_current(warehouse: Warehouse) -> None:
    """Refuse a database that `init` has not brought to this release's format."""
    revision = current_revision(warehouse)
    if revision is None:
        raise RqError(
            f"{warehouse.name} has no rq-engine tables. Run `rq-engine init`, "
            "or name the right database with --db or RQ_DATABASE_URL."
        )
    _refuse_newer(warehouse, revision)
    if revision != REVISIONS[-1]:
        raise RqError(f"{warehouse.name} is from an earlier release. Run `rq-engine init`.")


def upgrade(warehouse: Warehouse) -> str | None:
    """Bring the database to the newest format in one transaction. Returns the format it had."""
    from alembic import command
    from alembic.config import Config

    with warehouse.write() as connection:
        if not warehouse.is_sqlite:
            connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _MIGRATION_LOCK})
            if warehouse.schema and not inspect(connection).has_schema(warehouse.schema):
                quoted = connection.dialect.identifier_preparer.quote_identifier(warehouse.schema)
                connection.exec_driver_sql(f"CREATE SCHEMA {quoted}")
        before = _revision(connection)
        if before is None:
            _refuse_name_collisions(warehouse, connection)
        else:
            _refuse_newer(warehouse, before)
        if before != REVISIONS[-1]:
            # Migrations may update rows, which needs a replica identity under logical replication.
            # Optional tables that exist already are left alone, as they may be the user's.
            there = set(inspect(connection).get_table_names()).difference(_ESSENTIAL_TABLES)
            prepare = partial(set_replica_identity, connection, metadata.tables.keys() - there)
            prepare()
            config = Config(attributes={"connection": connection, "version_table": VERSION_TABLE})
            config.attributes["create_table"] = partial(create_unless_taken, connection)
            config.attributes["users_tables"] = partial(colliding_names, connection)
            config.attributes["after_each"] = lambda **_: prepare()
            folder = str(SQL_FOLDER / "migrations").replace("%", "%%")
            config.set_main_option("script_location", folder)
            command.upgrade(config, "head")
            create_views(connection)
            write_comments(connection)
        set_replica_identity(connection, metadata.tables.keys() - colliding_names(connection))
    if warehouse.is_sqlite:
        # With a write-ahead log, readers keep their snapshot while a run publishes.
        with database_errors(warehouse.name), warehouse.engine.connect() as connection:
            connection.connection.cursor().execute("PRAGMA journal_mode = WAL").fetchall()
    return before


def set_replica_identity(connection: Connection, tables: Iterable[str]) -> None:
    """Under a publication FOR ALL TABLES, PostgreSQL deletes from no table that lacks one."""
    if connection.dialect.name == "postgresql":
        lacking = text(read_sql("queries/postgresql/without_replica_identity"))
        for table in connection.scalars(lacking, {"tables": sorted(tables)}).all():
            connection.exec_driver_sql(f"ALTER TABLE {table} REPLICA IDENTITY FULL")


def _revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table(VERSION_TABLE):
        return None
    return connection.scalar(text(f"SELECT version_num FROM {VERSION_TABLE}"))


def _refuse_newer(warehouse: Warehouse, revision: str) -> None:
    if revision not in REVISIONS:
        raise RqError(
            f"{warehouse.name} has format {revision}, from a later release. Upgrade rq-engine."
        )


def _refuse_name_collisions(warehouse: Warehouse, connection: Connection) -> None:
    inspector = inspect(connection)
    taken = [name for name in (*_ESSENTIAL_TABLES, *VIEWS) if inspector.has_table(name)]
    if not taken:
        return
    way_out = (
        "Give rq-engine a file of its own with --db, and name this one in source_url"
        if warehouse.is_sqlite
        else 'Give rq-engine a schema of its own (schema = "rq_engine" in rq-engine.toml)'
    )
    raise RqError(
        f"{warehouse.name} already has {some(taken)}, which rq-engine did not create and will "
        f"not alter. {way_out}; a section such as [inputs.items] then reads your tables in place."
    )

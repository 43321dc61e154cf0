"""Migrations, queries and views. Installed as `rq_engine.sql`."""

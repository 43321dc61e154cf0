import re
from dataclasses import fields
from importlib.resources import files
from pathlib import Path

import pytest

from rq_engine.common.errors import SettingsError
from rq_engine.settings import Defaults, Settings, load_settings

CONFIG = Path("rq-engine.toml")


def test_flags_come_before_variables_and_those_before_the_file(monkeypatch):
    CONFIG.write_text("history_days = 10\nretries = 1\nbatch_size = 5\n[defaults]\nunit_cost = 2")
    monkeypatch.setenv("RQ_HISTORY_DAYS", "20")
    monkeypatch.setenv("RQ_RETRIES", "2")
    monkeypatch.setenv("RQ_DEFAULTS_ORDERING_COST", "7")
    monkeypatch.setenv("RQ_REDIS_URL", "belongs to Redis Queue")
    settings = load_settings(history_days=30, retries=None)
    assert (settings.history_days, settings.retries, settings.batch_size) == (30, 2, 5)
    assert settings.defaults == Defaults(unit_cost=2, ordering_cost=7)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("histroy_days = 5", "Did you mean 'history_days'"),
        ("ordering_cost = 5", r"belongs under \[defaults\]"),
        ("[defaults]\nperiod = 'week'", "belongs above the first"),
        ("[defaults]\ntarget_fill_rate = 97.5", "0.975"),
        ("[inputs.demands]\ntable = 't'", "Did you mean 'demand'"),
        ("[inputs.demand]\ntable = 't'\ncolumns.quantty = 'q'", "Did you mean 'quantity'"),
        ("[inputs.demand]\ncolumns.sku = 's'", "either table or query"),
        ("[imports.shop]\nsheet = 'a'", r"\[imports.shop\] needs a kind"),
        ("[imports.demand]\nwere = 'a=b'", "Did you mean 'where'"),
        ("[imports.demand]\nwhere = ['Status']", "is no condition"),
        ("timezone = 'Bangkok'", "Asia/Bangkok"),
        ("model = 'paper", "line 1|end of document"),
    ],
)
def test_a_mistake_names_the_way_out(text, words):
    CONFIG.write_text(text)
    with pytest.raises(SettingsError, match=words):
        load_settings()


@pytest.mark.parametrize("text", ["[defaults]\n[defaults]\n", 'model = "paper"\nmodel = "paper"\n'])
def test_a_heading_or_setting_given_twice_is_refused_with_the_way_out(text):
    CONFIG.write_text(text)
    with pytest.raises(SettingsError, match=r"line 2.*only once"):
        load_settings()


def test_a_mistyped_variable_is_refused(monkeypatch):
    monkeypatch.setenv("RQ_DATABSE_URL", "sqlite:///x.db")
    with pytest.raises(SettingsError, match="Did you mean RQ_DATABASE_URL"):
        load_settings()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_paths_in_the_file_are_relative_to_it(tmp_path, encoding):
    (config := tmp_path / "etc/rq.toml").parent.mkdir()
    config.write_text('database_url = "sqlite:///ยา.db"\r\n', encoding=encoding, newline="")
    assert load_settings(config).database_url == f"sqlite:///{tmp_path}/etc/ยา.db"


@pytest.mark.parametrize(
    ("url", "anchored"),
    [
        ("bi.db", "sqlite:///{}/bi.db"),
        ("duckdb:///lake/bi.duckdb?threads=2", "duckdb:///{}/lake/bi.duckdb?threads=2"),
        ("duckdb:////srv/bi.duckdb", "duckdb:////srv/bi.duckdb"),
        ("duckdb:///:memory:", "duckdb:///:memory:"),
        ("duckdb:///md:sales", "duckdb:///md:sales"),
    ],
)
def test_a_copy_in_a_file_is_anchored_and_displaces_a_block(tmp_path, url, anchored):
    CONFIG.write_text('copy_block = "bi"')
    settings = load_settings(copy_url=url)
    assert (settings.copy_url, settings.copy_block) == (anchored.format(tmp_path), None)


def test_the_starter_file_sets_nothing_and_all_of_its_examples_are_valid():
    starter = (files("rq_engine.settings") / "starter.toml").read_text()
    nothing_set = load_settings()
    CONFIG.write_text(starter)
    assert load_settings() == nothing_set
    CONFIG.write_text(re.sub(r"(?m)^# (?=\[|\w+ = )", "", starter))
    assert set(load_settings().inputs) == {"demand", "lead_times"}


def test_every_setting_is_documented():
    page = (Path(__file__).parents[2] / "docs/settings.md").read_text()
    names = [field.name for field in (*fields(Settings), *fields(Defaults))]
    assert [name for name in names if not re.search(rf"`\[*{name}\b", page)] == []


@pytest.mark.parametrize(
    "url", ["postgres://me:p%40ss-w0rd@host/db", "postgresql://me@host/db?password=p%40ss-w0rd"]
)
def test_stored_settings_hold_no_password(url):
    settings = load_settings(database_url=url)
    assert "w0rd" not in repr(settings) + str(settings.public())
    assert "w0rd" not in str(SettingsError("the driver said p@ss-w0rd is wrong"))

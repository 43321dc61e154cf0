"""Which failures are tried again. The texts are in the form that each driver gives."""

import pytest
import sqlalchemy as sa
from snowflake.connector import errors as snowflake

from rq_engine.common.errors import RetryableError, RqError
from rq_engine.warehouse.connection import new_engine, parse_url
from rq_engine.warehouse.failures import database_errors, login_failure


def snowflake_error(message):
    return snowflake.DatabaseError(message, errno=250001, sqlstate="08001", send_telemetry=False)


@pytest.mark.parametrize(
    "error",
    [
        snowflake_error("Failed to connect to DB: x:443. Incorrect username or password."),
        snowflake_error("Failed to connect to DB: x:443. User temporarily locked."),
        snowflake_error("Failed to connect to DB: x:443. JWT token is invalid."),
        Exception("28000", "Login failed for user 'reader'. (18456)"),
        Exception("DPY-6005: cannot connect to database. ORA-01017: logon denied"),
        Exception(1045, "Access denied for user 'reader'"),
        Exception("connection failed: FATAL: Passwort-Authentifizierung fehlgeschlagen"),
    ],
)
def test_a_refused_login_is_never_tried_again(error, monkeypatch):
    attempts = []

    def refuse(*_, **__):
        attempts.append(error)
        raise error

    engine = new_engine(parse_url("sqlite:///unused.db"), "erp")
    monkeypatch.setattr(engine.dialect, "connect", refuse)
    with pytest.raises(RqError, match="Database erp") as failure, database_errors("erp"):
        engine.connect()
    assert not isinstance(failure.value, RetryableError)
    assert len(attempts) == 1


@pytest.mark.parametrize(
    "said",
    [
        "connection failed: FATAL: the database system is starting up",
        "connection failed: FATAL: sorry, too many clients already",
        "(2003, Can't connect to MySQL server on 'erp')",
        "('HYT00', 'Login timeout expired')",
        "ORA-12541: TNS:no listener",
    ],
)
def test_a_server_that_is_out_of_reach_is_tried_again(said):
    assert isinstance(login_failure("erp", Exception(said)), RetryableError)


def test_a_session_whose_login_has_expired_is_not_tried_again():
    expired = snowflake_error("Authentication token has expired.")
    with pytest.raises(RqError) as failure, database_errors("erp"):
        raise sa.exc.DatabaseError("SELECT 1", None, expired)
    assert not isinstance(failure.value, RetryableError)

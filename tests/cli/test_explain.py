import re
import subprocess
import sys

import pytest
from click.testing import CliRunner

from rq_engine import Costs, solve
from rq_engine.cli.main import main
from rq_engine.model import FLAGS
from rq_engine.report.explanation.wording import PIPELINE_FLAGS, flag_words
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.rollback import roll_back
from rq_engine.warehouse.schema.tables import metadata
from tests.report.scenario import ODD_NAMES, execute, own_copy, query

PAPER = "PAPER-EXAMPLE"


@pytest.fixture(autouse=True)
def settings(tmp_path_factory, _no_outside_settings):
    return own_copy(tmp_path_factory)


def explain(*arguments, status=0):
    result = CliRunner().invoke(main, ["explain", *arguments], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output


def figures(output, name):
    """The numbers in one row of the table."""
    [cells] = re.findall(rf"^ +{re.escape(name)} {{2,}}(.*)$", output, re.MULTILINE)
    return [float(cell.replace(",", "").rstrip("%")) for cell in cells.split()]


def test_the_papers_example_reads_as_its_reference_values():
    output = explain(PAPER)
    assert "When stock plus open orders falls to 3,018, order 1,068." in output
    assert "from 730 days" in output
    assert "1 day (36.5%), 2 days (23.4%), 3 days (25.7%) and 4 days (14.4%)" in output
    assert figures(output, "Reorder at (R)") == [2838, 3018, 2846, 3026]
    assert figures(output, "Model's cost a day") == [46.03, 46.03, 46.18, 46.18]
    parts = [figures(output, part) for part in ("ordering", "holding", "shortage", "overflow")]
    totals = [sum(case) for case in zip(*parts, strict=True)]
    assert totals == pytest.approx(figures(output, "Expected cost a day"), abs=0.021)
    assert "Take care" not in output


def test_the_worth_of_space_is_what_solving_with_more_of_it_saves():
    [worth] = re.findall(r"one more unit would save ([\d.]+) a day", explain(PAPER))
    less, more = (
        figures(explain(PAPER, "--capacity", size), "Model's cost a day")[-1]
        for size in ("3250", "3350")
    )
    assert float(worth) == pytest.approx((less - more) / 100, rel=0.05)


@pytest.mark.parametrize(
    ("sku", "phrases"),
    [
        ("PLAIN", ["Storage has no limit", "as quoted in items", "The same as in run 1"]),
        ("MOVED", ["Changed since run 1", "ordering cost went from 10 to 40", "tends to raise Q"]),
        ("STALE", ["This policy is stale: it is from run 1", "holding_cost_per_day"]),
        ("UNSOLD", ["No policy", "skipped it. No usable demand"]),
        ("RETIRED", ["It is retired. Its last policy, published by run 1", "is_active is false"]),
        ("PINNED", ["order 900.", "pinned this (a deal). Without the pin", "The pin costs"]),
        ("EXCLUDED", ["from 110 days", "2025-06-01 to 2025-06-10 (flood)"]),
        ("NEW", ["100% of its demand history comes from like_sku PLAIN"]),
        ("PACKS", ["order 240.", "packs of 240. That adds"]),
        ("TARGET", ["a target fill rate of 98%", "%).\n", FLAGS["target_binds"]]),
        ("CRAMPED", ["Storage binds: own storage holds 0"]),
        ("LEAN", ["Order the moment that happens", "of lost sales"]),
        ("IN-USE", ["The current policy (reorder at 200, order 30) costs"]),
        ("POOL-A", ["its share of pool cage", "of the pool's space would save"]),
    ],
)
def test_each_kind_of_item_is_told_in_plain_words(sku, phrases):
    output = explain(sku)
    for phrase in phrases:
        assert phrase in output
    assert not re.search(r"\b(nan|None)\b", output)
    assert ("Take care" in output) == (sku == "STALE")


@pytest.mark.parametrize("name", ODD_NAMES)
def test_odd_names_stay_text(name):
    assert explain(name).startswith(f"{name}: {name} box\n")


def test_control_codes_do_not_reach_the_terminal(settings):
    execute(settings, "UPDATE policies SET description = 'a' || char(27) || '[2J' || char(10)")
    assert explain("PLAIN").startswith("PLAIN: a\\x1b[2J\\n\n")


def test_flags_keep_their_words_when_the_runs_issues_are_forgotten(settings):
    execute(settings, "DELETE FROM data_issues", "DELETE FROM policy_history")
    assert PIPELINE_FLAGS["borrowed_demand"] in explain("NEW")
    assert flag_words("from_a_later_release") == "It is flagged from_a_later_release."


def test_several_locations_are_listed_until_one_is_chosen():
    assert re.search(r"NORTH.*\nSOUTH.*\n\n.*--location", explain("TWICE"))
    assert "40 an order" in explain("TWICE", "--location", "SOUTH")
    assert "--location" in explain("TWICE", "--capacity", "5", status=2)
    assert "It is at 'NORTH', 'SOUTH'" in explain("TWICE", "--location", "EAST", status=1)


@pytest.mark.parametrize("typed", ["plain", "PLAN", "PLAIN ", "washer"])
def test_an_unknown_item_gets_a_suggestion(typed):
    assert "Did you mean 'PLAIN'" in explain(typed, status=1)


def test_an_item_that_no_run_has_seen_points_to_new_skus(settings):
    execute(settings, "INSERT INTO items (sku) VALUES ('FRESH')")
    assert "rq-engine new-skus" in explain("FRESH", status=1)
    assert "`rq-engine policies` lists" in explain("zzzzzz", status=1)


@pytest.mark.parametrize(
    ("option", "value", "change"),
    [
        ("--capacity", "2000", {"capacity": 2000}),
        ("--capacity", "0", {"capacity": 0}),
        ("--capacity", "none", {"capacity": None}),
        ("--ordering-cost", "50", {"ordering": 50}),
        ("--holding-cost", "0.03", {"holding": 0.03}),
        ("--shortage-cost", "1", {"shortage": 1}),
        ("--overflow-cost", "0.02", {"overflow": 0.02}),
        ("--lead-time", "2.5", {"lead_time": {2: 0.5, 3: 0.5}}),
    ],
)
def test_a_what_if_gives_what_the_library_gives(settings, option, value, change):
    history = f"SELECT quantity FROM demand_history WHERE sku = '{PAPER}' ORDER BY demand_date"
    terms = {"ordering": 12.55, "holding": 0.012, "shortage": 4, "overflow": 0.104} | change
    policy = solve(
        demand=[quantity for (quantity,) in query(settings, history)],
        lead_time=terms.pop("lead_time", {1: 0.365, 2: 0.234, 3: 0.257, 4: 0.144}),
        capacity=terms.pop("capacity", 3300),
        costs=Costs(**terms),
    )
    output = explain(PAPER, option, value)
    assert figures(output, "Reorder at (R)") == [3018, 3018, policy.reorder_point]
    assert figures(output, "Order (Q)") == [1068, 1068, policy.order_quantity]
    published = figures(explain(PAPER), "Expected cost a day")[1]
    assert figures(output, "Expected cost a day")[0] == published


def test_a_given_policy_is_costed_and_nothing_is_written(settings):
    def everything():
        return {name: query(settings, f"SELECT * FROM {name}") for name in metadata.tables}

    before = everything()
    output = explain("IN-USE", "--reorder-point", "200", "--order-quantity", "30")
    [(cost,)] = query(settings, "SELECT MAX(current_cost_per_day) FROM policies")
    assert figures(output, "Expected cost a day")[1] == round(cost, 2)
    assert "more than the recommendation" in output
    assert everything() == before


def test_it_owns_up_when_a_given_policy_beats_the_papers():
    output = explain(PAPER, "--order-quantity", "850")
    published, given = figures(output, "Expected cost a day")
    assert given < published
    assert "It really is expected to be cheaper" in output
    assert FLAGS["breaks_rules"] in explain("PACKS", "--order-quantity", "140")


@pytest.mark.parametrize(
    "arguments",
    [
        "--capacity -1",
        "--capacity nan",
        "--holding-cost 0",
        "--holding-cost 5",
        "--shortage-cost inf",
        "--lead-time 99999",
        "--order-quantity 0",
        "--reorder-point 1.5",
    ],
)
def test_a_senseless_what_if_is_refused(arguments):
    assert "Error" in explain(PAPER, *arguments.split(), status=2)


def test_a_what_if_needs_a_policy_and_a_limit_needs_an_overflow_cost(settings):
    assert "this item has none" in explain("UNSOLD", "--capacity", "5", status=1)
    execute(settings, "UPDATE policies SET overflow_cost_per_day = NULL WHERE sku = 'PLAIN'")
    assert "Add --overflow-cost" in explain("PLAIN", "--capacity", "5", status=2)


def test_later_demand_and_todays_settings_change_nothing(settings, monkeypatch):
    before = explain(PAPER, "--capacity", "4000")
    execute(
        settings,
        "INSERT INTO demand_history (sku, demand_date, quantity) "
        f"VALUES ('{PAPER}', '2025-07-01', 9999)",
    )
    for name, value in (("HISTORY_DAYS", "30"), ("MODEL", "adaptive"), ("PERIOD", "week")):
        monkeypatch.setenv(f"RQ_{name}", value)
    assert explain(PAPER, "--capacity", "4000") == before


def test_edits_since_the_run_are_named_and_not_mixed_in(settings):
    published = figures(explain("PLAIN"), "Expected cost a day")
    execute(settings, "UPDATE items SET ordering_cost = -3 WHERE sku = 'PLAIN'")
    output = explain("PLAIN", "--shortage-cost", "3")
    assert "edited since run 2: the ordering cost from 10 to -3" in output
    assert figures(output, "Expected cost a day") == [published[1]] * 3

    execute(settings, "UPDATE demand_history SET quantity = 3 * quantity WHERE sku = 'PLAIN'")
    output = explain("PLAIN")
    assert "has changed since run 2: demand a day from" in output
    assert figures(output, "Expected cost a day") == published
    assert "the first differs from the published" in explain("PLAIN", "--capacity", "50")

    execute(settings, "DELETE FROM demand_history")
    assert figures(explain("PLAIN"), "Expected cost a day") == published
    assert "cannot be solved again" in explain("PLAIN", "--capacity", "50", status=1)


def test_a_pin_newer_than_the_run_and_a_rollback_are_told(settings):
    roll_back(open_warehouse(settings), settings, 1)
    execute(settings, "INSERT INTO policy_overrides (sku, reorder_point) VALUES ('MOVED', 5)")
    output = explain("MOVED")
    assert "falls to 5," in output
    assert "the next refresh will cost it" in output
    assert "Run 3 was a rollback to the policy of run 1" in output
    assert "ordering cost went from 40 to 10" in output


def test_neither_command_loads_prefect_or_great_expectations():
    script = (
        "import sys; from rq_engine.cli.main import main\n"
        "main(['explain', 'PLAIN', '--capacity', '50'], standalone_mode=False)\n"
        "main(['report'], standalone_mode=False)\n"
        "print(sorted({'prefect', 'great_expectations'} & set(sys.modules)))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert done.stdout.endswith("\n[]\n")

"""A program written against any release keeps working: names may be added, but none may change."""

import json
import math
from pathlib import Path

import pytest

from tests.release.surface import describe, parameters

RECORDS = sorted(Path(__file__).parent.glob("*/surface.json"))
# Each as released, and today. Unset, min_saving_share is still 0 under the default model.
CHANGED_DEFAULTS = {("Settings", "min_saving_share"): (0, None)}


@pytest.fixture(scope="module")
def today():
    return describe()


@pytest.fixture(params=RECORDS, ids=lambda path: path.parent.name)
def released(request):
    return json.loads(request.param.read_text())


def assert_callable_as_before(owner, old, new):
    by_name = {each["name"]: each for each in new}
    for position, before in enumerate(old):
        where = f"{owner}({before['name']})"
        assert before["name"] in by_name, f"{where} is gone"
        after = by_name.pop(before["name"])
        assert after["kind"] in (before["kind"], "POSITIONAL_OR_KEYWORD"), where
        if before["kind"] != "KEYWORD_ONLY":
            assert new.index(after) == position, f"{where} has moved"
        if "default" in before:
            assert after.get("default") == before["default"], f"{where} has another default"
    for name, added in by_name.items():
        assert "default" in added or "VAR" in added["kind"], f"{owner}({name}) is new and required"


def span(values):
    """The lowest and the highest number allowed, ordered so that a wider span has larger ends."""
    low = values.get("minimum", values.get("exclusiveMinimum", -math.inf))
    high = values.get("maximum", values.get("exclusiveMaximum", math.inf))
    return (-low, "minimum" in values), (high, "maximum" in values)


def covers(new, old):
    return (
        (
            new.get("type") == old.get("type")
            or (new.get("type"), old.get("type")) == ("number", "integer")
        )
        and ("enum" not in new or ("enum" in old and set(old["enum"]) <= set(new["enum"])))
        and all(after >= before for after, before in zip(span(new), span(old), strict=True))
    )


def assert_accepts_as_before(owner, old, new):
    assert old.keys() <= new.keys(), owner
    for name, before in old.items():
        defaults = before["default"], new[name]["default"]
        is_deliberate = defaults == CHANGED_DEFAULTS.get((owner, name))
        assert defaults[0] == defaults[1] or is_deliberate, f"{owner}.{name} has another default"
        for values in before["accepts"]:
            assert any(covers(each, values) for each in new[name]["accepts"]), (name, values)
    required = [{name for name in each if each[name]["is_required"]} for each in (new, old)]
    assert required[0] <= required[1], owner


def test_the_library(released, today):
    assert released["library"].keys() <= today["library"].keys()
    for name, before in released["library"].items():
        after = today["library"][name]
        assert_callable_as_before(name, before["parameters"], after["parameters"])
        if "fields" in before:
            assert after["fields"][: len(before["fields"])] == before["fields"], name
            assert set(before["attributes"]) <= {*after["attributes"], *after["fields"]}, name


def test_the_commands_and_their_flags(released, today):
    assert released["commands"].keys() <= today["commands"].keys()
    for command, old in released["commands"].items():
        new = today["commands"][command]
        arguments = [
            [flag for flag in each if flag["param_type_name"] == "argument"] for each in (old, new)
        ]
        options = {name: flag for flag in new for name in flag["names"]}
        pairs = list(zip(arguments[0], arguments[1][: len(arguments[0])], strict=True))
        pairs += [
            (flag, options[name])
            for flag in old
            if flag["param_type_name"] == "option"
            for name in flag["names"]
        ]
        for before, after in pairs:
            where = f"{command} {before['names']}"
            for key in ("is_switch", "nargs", "default"):
                assert after[key] == before[key], where
            assert after["multiple"] >= before["multiple"], where
            assert not after["choices"] or set(after["choices"]) >= set(before["choices"]), where
        was_required = [after for before, after in pairs if before["required"]]
        assert all(flag in was_required for flag in new if flag["required"]), command


def test_the_settings(released, today):
    for section, before in released["settings"].items():
        assert_accepts_as_before(section, before, today["settings"][section])


def test_the_flows(released, today):
    for name, before in released["flows"].items():
        after = today["flows"][name]
        assert after["name"] == before["name"]
        assert_callable_as_before(name, before["parameters"], after["parameters"])
        assert_accepts_as_before(name, before["values"], after["values"])


def recorded(part):
    """A parameter for each release whose record has this part."""
    records = {path.parent.name: json.loads(path.read_text()) for path in RECORDS}
    found = [pytest.param(each[part], id=name) for name, each in records.items() if part in each]
    assert found, f"No release has recorded its {part}"
    return found


@pytest.mark.parametrize("columns", recorded("columns"))
def test_tables_and_views_only_gain_columns_at_the_end(columns, today):
    for name, before in columns.items():
        assert today["columns"].get(name, [])[: len(before)] == before, name


@pytest.mark.parametrize("checksums", recorded("migrations"))
def test_released_migrations_are_never_edited(checksums, today):
    first = dict(list(today["migrations"].items())[: len(checksums)])
    assert first == checksums, "Databases have run these already: add a migration instead"


@pytest.mark.parametrize(
    "changed",
    [
        lambda a, *, c=2: 0,
        lambda b, a=1, *, c=2: 0,
        lambda a, new=0, b=1, *, c=2: 0,
        lambda a, b=5, *, c=2: 0,
        lambda a, *, b=1, c=2: 0,
        lambda a, b=1, *, c=2, new: 0,
    ],
)
def test_a_break_in_a_signature_is_noticed(changed):
    before = parameters(lambda a, b=1, *, c=2: 0)
    assert_callable_as_before("f", before, parameters(lambda a, b=1, d=0, *, e=3, c=2: 0))
    with pytest.raises(AssertionError):
        assert_callable_as_before("f", before, parameters(changed))

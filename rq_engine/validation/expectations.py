"""Runs rules on a frame with Great Expectations."""

import logging
import threading
from dataclasses import dataclass
from typing import Any

import great_expectations as gx
import pandas as pd
from great_expectations.data_context.types.base import (
    DataContextConfig,
    InMemoryStoreBackendDefaults,
    ProgressBarsConfig,
)
from great_expectations.expectations import registry

from rq_engine.common.errors import SettingsError, did_you_mean
from rq_engine.validation.suites import Rule

logging.getLogger("great_expectations").setLevel(logging.ERROR)

# Its context is global to the process. Threads that share one get each other's results, silently.
_ONE_AT_A_TIME = threading.Lock()
_EVERY_FAILING_ROW = {
    "result_format": "COMPLETE",
    "return_unexpected_index_query": False,
    "exclude_unexpected_values": False,
    "partial_unexpected_count": 0,
}


@dataclass(frozen=True)
class Verdict:
    success: bool
    failing_rows: list[int]
    """Empty for an expectation about the frame as a whole."""


def build(rule: Rule, position: int = 0) -> Any:
    known = registry.list_registered_expectation_implementations()
    if rule.type not in known:
        raise SettingsError(
            f"There is no expectation {rule.type!r}. {did_you_mean(rule.type, known)}"
        )
    try:
        return registry.get_expectation_impl(rule.type)(**rule.kwargs, meta={"rule": position})
    except (ValueError, TypeError) as error:
        raise SettingsError(f"Expectation {rule.title}: {' '.join(str(error).split())}") from None


def judge(frame: pd.DataFrame, rules: list[Rule]) -> list[Verdict]:
    """The verdict of each rule on `frame`, whose index counts from zero."""
    with _ONE_AT_A_TIME:
        context = gx.get_context(mode="ephemeral", project_config=_in_memory())
        asset = context.data_sources.add_pandas("warehouse").add_dataframe_asset("batch")
        batch = asset.add_batch_definition_whole_dataframe("all").get_batch({"dataframe": frame})
        suite = gx.ExpectationSuite("rules", [build(rule, at) for at, rule in enumerate(rules)])
        outcome = batch.validate(suite, result_format=_EVERY_FAILING_ROW)
    verdicts = {}
    for result in outcome.results:
        assert result.expectation_config is not None
        position = result.expectation_config.meta["rule"]
        if complaint := _exception_in(result.exception_info):
            raise SettingsError(f"Expectation {rules[position].title} cannot be run: {complaint}")
        rows = [] if result.success else result.result.get("unexpected_index_list") or []
        verdicts[position] = Verdict(bool(result.success), list(rows))
    return [verdicts[position] for position in range(len(rules))]


def _in_memory() -> DataContextConfig:
    """No files, no Data Docs and no progress bars."""
    return DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        progress_bars=ProgressBarsConfig(globally=False),
    )


def _exception_in(info: Any) -> str | None:
    """An expectation that raised shows only here: directly, or under the metric that raised."""
    entries = [info] if "raised_exception" in (info or {}) else list((info or {}).values())
    return next(
        (str(each["exception_message"]) for each in entries if each["raised_exception"]), None
    )
